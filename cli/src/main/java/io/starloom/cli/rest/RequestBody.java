package io.starloom.cli.rest;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a request sends. */
public record RequestBody(String mediaType, long length, InputStream bytes, Map<String, String> conditions) {
    private RequestBody(String mediaType, long length, InputStream bytes) {
        this(mediaType, length, bytes, Map.of());
    }

    /** To be refused unless it replaces this version, or with none, unless it replaces nothing. */
    public RequestBody replacing(Optional<String> version) {
        return new RequestBody(
                mediaType,
                length,
                bytes,
                version.map(tag -> Map.of("If-Match", '"' + tag + '"')).orElse(Map.of("If-None-Match", "*")));
    }

    public static RequestBody json(Object document) {
        try {
            return of("application/json", ApiJson.MAPPER.writeValueAsBytes(document));
        } catch (JsonProcessingException e) {
            throw StarloomException.of(e);
        }
    }

    public static RequestBody yaml(String text) {
        return of("application/yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Streams the file, and closes it once it is sent. */
    public static RequestBody file(Path file) {
        try {
            return new RequestBody("application/octet-stream", Files.size(file), Files.newInputStream(file));
        } catch (IOException e) {
            throw new StarloomException(
                    ErrorCode.MISSING_FILE, "Cannot read " + file + ". Check its name and its permissions.", e);
        }
    }

    private static RequestBody of(String mediaType, byte[] bytes) {
        return new RequestBody(mediaType, bytes.length, new ByteArrayInputStream(bytes));
    }
}

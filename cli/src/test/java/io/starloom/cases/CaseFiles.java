package io.starloom.cases;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** A file in a case: its text, {@code {text, encoding}}, or {@code {from, part: [i, n]}} for every n-th line. */
final class CaseFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private CaseFiles() {}

    static byte[] bytes(JsonNode file, Path root) throws IOException {
        if (file.isTextual()) {
            return file.asText().getBytes(StandardCharsets.UTF_8);
        }
        if (file.has("text")) {
            return encode(file.get("text").asText(), file.required("encoding").asText());
        }
        String from = file.required("from").asText();
        byte[] whole = Files.readAllBytes(root.resolve(from));
        if (!file.has("part")) {
            return whole;
        }
        byte[] plain =
                from.endsWith(".gz") ? new GZIPInputStream(new ByteArrayInputStream(whole)).readAllBytes() : whole;
        return part(plain, file.at("/part/0").asInt(), file.at("/part/1").asInt());
    }

    private static byte[] encode(String text, String encoding) {
        return switch (encoding) {
            case "utf-8-sig" -> (BYTE_ORDER_MARK + text).getBytes(StandardCharsets.UTF_8);
            case "utf-16" -> (BYTE_ORDER_MARK + text).getBytes(StandardCharsets.UTF_16LE);
            default -> text.getBytes(Charset.forName(encoding));
        };
    }

    // Latin-1 maps bytes to characters one to one, whatever the file's own encoding is.
    private static byte[] part(byte[] file, int index, int parts) {
        String[] lines = new String(file, StandardCharsets.ISO_8859_1).split("(?<=\n)", -1);
        return IntStream.range(0, lines.length)
                .filter(line -> line == 0 || (line - 1) % parts == index)
                .mapToObj(line -> lines[line])
                .collect(joining())
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}

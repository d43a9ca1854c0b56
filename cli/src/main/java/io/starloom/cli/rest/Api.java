package io.starloom.cli.rest;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.starloom.gateway.problem.Problem;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A client of the REST API. A problem document is thrown as a {@link StarloomException}, with its code and detail.
 * It uses HttpURLConnection because HttpClient sets up TLS even for plain HTTP, which a short command would feel.
 */
public final class Api {
    private static final String JSON = "application/json";
    private static final Duration TO_CONNECT = Duration.ofSeconds(10);
    private static final Duration TO_ANSWER = Duration.ofMinutes(30);
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int RETRIES_WHEN_BUSY = 30;

    private final URI server;
    private final BearerToken token;

    /** It signs in with the environment's token, if there is one. */
    public Api(URI server) {
        this(server, BearerToken.fromEnvironment());
    }

    public Api(URI server, BearerToken token) {
        this.server = server;
        this.token = token;
    }

    public URI server() {
        return server;
    }

    /** The route of a model, or of something under it. Each part is one segment, whatever its characters. */
    public static String model(String name, Object... parts) {
        return Stream.concat(Stream.of(name), Stream.of(parts))
                .map(part -> encode(part.toString()))
                .collect(joining("/", "/models/", ""));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public <T> T get(String route, Class<T> answer) {
        return call("GET", route, null, answer);
    }

    public <T> List<T> list(String route, Class<T[]> answer) {
        return List.of(get(route, answer));
    }

    public <T> T post(String route, Object document, Class<T> answer) {
        return call("POST", route, RequestBody.json(document), answer);
    }

    public void delete(String route) {
        try {
            open("DELETE", route, null, JSON).close();
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    public <T> T call(String method, String route, @Nullable RequestBody body, Class<T> answer) {
        try (InputStream json = open(method, route, body, JSON)) {
            return ApiJson.MAPPER.readValue(json, answer);
        } catch (JsonProcessingException e) {
            throw stranger("something other than Starloom's JSON");
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    /** The answer's bytes as they arrive, for the caller to close. The route is relative to {@code /api/v1}. */
    public InputStream open(String method, String route, @Nullable RequestBody body, String accept) {
        // A body can be sent only once.
        return open(method, route, body, accept, body == null ? RETRIES_WHEN_BUSY : 0);
    }

    private InputStream open(String method, String route, @Nullable RequestBody body, String accept, int retries) {
        try {
            HttpURLConnection request = (HttpURLConnection)
                    URI.create(server + "/api/v1" + route).toURL().openConnection();
            request.setConnectTimeout((int) TO_CONNECT.toMillis());
            request.setReadTimeout((int) TO_ANSWER.toMillis());
            request.setInstanceFollowRedirects(false);
            request.setRequestMethod(method);
            request.setRequestProperty("Accept", accept);
            token.addTo(request);
            if (body != null) {
                send(body, request);
            }
            if (request.getResponseCode() == TOO_MANY_REQUESTS && retries > 0) {
                request.disconnect();
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
                return open(method, route, body, accept, retries - 1);
            }
            if (request.getResponseCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
                throw refusal(request);
            }
            return request.getInputStream();
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private static void send(RequestBody body, HttpURLConnection request) throws IOException {
        request.setRequestProperty("Content-Type", body.mediaType());
        body.conditions().forEach(request::setRequestProperty);
        request.setFixedLengthStreamingMode(body.length());
        request.setDoOutput(true);
        try (InputStream bytes = body.bytes();
                OutputStream wire = request.getOutputStream()) {
            bytes.transferTo(wire);
        }
    }

    private StarloomException refusal(HttpURLConnection request) throws IOException {
        if (request.getResponseCode() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            return token.refusedBy(server);
        }
        try (InputStream document = request.getErrorStream()) {
            if (document == null || !String.valueOf(request.getContentType()).startsWith(Problem.MEDIA_TYPE)) {
                return stranger("HTTP status " + request.getResponseCode());
            }
            Problem problem = ApiJson.MAPPER.readValue(document, Problem.class);
            return new StarloomException(problem.code(), problem.detail());
        }
    }

    private StarloomException stranger(String answer) {
        return new StarloomException(
                ErrorCode.UNAVAILABLE, server + " answered with " + answer + ". Is it a Starloom server?");
    }

    private StarloomException unreachable(IOException failure) {
        String reason = failure instanceof UnknownHostException ? "unknown host" : failure.getMessage();
        return new StarloomException(
                ErrorCode.UNAVAILABLE,
                "Cannot reach the server at " + server + " (" + reason + "). Check that it is running.",
                failure);
    }
}

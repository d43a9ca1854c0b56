package io.starloom.gateway.problem;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An RFC 9457 problem document. */
@Schema(name = "Problem", description = "What went wrong, as RFC 9457 describes it.")
public record Problem(
        @Schema(description = "The HTTP status in words.", examples = "Not Found")
        String title,

        @Schema(examples = "404") int status,

        @Schema(description = "Stable: programs can rely on it.")
        ErrorCode code,

        @Schema(description = "What is wrong, where, and what to do.", examples = "There is no model \"shop\".")
        String detail) {

    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, ErrorCode code, String detail) {
        return new Problem(HttpResponseStatus.valueOf(status).reasonPhrase(), status, code, detail);
    }

    public static Problem of(StarloomException error) {
        int status = switch (error.code()) {
            case UNAUTHENTICATED -> 401;
            case FORBIDDEN, FOREIGN_REQUEST -> 403;
            case PRECONDITION_FAILED -> 412;
            case BUSY -> 429;
            default -> status(error.code().kind());
        };
        return of(status, error.code(), error.getMessage());
    }

    private static int status(ErrorCode.Kind kind) {
        return switch (kind) {
            case INVALID -> 400;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case LIMIT -> 422;
            case INTERNAL -> 500;
            case UNAVAILABLE -> 503;
        };
    }

    /** Answers a request that no resource will see. */
    public void send(RoutingContext request) {
        advice().forEach(request.response()::putHeader);
        request.response()
                .setStatusCode(status)
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(Json.encode(this));
    }

    Response toResponse() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(this);
        advice().forEach(response::header);
        return response.build();
    }

    private Map<String, String> advice() {
        return switch (status) {
            case 401 -> Map.of(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            case 429 -> Map.of(HttpHeaders.RETRY_AFTER, "1");
            default -> Map.of();
        };
    }
}

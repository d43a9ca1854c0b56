package io.starloom.gateway.problem;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.wire.Errors;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure of a route into a problem document. */
class ProblemMappers {
    private static final System.Logger LOG = System.getLogger(ProblemMappers.class.getName());

    @ServerExceptionMapper
    Response failed(Throwable failure, HttpServerRequest request) {
        return describe(failure, request).toResponse();
    }

    // Quarkus has a mapper of its own for this type, which would win over the general one.
    @ServerExceptionMapper
    Response mismatched(MismatchedInputException failure, HttpServerRequest request) {
        return failed(failure, request);
    }

    private static Problem describe(Throwable failure, HttpServerRequest request) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StarloomException known) {
                return Problem.of(Errors.from(known));
            }
        }
        Throwable unwrapped = failure instanceof WebApplicationException ? failure.getCause() : failure;
        if (unwrapped instanceof JsonProcessingException json) {
            return json.getCause() instanceof WebApplicationException refusal
                    ? refused(refusal, request)
                    : Problem.of(400, ErrorCode.INVALID_REQUEST, JsonErrorMessages.describe(json));
        }
        if (failure instanceof WebApplicationException refusal) {
            return refused(refusal, request);
        }
        StarloomException error = Errors.from(failure);
        if (error.code().kind() == ErrorCode.Kind.INTERNAL) {
            LOG.log(System.Logger.Level.ERROR, "A request failed", failure);
        }
        return Problem.of(error);
    }

    private static Problem refused(WebApplicationException refusal, HttpServerRequest request) {
        int status = refusal.getResponse().getStatus();
        String path = request.path();
        String detail = switch (status) {
            case 404 -> "There is no route " + path + ". The routes are listed at /api/docs.";
            case 405 -> path + " does not take " + request.method() + ". The routes are listed at /api/docs.";
            case 406 ->
                path + " cannot answer in " + request.getHeader(HttpHeaders.ACCEPT) + ". Change the Accept header.";
            case 415 -> path + " takes JSON. Send the header Content-Type: application/json.";
            default -> String.valueOf(refusal.getMessage());
        };
        ErrorCode code = switch (status) {
            case 404 -> ErrorCode.NOT_FOUND;
            case 413 -> ErrorCode.LIMIT_EXCEEDED;
            default -> status < 500 ? ErrorCode.INVALID_REQUEST : ErrorCode.INTERNAL;
        };
        return Problem.of(status, code, detail);
    }
}

package io.starloom.rpc.wire;

import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.secrets.Secrets;
import java.util.Objects;

/** Carries a {@link StarloomException} across a gRPC call, with its code and message. */
public final class Errors {
    private static final System.Logger LOG = System.getLogger(Errors.class.getName());
    private static final Metadata.Key<String> CODE = Metadata.Key.of("starloom-code", Metadata.ASCII_STRING_MARSHALLER);

    // The message travels in a header, percent-encoded, and headers have a limit.
    private static final int LONGEST_MESSAGE = 4_000;

    private Errors() {}

    public static StatusRuntimeException toStatus(Throwable failure) {
        StarloomException error = from(failure);
        Status status = switch (error.code().kind()) {
            case INVALID -> Status.INVALID_ARGUMENT;
            case NOT_FOUND -> Status.NOT_FOUND;
            case CONFLICT -> Status.FAILED_PRECONDITION;
            case LIMIT -> Status.RESOURCE_EXHAUSTED;
            case UNAVAILABLE -> Status.UNAVAILABLE;
            case INTERNAL -> Status.INTERNAL;
        };
        if (error.code().kind() == ErrorCode.Kind.INTERNAL) {
            LOG.log(System.Logger.Level.ERROR, "A call failed", failure);
        } else if (error.code().kind() == ErrorCode.Kind.UNAVAILABLE && error.getCause() != null) {
            // The caller is told to try again, and may never show why.
            LOG.log(System.Logger.Level.WARNING, "A call failed for now", error);
        }
        Metadata trailers = new Metadata();
        trailers.put(CODE, error.code().name());
        String message = error.getMessage();
        return status.withDescription(
                        message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message)
                .asRuntimeException(trailers);
    }

    /** Any failure as a {@link StarloomException}. That of a call has the code and message that the peer gave. */
    public static StarloomException from(Throwable failure) {
        StarloomException error = decode(failure);
        // These two kinds quote libraries. The others quote the caller, who must not learn that a guess was a secret.
        if (error.code().kind() != ErrorCode.Kind.INTERNAL && error.code().kind() != ErrorCode.Kind.UNAVAILABLE) {
            return error;
        }
        String hidden = Secrets.ofThisProcess().hide(error.getMessage());
        return hidden.equals(error.getMessage()) ? error : new StarloomException(error.code(), hidden, failure);
    }

    private static StarloomException decode(Throwable failure) {
        if (!(failure instanceof StatusRuntimeException call)) {
            return StarloomException.of(failure);
        }
        String description = Objects.requireNonNullElse(call.getStatus().getDescription(), "no reason given");
        String name = call.getTrailers() == null ? null : call.getTrailers().get(CODE);
        for (ErrorCode code : ErrorCode.values()) {
            if (code.name().equals(name)) {
                return new StarloomException(code, description, call);
            }
        }
        return switch (call.getStatus().getCode()) {
            case CANCELLED -> new StarloomException(ErrorCode.CANCELLED, "The work was cancelled.", call);
            case DEADLINE_EXCEEDED ->
                new StarloomException(ErrorCode.TIMED_OUT, "A service did not answer in time.", call);
            case UNAVAILABLE ->
                new StarloomException(
                        ErrorCode.UNAVAILABLE, "A service cannot be reached (" + description + "). Try again.", call);
            default -> StarloomException.of(call);
        };
    }
}

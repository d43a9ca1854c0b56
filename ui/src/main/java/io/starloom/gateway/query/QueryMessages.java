package io.starloom.gateway.query;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.query.Page;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.query.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts the parts of a request into the query service's messages. JSON may have null anywhere, and they may not. */
final class QueryMessages {
    private QueryMessages() {}

    static Subject subject(String model, @Nullable Long release) {
        Subject.Builder subject = Subject.newBuilder().setModel(model);
        return (release == null ? subject : subject.setRelease(release)).build();
    }

    static Question.Builder question(String model, @Nullable Long release) {
        return Question.newBuilder().setSubject(subject(model, release));
    }

    static Page page(@Nullable Long limit, @Nullable Long offset) {
        Page.Builder page = Page.newBuilder().setOffset(Objects.requireNonNullElse(offset, 0L));
        return (limit == null ? page : page.setLimit(limit)).build();
    }

    static Value value(String field, JsonNode value) {
        if (value.isContainerNode()) {
            throw invalid("A value for " + field + " must be text, a number, true, false or null.");
        }
        return value.isNull()
                ? Value.getDefaultInstance()
                : Value.newBuilder().setText(value.asText()).build();
    }

    static <T> T required(@Nullable T part, String refusal) {
        if (part == null) {
            throw invalid(refusal);
        }
        return part;
    }

    static <T> List<T> list(String name, @Nullable List<T> items) {
        if (items != null && items.stream().anyMatch(Objects::isNull)) {
            throw invalid(name + " cannot hold null.");
        }
        return Objects.requireNonNullElse(items, List.of());
    }

    private static StarloomException invalid(String message) {
        return new StarloomException(ErrorCode.INVALID_QUERY, message);
    }
}

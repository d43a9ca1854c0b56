package io.starloom.gateway.problem;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.starloom.model.Names;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a request's JSON in the terms of its sender, who knows no Java classes. */
final class JsonErrorMessages {
    private static final Pattern PARSER_ADVICE =
            Pattern.compile("(?s)( \\(start marker| \\(for |: enable `|\\n at ).*");

    private JsonErrorMessages() {}

    static String describe(JsonProcessingException mistake) {
        if (mistake instanceof UnrecognizedPropertyException unknown) {
            List<String> known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return "The request has an unknown key " + place(unknown) + ". "
                    + Names.suggest(unknown.getPropertyName(), known);
        }
        if (mistake instanceof MismatchedInputException mismatch) {
            return mismatch.getPath().isEmpty()
                    ? "The request must be one JSON object."
                    : "In the request, " + place(mismatch) + " must be " + expected(mismatch.getTargetType()) + ".";
        }
        if (mistake instanceof JsonMappingException value && value.getCause() instanceof InputCoercionException) {
            return "In the request, the number at " + place(value) + " is too large.";
        }
        return malformed(mistake.getCause() instanceof JsonProcessingException cause ? cause : mistake);
    }

    private static String malformed(JsonProcessingException mistake) {
        JsonLocation at = mistake.getLocation();
        if (mistake instanceof StreamConstraintsException || at == null) {
            return "The request's JSON is nested too deeply, or has a value that is too long.";
        }
        return "The request is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr() + ": "
                + PARSER_ADVICE.matcher(mistake.getOriginalMessage()).replaceFirst("") + ".";
    }

    private static String place(JsonMappingException mistake) {
        String path = mistake.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(joining());
        return '"' + path.substring(1) + '"';
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == null) {
            return "another kind of value";
        }
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .collect(joining(", ", "one of ", ""));
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return switch (type.getSimpleName()) {
            case "String" -> "text";
            case "boolean", "Boolean" -> "true or false";
            case "int", "Integer", "long", "Long" -> "a whole number";
            default -> "an object";
        };
    }
}

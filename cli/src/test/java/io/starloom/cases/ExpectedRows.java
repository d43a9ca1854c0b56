package io.starloom.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Compares rows with a step's {@code rows} and {@code count}. A fraction need only match to four decimals. */
final class ExpectedRows {
    private static final BigDecimal TOLERANCE = new BigDecimal("0.0001");

    private ExpectedRows() {}

    static void compare(JsonNode actual, JsonNode step, boolean ordered) {
        assertThat(step.has("rows") || step.has("count"))
                .as("the step expects rows or a count")
                .isTrue();
        if (step.has("count")) {
            assertThat(actual.size())
                    .as("the number of rows")
                    .isEqualTo(step.get("count").asInt());
        }
        if (step.has("rows")) {
            List<JsonNode> left = new ArrayList<>(actual.valueStream().toList());
            for (JsonNode expected : step.get("rows")) {
                OptionalInt match = IntStream.range(0, ordered ? Math.min(1, left.size()) : left.size())
                        .filter(index -> same(left.get(index), expected))
                        .findFirst();
                assertThat(match)
                        .withFailMessage("expected %s%s among %s", expected, ordered ? " first" : "", left)
                        .isPresent();
                left.remove(match.getAsInt());
            }
            assertThat(left).as("the rows that were not expected").isEmpty();
        }
    }

    static boolean same(JsonNode actual, JsonNode expected) {
        if (expected.isArray()) {
            return actual.size() == expected.size()
                    && IntStream.range(0, expected.size()).allMatch(cell -> same(actual.get(cell), expected.get(cell)));
        }
        if (actual.isNumber() && expected.isNumber()) {
            BigDecimal difference =
                    actual.decimalValue().subtract(expected.decimalValue()).abs();
            return difference.compareTo(expected.isIntegralNumber() ? BigDecimal.ZERO : TOLERANCE) <= 0;
        }
        return actual.equals(expected);
    }
}

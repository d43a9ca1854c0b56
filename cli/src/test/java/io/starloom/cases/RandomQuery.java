package io.starloom.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query on the {@link RandomLibrary}, in the shape of its JSON. */
record RandomQuery(
        List<String> measures,
        List<String> rows,
        List<String> columns,
        List<Filter> filters,
        boolean totals,
        @Nullable String asOf,
        String history) {
    private static final Map<String, List<?>> VALUES = new TreeMap<>(Map.of(
            "book", RandomLibrary.BOOKS.subList(0, 3),
            "reader.card", List.of("r0", "r2", "r3", "UNKNOWN"),
            "reader.town.name", List.of("Ayr", "Bude", "Cromer"),
            "reader.town.county", List.of("East", "West"),
            "date.year", List.of(2023, 2024),
            "date.quarter", List.of(1, 2, 3),
            "date.month", List.of(1, 3, 5, 7),
            "date.date", List.of("2023-03-15", "2024-01-01", "2024-05-15")));
    private static final List<String> OPERATORS =
            List.of("eq", "ne", "in", "not_in", "lt", "le", "gt", "ge", "between", "is_null", "not_null");

    record Filter(String field, String op, List<?> value) {}

    static RandomQuery next(Random random) {
        List<String> fields = some(random, List.copyOf(VALUES.keySet()), random.nextInt(4));
        int down = random.nextInt(fields.size() + 1);
        return new RandomQuery(
                some(random, NaiveEvaluator.MEASURES, 1 + random.nextInt(3)),
                fields.subList(0, down),
                fields.subList(down, fields.size()),
                Stream.generate(() -> filter(random)).limit(random.nextInt(3)).toList(),
                true,
                random.nextInt(3) == 0 ? RandomLibrary.day(random).toString() : null,
                random.nextBoolean() ? "current" : "as_was");
    }

    List<String> fields() {
        return Stream.concat(rows.stream(), columns.stream()).toList();
    }

    private static Filter filter(Random random) {
        String field = some(random, List.copyOf(VALUES.keySet()), 1).get(0);
        String op = some(random, OPERATORS, 1).get(0);
        List<?> values = VALUES.get(field);
        return new Filter(
                field,
                op,
                switch (op) {
                    case "is_null", "not_null" -> List.of();
                    case "in", "not_in" -> some(random, values, 2);
                    case "between" ->
                        Arrays.asList(values.get(random.nextInt(2)), values.get(1 + random.nextInt(values.size() - 1)));
                    default -> some(random, values, 1);
                });
    }

    private static <T> List<T> some(Random random, List<T> choices, int count) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }
}

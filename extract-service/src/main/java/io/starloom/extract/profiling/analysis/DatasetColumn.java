package io.starloom.extract.profiling.analysis;

import static java.util.stream.Collectors.joining;

import io.starloom.model.Type;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A column of a {@link ProfiledTable}, with exact counts.
 *
 * @param name what a model calls it
 * @param inPercent whether its header or its cells have a percent sign
 * @param min as text, with times in ISO 8601; empty if the column has no values
 */
public record DatasetColumn(
        int position,
        String header,
        String name,
        Type type,
        boolean inPercent,
        long values,
        long nulls,
        long distinct,
        Optional<String> min,
        Optional<String> max) {

    static String sql(int position) {
        return "c" + position;
    }

    public static String asText(String value, Type type) {
        String text = "CAST(" + value + " AS VARCHAR)";
        return type.isTime() ? "replace(" + text + ", ' ', 'T')" : text;
    }

    public static String sql(List<DatasetColumn> columns) {
        return columns.stream().map(DatasetColumn::sql).collect(joining(", "));
    }

    public static List<String> headers(Collection<DatasetColumn> columns) {
        return columns.stream().map(DatasetColumn::header).toList();
    }

    public static List<String> names(Collection<DatasetColumn> columns) {
        return columns.stream().map(DatasetColumn::name).toList();
    }

    public String sql() {
        return sql(position);
    }

    public boolean isUnique() {
        return nulls == 0 && distinct == values && values > 0;
    }

    public boolean varies() {
        return distinct > 1 || (distinct == 1 && nulls > 0);
    }

    public boolean isText() {
        return type.kind() == Type.Kind.TEXT;
    }

    public boolean isInteger() {
        return type.kind() == Type.Kind.INTEGER;
    }

    public boolean isPercentage() {
        return inPercent || NameHint.PERCENTAGE.in(this);
    }

    /** The least number, or NaN for a column that has no finite one. */
    public double least() {
        return number(min);
    }

    public double greatest() {
        return number(max);
    }

    public boolean isWithin(double least, double greatest) {
        return least() >= least && greatest() <= greatest;
    }

    private double number(Optional<String> text) {
        return text.filter(value -> type.isNumber() && Character.isDigit(value.charAt(value.length() - 1)))
                .map(Double::valueOf)
                .orElse(Double.NaN);
    }
}

package io.starloom.cli.output;

import static java.util.stream.Collectors.joining;

import io.starloom.gateway.query.CsvExport;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows to print. A cell is null, a number, or anything else, which is shown as its text. */
public record ResultTable(List<String> header, List<? extends List<? extends @Nullable Object>> rows) {
    private static final String GAP = "  ";
    private static final Pattern ZERO_WIDTH = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");
    private static final Pattern DOUBLE_WIDTH = Pattern.compile(
            "[\\u1100-\\u115F\\u2E80-\\uA4CF\\uAC00-\\uD7A3\\uF900-\\uFAFF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFD}]");

    /** A table with a row for each item. */
    public static <T> ResultTable of(
            List<String> header, Collection<T> items, Function<T, List<? extends @Nullable Object>> row) {
        return new ResultTable(header, items.stream().map(row).toList());
    }

    /** A row, whose cells may be null. */
    public static List<? extends @Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    /** In columns for people, with those that hold numbers to the right. */
    List<String> aligned() {
        List<List<String>> lines = Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream()
                        .map(cell -> TerminalEscaper.cell(text(cell)))
                        .toList())
                .toList();
        List<Column> columns = IntStream.range(0, header.size())
                .mapToObj(index -> new Column(
                        index,
                        lines.stream()
                                .mapToInt(line -> width(line.get(index)))
                                .max()
                                .orElse(0),
                        rows.stream().anyMatch(row -> row.get(index) instanceof Number)))
                .toList();
        List<String> aligned = new ArrayList<>();
        for (List<String> line : lines) {
            aligned.add(columns.stream()
                    .map(column -> column.pad(line))
                    .collect(joining(GAP))
                    .stripTrailing());
        }
        aligned.add(
                1, columns.stream().map(column -> "-".repeat(column.width())).collect(joining(GAP)));
        return aligned;
    }

    /** As CSV records, by the rules of the API's exports. */
    List<String> csv() {
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(ResultTable::csvField).collect(joining(",")))
                .toList();
    }

    private static String csvField(@Nullable Object cell) {
        return CsvExport.field(cell instanceof Enum<?> ? text(cell) : cell);
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Enum<?> choice) {
            return choice.name().toLowerCase(Locale.ROOT);
        }
        return cell instanceof BigDecimal exact ? exact.toPlainString() : Objects.toString(cell, "");
    }

    private static int width(String text) {
        return (int) (text.codePointCount(0, text.length())
                - ZERO_WIDTH.matcher(text).results().count()
                + DOUBLE_WIDTH.matcher(text).results().count());
    }

    private record Column(int index, int width, boolean numeric) {
        String pad(List<String> line) {
            String cell = line.get(index);
            String padding = " ".repeat(width - ResultTable.width(cell));
            return numeric ? padding + cell : cell + padding;
        }
    }
}

package io.starloom.cli.query;

import static java.util.stream.Collectors.joining;

import io.starloom.cli.output.ResultTable;
import io.starloom.gateway.query.Answer;
import io.starloom.gateway.query.AnswerColumn;
import io.starloom.model.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays an answer out for people: column fields across the top, and each subtotal after what it adds up. */
final class PivotLayout {
    private static final String TOTAL = "Total";
    private static final Pattern PLACES = Pattern.compile("[#,0]+(?:\\.([0#]+))?(?:'.*')?");
    private static final int USUAL_PLACES = 4;

    private final Answer answer;
    private final int down;
    private final int fields;
    // A total's key is shorter than a cell's, so it cannot be taken for a cell whose field is NULL.
    private final Map<Place, List<@Nullable Object>> rows = new HashMap<>();

    private record Place(List<@Nullable Object> row, List<@Nullable Object> column) {}

    PivotLayout(Answer answer, int rowFields, int columnFields) {
        this.answer = answer;
        this.down = rowFields;
        this.fields = rowFields + columnFields;
        answer.rows().forEach(row -> rows.put(place(row, List.of()), row));
        answer.totals().forEach(total -> total.rows().forEach(row -> rows.put(place(row, total.rolledUp()), row)));
    }

    static ResultTable flat(Answer answer) {
        List<AnswerColumn> columns = answer.columns();
        return ResultTable.of(
                columns.stream().map(AnswerColumn::name).toList(),
                answer.rows(),
                row -> IntStream.range(0, columns.size())
                        .mapToObj(i -> rounded(columns.get(i), row.get(i)))
                        .toList());
    }

    private Place place(List<@Nullable Object> row, List<String> rolledUp) {
        return new Place(kept(row, 0, down, rolledUp), kept(row, down, fields, rolledUp));
    }

    private List<@Nullable Object> kept(List<@Nullable Object> row, int from, int to, List<String> rolledUp) {
        long count = answer.columns().subList(from, to).stream()
                .filter(column -> !rolledUp.contains(column.name()))
                .count();
        return row.subList(from, from + (int) count);
    }

    ResultTable table() {
        List<List<@Nullable Object>> side = axis(answer.rows().stream().map(row -> row.subList(0, down)));
        List<List<@Nullable Object>> top =
                axis(answer.rows().stream().sorted(acrossOrder()).map(row -> row.subList(down, fields)));
        List<AnswerColumn> measures =
                answer.columns().subList(fields, answer.columns().size());
        List<String> header = new ArrayList<>();
        answer.columns().subList(0, down).forEach(column -> header.add(column.name()));
        top.forEach(key -> measures.forEach(measure -> header.add(heading(key, measure, measures.size()))));
        return ResultTable.of(header, side, key -> {
            List<@Nullable Object> line = labels(key, down);
            line.addAll(Collections.nCopies(down - line.size(), null));
            for (List<@Nullable Object> column : top) {
                List<@Nullable Object> row = rows.get(new Place(key, column));
                for (int i = 0; i < measures.size(); i++) {
                    line.add(row == null ? null : rounded(measures.get(i), row.get(fields + i)));
                }
            }
            return line;
        });
    }

    private List<List<@Nullable Object>> axis(Stream<List<@Nullable Object>> keys) {
        List<List<@Nullable Object>> distinct = keys.distinct().toList();
        return answer.totals().isEmpty() ? distinct : withTotals(List.of(), distinct);
    }

    /** The keys that start with the prefix, grouped in their order, and then the prefix itself. */
    private static List<List<@Nullable Object>> withTotals(
            List<@Nullable Object> prefix, List<List<@Nullable Object>> keys) {
        Map<List<@Nullable Object>, List<List<@Nullable Object>>> groups = new LinkedHashMap<>();
        keys.stream()
                .filter(key -> key.size() > prefix.size())
                .forEach(key -> groups.computeIfAbsent(key.subList(0, prefix.size() + 1), absent -> new ArrayList<>())
                        .add(key));
        List<List<@Nullable Object>> all = new ArrayList<>();
        groups.forEach((longer, group) -> all.addAll(withTotals(longer, group)));
        all.add(prefix);
        return all;
    }

    private Comparator<List<@Nullable Object>> acrossOrder() {
        return IntStream.range(down, fields)
                .<Comparator<List<@Nullable Object>>>mapToObj(
                        i -> (one, other) -> compare(answer.columns().get(i), one.get(i), other.get(i)))
                .reduce((unusedOne, unusedOther) -> 0, Comparator::thenComparing);
    }

    private static int compare(AnswerColumn column, @Nullable Object one, @Nullable Object other) {
        if (one == null || other == null) {
            return Boolean.compare(one == null, other == null);
        }
        if (one instanceof Number) {
            return new BigDecimal(one.toString()).compareTo(new BigDecimal(other.toString()));
        }
        List<String> order = Objects.requireNonNullElse(column.order(), List.of());
        // As an unsigned number, the -1 of a value that the order lacks comes last.
        int byOrder = Integer.compareUnsigned(order.indexOf(one.toString()), order.indexOf(other.toString()));
        return byOrder == 0 ? one.toString().compareTo(other.toString()) : byOrder;
    }

    private String heading(List<@Nullable Object> key, AnswerColumn measure, int measures) {
        List<@Nullable Object> words = labels(key, fields - down);
        if (measures > 1 || words.isEmpty()) {
            words.add(measure.name());
        }
        return words.stream().map(word -> Objects.toString(word, "(empty)")).collect(joining(" / "));
    }

    private static List<@Nullable Object> labels(List<@Nullable Object> key, int whole) {
        List<@Nullable Object> labels = new ArrayList<>(key);
        if (key.size() < whole) {
            labels.add(TOTAL);
        }
        return labels;
    }

    /** A quotient's seventeen digits say nothing to a reader. It gets its format's places; exact numbers stay whole. */
    private static @Nullable Object rounded(AnswerColumn column, @Nullable Object value) {
        if (value == null || !column.type().equals(Type.DOUBLE.toString())) {
            return value;
        }
        BigDecimal number = new BigDecimal(value.toString());
        Matcher format = PLACES.matcher(Objects.toString(column.format(), ""));
        if (format.matches()) {
            return number.setScale(Objects.toString(format.group(1), "").length(), RoundingMode.HALF_UP);
        }
        BigDecimal usual = number.setScale(USUAL_PLACES, RoundingMode.HALF_UP);
        return usual.signum() == 0 && number.signum() != 0 ? number.round(new MathContext(2)) : usual;
    }
}

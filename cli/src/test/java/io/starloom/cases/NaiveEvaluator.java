package io.starloom.cases;

import io.starloom.cases.RandomLibrary.Entry;
import io.starloom.cases.RandomLibrary.Move;
import io.starloom.cases.RandomQuery.Filter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Answers a query one cell at a time, by looking at every row. A cell is a filter for each field, and NaN is NULL. */
record NaiveEvaluator(RandomLibrary library, RandomQuery query) {
    static final List<String> MEASURES = List.of(
            "fines",
            "loans",
            "fined",
            "books",
            "mean_fine",
            "middle_fine",
            "owed",
            "first_owed",
            "most_owed",
            "owed_per_loan",
            "reader_share",
            "against_latest",
            "loans_so_far",
            "middle_so_far",
            "growth",
            "before");

    private static final List<String> OF_TIME = List.of("loans_so_far", "middle_so_far", "growth", "before");
    private static final List<String> TIMELINE = List.of("date.date", "date.year", "date.quarter", "date.month");

    /** By the values of these fields, the measures of each cell that has rows. */
    Map<List<Object>, List<Double>> level(List<String> fields) {
        Map<List<Object>, List<Double>> level = new HashMap<>();
        keys(fields).forEach(key -> {
            List<Filter> cell = new ArrayList<>(query.filters());
            fields.forEach(field -> cell.add(new Filter(field, "cell", Arrays.asList(key.get(fields.indexOf(field))))));
            if (fields.isEmpty() || query.measures().stream().anyMatch(measure -> bringsCell(measure, cell))) {
                level.put(
                        key,
                        query.measures().stream()
                                .map(measure -> value(measure, cell))
                                .toList());
            }
        });
        return level;
    }

    /** The values of the fields in each row, with those of the calendar also on each other day of the loans. */
    private Stream<List<Object>> keys(List<String> fields) {
        List<List<Object>> own = Stream.concat(library.loans().stream(), library.debts().stream())
                .map(row -> fields.stream().map(field -> field(row, field)).toList())
                .distinct()
                .toList();
        List<String> calendar =
                fields.stream().filter(field -> field.startsWith("date.")).toList();
        Map<List<Object>, Entry> periods = new HashMap<>();
        if (query.measures().stream().anyMatch(OF_TIME::contains)) {
            days().forEach(day -> periods.put(
                    calendar.stream().map(field -> field(day, field)).toList(), day));
        }
        Stream<List<Object>> moved = periods.values().stream()
                .flatMap(day -> own.stream()
                        .map(key -> fields.stream()
                                .map(field ->
                                        calendar.contains(field) ? field(day, field) : key.get(fields.indexOf(field)))
                                .toList()));
        return Stream.concat(own.stream(), moved).distinct();
    }

    /** A row for each day from the first loan to the last. */
    private Stream<Entry> days() {
        List<LocalDate> days = select(library.loans(), row -> true).stream()
                .map(Entry::day)
                .sorted()
                .toList();
        return days.isEmpty()
                ? Stream.empty()
                : days.get(0)
                        .datesUntil(days.get(days.size() - 1).plusDays(1))
                        .map(day -> new Entry(day, "", null, null));
    }

    private boolean bringsCell(String measure, List<Filter> cell) {
        if (!measure.equals("before") && !rows(measure, cell).isEmpty()) {
            return true;
        }
        List<Entry> reached = switch (measure) {
            case "loans_so_far", "middle_so_far" -> soFar(cell);
            case "growth" -> earlier(cell, Period.ofYears(1));
            case "before" -> earlier(cell, finestPeriod(cell));
            default -> List.of();
        };
        List<Filter> calendar = calendar(cell);
        // Asked for alone in a cell that has no period, it is empty wherever its argument has facts.
        boolean alone = query.measures().equals(List.of("before")) && calendar.isEmpty();
        return alone
                ? !rows(measure, cell).isEmpty()
                : !reached.isEmpty() && days().anyMatch(day -> passes(day, calendar));
    }

    private double value(String measure, List<Filter> cell) {
        List<Entry> rows = rows(measure, cell);
        return switch (measure) {
            case "fines", "owed", "first_owed" -> sum(rows);
            case "loans" -> rows.size();
            case "fined" -> (double) amounts(rows).count();
            case "books" ->
                (double) rows.stream()
                        .map(Entry::book)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count();
            case "mean_fine" -> amounts(rows).average().orElse(Double.NaN);
            case "middle_fine" -> median(rows);
            case "most_owed" -> amounts(rows).max().orElse(Double.NaN);
            case "owed_per_loan" -> quotient(value("owed", cell), value("loans", cell));
            case "reader_share" -> quotient(sum(rows), value("fines", without("reader.", cell)));
            case "against_latest" -> sum(rows) - value("owed", without("date.", cell));
            case "loans_so_far" -> soFar(cell).size();
            case "middle_so_far" -> median(soFar(cell));
            case "before" -> sum(earlier(cell, finestPeriod(cell)));
            default -> sum(rows) - sum(earlier(cell, Period.ofYears(1)));
        };
    }

    private List<Entry> rows(String measure, List<Filter> cell) {
        return switch (measure) {
            case "owed", "against_latest" -> levels(cell, LocalDate::isAfter);
            case "first_owed" -> levels(cell, LocalDate::isBefore);
            case "most_owed" -> select(library.debts(), row -> passes(row, cell));
            case "owed_per_loan" ->
                Stream.of("owed", "loans")
                        .flatMap(part -> rows(part, cell).stream())
                        .toList();
            default -> select(library.loans(), row -> passes(row, cell));
        };
    }

    private List<Entry> levels(List<Filter> cell, BiPredicate<LocalDate, LocalDate> beats) {
        List<Filter> calendar = calendar(cell);
        List<Entry> period = select(library.debts(), row -> passes(row, calendar));
        return select(
                period,
                row -> passes(row, cell)
                        && period.stream()
                                .noneMatch(other ->
                                        other.card().equals(row.card()) && beats.test(other.day(), row.day())));
    }

    private List<Entry> soFar(List<Filter> cell) {
        List<Filter> period = TIMELINE.stream()
                .flatMap(field -> cell.stream()
                        .filter(part -> part.field().equals(field) && part.op().equals("cell")))
                .toList();
        List<Filter> rest =
                cell.stream().filter(filter -> !period.contains(filter)).toList();
        return select(
                library.loans(),
                row -> passes(row, rest)
                        && period.stream()
                                        .map(part -> compare(
                                                field(row, part.field()),
                                                part.value().get(0)))
                                        .filter(order -> order != 0)
                                        .findFirst()
                                        .orElse(0)
                                <= 0);
    }

    private static List<Filter> calendar(List<Filter> cell) {
        return cell.stream()
                .filter(filter -> filter.field().startsWith("date."))
                .toList();
    }

    /** Of the cell's fields, or else of its filters. */
    private static Period finestPeriod(List<Filter> cell) {
        List<Filter> grouped =
                calendar(cell).stream().filter(part -> part.op().equals("cell")).toList();
        List<String> fields = (grouped.isEmpty() ? calendar(cell) : grouped)
                .stream().map(Filter::field).toList();
        return fields.contains("date.date")
                ? Period.ofDays(1)
                : Period.ofMonths(fields.contains("date.month") ? 1 : fields.contains("date.quarter") ? 3 : 12);
    }

    private List<Entry> earlier(List<Filter> cell, Period period) {
        List<Filter> rest = without("date.", cell);
        List<Filter> calendar = calendar(cell);
        return select(
                library.loans(),
                row -> !calendar.isEmpty()
                        && passes(row, rest)
                        && passes(new Entry(row.day().plus(period), row.card(), null, null), calendar));
    }

    private List<Entry> select(List<Entry> rows, Predicate<Entry> wanted) {
        LocalDate last = asOf();
        return rows.stream()
                .filter(row -> !row.day().isAfter(last) && wanted.test(row))
                .toList();
    }

    private LocalDate asOf() {
        return query.asOf() == null ? LocalDate.MAX : LocalDate.parse(query.asOf());
    }

    private boolean passes(Entry row, List<Filter> filters) {
        for (Filter filter : filters) {
            if (!passes(row, filter)) {
                return false;
            }
        }
        return true;
    }

    private boolean passes(Entry row, Filter filter) {
        Object value = field(row, filter.field());
        List<?> bounds = filter.value();
        return switch (filter.op()) {
            case "cell", "eq", "in" -> bounds.contains(value);
            case "ne", "not_in" -> !bounds.contains(value);
            case "is_null" -> value == null;
            case "not_null" -> value != null;
            case "lt" -> value != null && compare(value, bounds.get(0)) < 0;
            case "le" -> value != null && compare(value, bounds.get(0)) <= 0;
            case "gt" -> value != null && compare(value, bounds.get(0)) > 0;
            case "ge" -> value != null && compare(value, bounds.get(0)) >= 0;
            default -> value != null && compare(value, bounds.get(0)) >= 0 && compare(value, bounds.get(1)) <= 0;
        };
    }

    private Object field(Entry row, String field) {
        return switch (field) {
            case "book" -> row.book();
            case "date.date" -> row.day().toString();
            case "date.year" -> row.day().getYear();
            case "date.quarter" -> (row.day().getMonthValue() + 2) / 3;
            case "date.month" -> row.day().getMonthValue();
            case "reader.card" -> town(row).equals("UNKNOWN") ? "UNKNOWN" : row.card();
            case "reader.town.name" -> town(row);
            default -> RandomLibrary.COUNTIES.getOrDefault(town(row), "UNKNOWN");
        };
    }

    private String town(Entry row) {
        LocalDate when = query.history().equals("current") ? asOf() : row.day();
        return library.moves().stream()
                .filter(move -> move.card().equals(row.card()))
                .reduce((earlier, later) -> later.day().isAfter(when) ? earlier : later)
                .map(Move::town)
                .orElse("UNKNOWN");
    }

    private static List<Filter> without(String role, List<Filter> cell) {
        return cell.stream().filter(filter -> !filter.field().startsWith(role)).toList();
    }

    private static int compare(Object one, Object other) {
        return one instanceof Integer number
                ? number.compareTo((Integer) other)
                : ((String) one).compareTo((String) other);
    }

    private static DoubleStream amounts(List<Entry> rows) {
        return rows.stream().map(Entry::amount).filter(Objects::nonNull).mapToDouble(BigDecimal::doubleValue);
    }

    private static double sum(List<Entry> rows) {
        return amounts(rows).reduce(Double::sum).orElse(Double.NaN);
    }

    private static double median(List<Entry> rows) {
        double[] sorted = amounts(rows).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double quotient(double dividend, double divisor) {
        return Math.abs(divisor) < 1e-9 ? Double.NaN : dividend / divisor;
    }
}

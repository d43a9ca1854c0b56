package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.PeriodColumns;
import io.starloom.model.Names;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A page for each of the main facts: its totals, its course over time, and its most telling groupings. */
final class StarterDashboard {
    private static final int MOST_PAGES = 4;
    private static final int MOST_MEASURES = 4;
    private static final int MOST_BARS = 6;
    private static final int MOST_FILTERS = 3;
    private static final int MOST_PERIODS = 24;
    private static final int BARS_SHOWN = 12;

    private final DraftFact fact;
    private final List<String> measures;
    private final List<GroupByField> fields;
    private final Optional<GroupByField> unit;
    private final List<String> groupings;

    private StarterDashboard(DraftFact fact) {
        this.fact = fact;
        this.measures = MeasureRanking.of(fact).stream().limit(MOST_MEASURES).toList();
        this.fields = GroupByField.all(fact);
        this.unit = fact.source()
                .analysis()
                .unit()
                .flatMap(column -> fields.stream()
                        .filter(field -> field.column().equals(column))
                        .findFirst());
        this.groupings = GroupByField.best(
                        fields.stream().filter(this::isWorthShowing).toList(), MOST_BARS)
                .stream()
                .map(GroupByField::field)
                .toList();
    }

    static YamlMap of(List<DraftFact> facts) {
        YamlMap pages = new YamlMap();
        facts.stream()
                .filter(fact -> !fact.measures().isEmpty())
                .limit(MOST_PAGES)
                .forEach(fact -> pages.put(fact.name(), new StarterDashboard(fact).page()));
        return new YamlMap().put("overview", new YamlMap().put("pages", pages));
    }

    /** Rows that are counted by a name of their own would each count one, and the unit is a filter. */
    private boolean isWorthShowing(GroupByField field) {
        boolean onlyCounts =
                fact.measures().stream().allMatch(measure -> measure.column().isEmpty());
        boolean own = field.source().equals(fact.source());
        return !(onlyCounts && own && field.column().isUnique())
                && unit.filter(chosen -> own
                                && fact.source()
                                        .analysis()
                                        .dependencies()
                                        .determines(List.of(chosen.column()), field.column()))
                        .isEmpty();
    }

    private YamlMap page() {
        String main = measures.get(0);
        List<Object> tiles = new ArrayList<>();
        Map<String, Object> totals = tile("figure", 12, "measures", measures);
        tiles.add(totals);
        axis().ifPresent(axis -> {
            totals.put("trend", axis);
            tiles.add(line(axis));
        });
        List<DatasetColumn> periods = PeriodColumns.periods(fact.source().analysis());
        List<String> byPeriod = fact.measures().stream()
                .filter(measure -> measure.column().filter(periods::contains).isPresent())
                .map(DraftMeasure::name)
                .toList();
        if (!byPeriod.isEmpty()) {
            tiles.add(tile(
                    "bar",
                    12,
                    "measures",
                    byPeriod.subList(Math.max(0, byPeriod.size() - MOST_PERIODS), byPeriod.size())));
        }
        for (int index = 0; index < groupings.size(); index++) {
            boolean alone = index % 2 == 0 && index == groupings.size() - 1;
            tiles.add(tile(
                    "bar",
                    alone ? 12 : 6,
                    "measures",
                    List.of(main),
                    "rows",
                    List.of(groupings.get(index)),
                    "order",
                    List.of("-" + main),
                    "limit",
                    BARS_SHOWN));
        }
        if (!groupings.isEmpty()) {
            tiles.add(tile("pivot", 12, "measures", measures, "rows", groupings.subList(0, 1), "totals", true));
        }
        Stream<Object> oneUnit = unit.stream().map(each -> YamlMap.inline("field", each.field(), "pick", "one"));
        YamlMap page = new YamlMap()
                .put(
                        "filters",
                        Stream.concat(oneUnit, groupings.stream())
                                .limit(MOST_FILTERS)
                                .toList());
        // Levels show only their latest values, so a reader needs a way back to the earlier ones.
        fact.time()
                .filter(unused -> fact.series().isPresent())
                .ifPresent(
                        time -> page.put("replay", axis(time).endsWith(".time") ? axis(time) : time.name() + ".date"));
        return page.put("tiles", tiles);
    }

    private Map<String, Object> line(String axis) {
        if (measures.size() == 1) {
            return tile("line", 12, "measures", measures, "rows", List.of(axis));
        }
        Map<String, Object> views = new LinkedHashMap<>();
        measures.forEach(measure -> views.put(Names.inWords(measure), Map.of("measures", List.of(measure))));
        Map<String, Object> line = tile("line", 12, "rows", List.of(axis));
        line.put("views", views);
        return line;
    }

    private static Map<String, Object> tile(String type, int width, Object... query) {
        return YamlMap.inline("type", type, "width", width, "query", YamlMap.inline(query));
    }

    /** The fact's own time; else that of what it belongs to, as a line does to an order; else what a curve runs along. */
    private Optional<String> axis() {
        Stream<String> inherited = fact.roles().stream()
                .flatMap(role -> role.target().stream()
                        .flatMap(parent -> parent.parents().stream()
                                .filter(time -> time.target().isEmpty()))
                        .map(time -> role.name() + "." + axis(time)));
        Stream<String> curve = fields.stream()
                .filter(field -> fact.roles().isEmpty() && field.kind() == ColumnKind.IDENTIFIER)
                .filter(field -> field.column().position() == 0
                        && fact.source().analysis().isGuessed(field.column()))
                .map(GroupByField::field);
        return fact.time()
                .filter(time -> time.columns().stream().anyMatch(DatasetColumn::varies))
                .map(StarterDashboard::axis)
                .or(() -> Stream.concat(inherited, curve).findFirst());
    }

    private static String axis(DraftRole time) {
        DatasetColumn column = time.columns().get(0);
        if (!column.type().isTime()) {
            return time.name()
                    + (time.columns().size() == 1 && NameHint.YEAR.isAllOf(column) && !(column.greatest() >= 10_000)
                            ? ".year"
                            : ".year_month");
        }
        long days = day(column.max())
                .flatMap(last -> day(column.min()).map(first -> ChronoUnit.DAYS.between(first, last)))
                .orElse(Long.MAX_VALUE);
        boolean minutes = time.dimension().equals(DraftRole.MINUTES);
        return time.name() + "."
                + (minutes && days <= 2 ? "time" : days <= 150 ? "date" : days <= 3_700 ? "year_month" : "year");
    }

    private static Optional<LocalDate> day(Optional<String> time) {
        return time.filter(text -> text.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?"))
                .map(text -> LocalDate.parse(text.substring(0, 10)));
    }
}

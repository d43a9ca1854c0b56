package io.starloom.extract.profiling.draft;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.EventTime;
import io.starloom.extract.profiling.analysis.FunctionalDependencies;
import io.starloom.extract.profiling.analysis.MeasureColumn.Additivity;
import io.starloom.extract.profiling.analysis.MeasureGroup;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.PeriodColumns;
import io.starloom.extract.profiling.analysis.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Drafts the facts of one table: one of its rows, and one for each coarser grain at which it repeats measures. */
final class FactDrafter {
    private static final int MOST_COUNTED = 3;

    private final DraftSource source;
    private final SourceGraph graph;
    private final DimensionDrafter dimensions;
    private final UniqueNames roleNames = new UniqueNames(List.of());
    private final List<DraftRole> roles = new ArrayList<>();
    private final List<DatasetColumn> free;

    FactDrafter(DraftSource source, SourceGraph graph, DimensionDrafter dimensions) {
        this.source = source;
        this.graph = graph;
        this.dimensions = dimensions;
        this.free = new ArrayList<>(source.columns().stream()
                .filter(column -> source.isWanted(column) && !isCalendarPart(column))
                .toList());
        linkToTables();
        linkToEntities();
        linkToCalendars();
    }

    List<DraftFact> facts(UniqueNames factNames, UniqueNames measureNames) {
        return source.detailRows().measureGroups().stream()
                .map(group -> fact(group, factNames, measureNames))
                .toList();
    }

    private boolean isCalendarPart(DatasetColumn column) {
        return source.eventTime().isPresent()
                && source.kind(column) == ColumnKind.PERIOD
                && column.name().matches("(year|quarter|month|week|weekday|day)(_(name|number|no|num))?")
                && source.analysis().dependencies().determines(source.eventTimeColumns(), column);
    }

    private void linkToTables() {
        if (graph.keyOf(source).isPresent()) {
            // Facts that refer to these rows reach all of their columns by this role, so the two can be compared.
            DraftDimension own = dimensions.ofTable(source);
            roles.add(
                    DraftRole.to(own, roleNames.claim(own.name()), own.entity().key()));
            free.removeAll(own.entity().columns());
        }
        dimensions.linked(source, roleNames).forEach(this::add);
    }

    private void linkToEntities() {
        Set<DatasetColumn> pinned = new HashSet<>();
        List<DatasetColumn> inSeries = new ArrayList<>();
        for (MeasureGroup group : source.detailRows().measureGroups()) {
            pinned.addAll(group.grain());
            group.series().ifPresent(inSeries::addAll);
        }
        pinned.addAll(inSeries);
        List<DatasetColumn> ownMeasures =
                source.detailRows().measureGroups().get(0).columns();
        boolean hasAmounts = !source.analysis().columns(ColumnKind::addsUp).isEmpty();
        List<DatasetColumn> describing = free.stream()
                .filter(column -> !source.eventTimeColumns().contains(column))
                .filter(column -> source.kind(column).describes()
                        || (source.kind(column) == ColumnKind.RATIO && hasAmounts && ownMeasures.contains(column)))
                .toList();
        EntityFinder.of(source, describing, pinned).forEach(this::add);
        inSeries.stream().filter(column -> roleOf(column).isEmpty()).forEach(column -> add(Entity.of(column)));
    }

    private void linkToCalendars() {
        source.eventTime()
                .filter(EventTime::isDerived)
                .ifPresent(eventTime -> add(new DraftRole(
                        roleNames.claim(source.timeName()),
                        eventTime.hasTimeOfDay() ? DraftRole.MINUTES : DraftRole.DAYS,
                        List.of(source.timeName()),
                        eventTime.columns(),
                        Optional.empty())));
        for (DatasetColumn column : List.copyOf(free)) {
            if (source.kind(column) == ColumnKind.TIME) {
                add(DraftRole.toCalendar(source, roleNames.claim(column.name()), column));
            }
        }
    }

    private void add(Entity entity) {
        DraftDimension dimension = dimensions.ofEntity(source, entity);
        add(DraftRole.to(dimension, roleNames.claim(entity.name(), dimension.name()), entity.key()));
        free.removeAll(entity.attributes());
    }

    private void add(DraftRole role) {
        roles.add(role);
        free.removeAll(role.columns());
    }

    /** The role whose members are this column's values. */
    private Optional<DraftRole> roleOf(DatasetColumn column) {
        FunctionalDependencies dependencies = source.analysis().dependencies();
        return roles.stream()
                .filter(role -> role.target().isPresent() && dependencies.determines(role.columns(), column))
                .filter(role ->
                        role.columns().stream().allMatch(part -> dependencies.determines(List.of(column), part)))
                .findFirst();
    }

    private DraftFact fact(MeasureGroup group, UniqueNames factNames, UniqueNames measureNames) {
        List<DatasetColumn> grain = group.grain();
        Predicate<DatasetColumn> atGrain =
                column -> grain.isEmpty() || source.analysis().dependencies().determines(grain, column);
        String name = grain.isEmpty()
                ? factNames.claim(source.thing())
                : factNames.claim(source.thing() + "_by_"
                        + grain.stream().map(EntityNames::stemOrName).collect(joining("_")));
        List<DraftRole> own = roles.stream()
                .filter(role -> role.columns().stream().allMatch(atGrain))
                .toList();
        List<DatasetColumn> attributes = free.stream()
                .filter(column -> source.kind(column).describes() && atGrain.test(column))
                .toList();
        measureNames.reserve(DatasetColumn.names(attributes));

        MeasureDrafter measures =
                new MeasureDrafter(measureNames, source, name, group.series().isPresent());
        group.measures().stream()
                .filter(measure -> free.contains(measure.column()) || measure.additivity() != Additivity.RATIO)
                .forEach(measures::add);
        if (grain.isEmpty()) {
            measures.addValueOfLines(group);
            count(measures, attributes);
        }
        List<String> doubts = new ArrayList<>(measures.doubts());
        if (grain.isEmpty()) {
            doubts.addAll(layoutDoubts());
        }
        if (graph.isBridge(source)) {
            doubts.add(
                    source.name() + " pairs many with many. It is a fact of its own, so that no amount counts twice.");
        }
        return new DraftFact(
                name,
                source,
                group,
                own,
                own.stream()
                        .filter(role ->
                                role.target().isEmpty() && role.columns().equals(source.eventTimeColumns()))
                        .findFirst(),
                group.series()
                        .map(series -> series.stream()
                                .map(column -> roleOf(column).orElseThrow().name())
                                .distinct()
                                .toList()),
                attributes,
                measures.toList(),
                doubts);
    }

    private List<String> layoutDoubts() {
        List<String> doubts = new ArrayList<>();
        source.analysis()
                .unit()
                .ifPresent(unit -> doubts.add(
                        "Figures add up only within one " + unit.name() + ", so the dashboard shows one at a time."));
        List<DatasetColumn> periods = PeriodColumns.periods(source.analysis());
        if (!periods.isEmpty()) {
            doubts.add(Phrases.list(DatasetColumn.names(periods))
                    + ": a measure for each period. For a calendar, save the data with a row for each.");
        }
        return doubts;
    }

    private void count(MeasureDrafter measures, List<DatasetColumn> attributes) {
        boolean related =
                !graph.linksFrom(source).isEmpty() || graph.keyOf(source).isPresent();
        measures.countRows(related ? source.thing() + "_count" : "row_count");
        if (!related) {
            Stream.concat(
                            attributes.stream().filter(column -> !column.name().endsWith("code")),
                            roles.stream().map(role -> role.columns().get(0)))
                    .filter(column -> source.kind(column) == ColumnKind.IDENTIFIER
                            && column.varies()
                            && column.distinct() < 0.95 * column.values())
                    .filter(column -> !NameHint.STANDARD_CODE.in(column))
                    .limit(MOST_COUNTED)
                    .forEach(measures::countDistinct);
        }
        attributes.stream()
                .filter(column -> source.kind(column) == ColumnKind.FLAG)
                .forEach(measures::countTrue);
    }
}

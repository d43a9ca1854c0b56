package io.starloom.extract.profiling.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the measures that belong to something coarser than a row, as an order's freight does on each of its lines. */
final class GrainFinder {
    private static final int MOST_CANDIDATES = 12;
    private static final double LEAST_REPETITION = 0.2;

    private final TableAnalysis analysis;
    private final FunctionalDependencies dependencies;
    private final List<DatasetColumn> time;
    private final List<List<DatasetColumn>> grains;

    GrainFinder(TableAnalysis analysis, Optional<EventTime> eventTime, Optional<List<DatasetColumn>> series) {
        this.analysis = analysis;
        this.dependencies = analysis.dependencies();
        this.time = eventTime.map(EventTime::columns).orElse(List.of());
        Map<List<DatasetColumn>, Double> repetitions = new LinkedHashMap<>();
        candidates(series.orElse(List.of()))
                .forEach(grain -> repetitions.computeIfAbsent(grain, dependencies::repetition));
        this.grains = repetitions.entrySet().stream()
                .filter(entry ->
                        entry.getValue() >= LEAST_REPETITION || (entry.getValue() > 0 && isDocument(entry.getKey())))
                .sorted(Map.Entry.<List<DatasetColumn>, Double>comparingByValue()
                        .reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** All measures, by the coarsest grain that determines them. The first grain is the row's, which is empty. */
    Map<List<DatasetColumn>, List<DatasetColumn>> byGrain() {
        Map<List<DatasetColumn>, List<DatasetColumn>> measures = new LinkedHashMap<>();
        measures.put(List.of(), new ArrayList<>());
        Map<DatasetColumn, List<DatasetColumn>> ofAmounts = new HashMap<>();
        analysis.columns(ColumnKind::addsUp).forEach(amount -> ofAmounts.put(amount, grainOf(amount, grains)));
        // A ratio is not summed, so it gets no grain of its own. It only joins the amounts that it goes with.
        List<List<DatasetColumn>> used =
                grains.stream().filter(ofAmounts::containsValue).toList();
        for (DatasetColumn measure : analysis.columns(ColumnKind::isMeasure)) {
            List<DatasetColumn> grain =
                    ofAmounts.containsKey(measure) ? ofAmounts.get(measure) : grainOf(measure, used);
            measures.computeIfAbsent(grain, unused -> new ArrayList<>()).add(measure);
        }
        return measures;
    }

    private Stream<List<DatasetColumn>> candidates(List<DatasetColumn> series) {
        List<DatasetColumn> things = analysis.likeliestFirst(ColumnKind::namesThings).stream()
                .filter(column -> column.varies() && !column.isUnique())
                .limit(MOST_CANDIDATES)
                .toList();
        List<DatasetColumn> identifiers = things.stream()
                .filter(column -> analysis.kind(column) == ColumnKind.IDENTIFIER)
                .limit(4)
                .toList();
        Stream<List<DatasetColumn>> timed = Stream.of(
                        List.of(List.<DatasetColumn>of()),
                        ColumnSubsets.ofSize(things, 1),
                        ColumnSubsets.ofSize(series, 2))
                .flatMap(List::stream)
                .filter(unused -> !time.isEmpty())
                .map(columns -> ColumnSubsets.join(time, columns));
        return Stream.of(
                        things.stream().map(List::of),
                        ColumnSubsets.ofSize(identifiers, 2).stream().filter(this::isNumberedWithin),
                        timed)
                .flatMap(Function.identity());
    }

    /** As with receipts that each shop numbers from 1. */
    private boolean isNumberedWithin(List<DatasetColumn> pair) {
        return pair.stream().anyMatch(NameHint.DOCUMENT::in)
                && pair.stream().noneMatch(column -> hasOneTime(List.of(column)))
                && hasOneTime(pair);
    }

    private List<DatasetColumn> grainOf(DatasetColumn measure, List<List<DatasetColumn>> among) {
        List<List<DatasetColumn>> explaining = among.stream()
                .filter(grain -> dependencies.explains(grain, measure))
                .toList();
        // Rows that agree only in having no measure show nothing.
        if (explaining.isEmpty()
                || measure.distinct() == measure.values()
                || isPaidEachTime(measure, explaining.get(0))) {
            return List.of();
        }
        // An order's measure stays with the order, even where no customer happens to order twice in a day.
        List<DatasetColumn> coarsest = explaining.get(0);
        return explaining.stream()
                .filter(grain ->
                        isDocument(grain) && dependencies.repetition(grain) >= 0.9 * dependencies.repetition(coarsest))
                .findFirst()
                .orElse(coarsest);
    }

    /** A fee that follows from the plan, or a fare from the route, is still due on every row. */
    private boolean isPaidEachTime(DatasetColumn measure, List<DatasetColumn> grain) {
        boolean eachTime = NameHint.FLOW.in(measure) || NameHint.QUANTITY.in(measure);
        if (isDocument(grain) || !eachTime || NameHint.TOTAL.in(measure)) {
            return false;
        }
        boolean finerAmounts =
                analysis.columns(ColumnKind::addsUp).stream().anyMatch(other -> !dependencies.determines(grain, other));
        return !finerAmounts || (NameHint.FLOW.in(measure) && !hasOneTime(grain) && !time.isEmpty());
    }

    private boolean isDocument(List<DatasetColumn> grain) {
        return grain.stream().allMatch(column -> analysis.kind(column) == ColumnKind.IDENTIFIER)
                && (hasOneTime(grain) || grain.stream().anyMatch(NameHint.DOCUMENT::in));
    }

    private boolean hasOneTime(List<DatasetColumn> grain) {
        return time.stream().anyMatch(DatasetColumn::varies)
                && time.stream().allMatch(column -> dependencies.determines(grain, column));
    }
}

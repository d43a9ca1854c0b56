package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.MeasureColumn;
import io.starloom.extract.profiling.analysis.MeasureColumn.Additivity;
import io.starloom.extract.profiling.analysis.MeasureGroup;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses each measure's aggregate. Only what adds up is summed. */
final class MeasureDrafter {
    private final UniqueNames names;
    private final DraftSource source;
    private final String fact;
    private final boolean snapshot;
    private final List<DraftMeasure> measures = new ArrayList<>();

    MeasureDrafter(UniqueNames names, DraftSource source, String fact, boolean snapshot) {
        this.names = names;
        this.source = source;
        this.fact = fact;
        this.snapshot = snapshot;
    }

    List<DraftMeasure> toList() {
        return List.copyOf(measures);
    }

    void add(MeasureColumn measure) {
        DatasetColumn column = measure.column();
        String name = column.name();
        measures.add(
                switch (measure.additivity()) {
                    case FLOW -> of(name, "sum", column, snapshot, "");
                    case GROWING_FLOW ->
                        of(name, "sum", column, snapshot, "it hardly ever falls. If it is a running total, use max.");
                    case RUNNING_TOTAL ->
                        snapshot
                                ? of(name, "sum", column, false, "")
                                : of("highest_" + name, "max", column, false, "a running total, so it is not summed.");
                    case LEVEL ->
                        snapshot
                                ? of(name, "sum", column, false, "")
                                : of(
                                        "mean_" + name,
                                        "avg",
                                        column,
                                        false,
                                        "a level with no clear series, so it is not summed.");
                    case RATIO -> of("mean_" + name, "avg", column, false, "");
                    case CONSTANT -> of(name, "max", column, false, "the same on every row, so it is not summed.");
                });
    }

    /** Order lines often leave the quantity times the price to be worked out. */
    void addValueOfLines(MeasureGroup group) {
        List<DatasetColumn> flows = group.columns(Additivity.FLOW);
        Optional<DatasetColumn> pieces =
                flows.stream().filter(NameHint.PIECES::in).findFirst();
        Optional<DatasetColumn> price = group.columns(Additivity.RATIO).stream()
                .filter(column -> NameHint.PRICE.ends(column.header()))
                .findFirst();
        if (flows.size() == 1 && pieces.isPresent() && price.isPresent()) {
            String product = pieces.get().name() + " * " + price.get().name();
            measures.add(new DraftMeasure(
                    claim("amount"),
                    "sum",
                    product,
                    price,
                    snapshot,
                    Optional.of("No column has a line's amount, so it is " + product + ", with no tax or discount.")));
        }
    }

    void countRows(String name) {
        measures.add(new DraftMeasure(claim(name), "count", "*", Optional.empty(), snapshot, Optional.empty()));
    }

    void countDistinct(DatasetColumn identifier) {
        measures.add(new DraftMeasure(
                claim(EntityNames.stemOrName(identifier) + "_count"),
                "count_distinct",
                identifier.name(),
                Optional.empty(),
                snapshot,
                Optional.empty()));
    }

    void countTrue(DatasetColumn flag) {
        String argument = flag.isInteger() ? flag.name() : "CASE WHEN " + flag.name() + " THEN 1 ELSE 0 END";
        measures.add(new DraftMeasure(
                claim(flag.name() + "_count"), "sum", argument, Optional.empty(), false, Optional.empty()));
    }

    private DraftMeasure of(String name, String aggregate, DatasetColumn column, boolean overAllTime, String doubt) {
        return new DraftMeasure(
                claim(name),
                aggregate,
                column.name(),
                Optional.of(column),
                overAllTime,
                doubt.isEmpty() ? Optional.empty() : Optional.of(column.name() + ": " + doubt));
    }

    /** What to say of the measures whose names did not tell whether they add up. */
    List<String> doubts() {
        return Stream.of(
                        guessed("sum", ": summed, going by the values alone. Use avg for any that does not add up."),
                        guessed("avg", ": averaged, going by the values alone. Use sum for any that adds up."))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> guessed(String aggregate, String advice) {
        List<String> guessed = measures.stream()
                .filter(measure -> measure.aggregate().equals(aggregate))
                .flatMap(measure -> measure.column().stream())
                .filter(source.analysis()::isGuessed)
                .map(DatasetColumn::name)
                .toList();
        return guessed.isEmpty() ? Optional.empty() : Optional.of(Phrases.list(guessed) + advice);
    }

    private String claim(String name) {
        return names.claim(name, fact + "_" + name);
    }
}

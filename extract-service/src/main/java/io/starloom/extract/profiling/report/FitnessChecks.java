package io.starloom.extract.profiling.report;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.EventTime;
import io.starloom.extract.profiling.analysis.Phrases;
import io.starloom.extract.profiling.analysis.TableAnalysis;
import io.starloom.rpc.profile.FitnessCheck;
import io.starloom.rpc.profile.Verdict;
import java.util.List;
import java.util.Optional;

/** Says plainly whether a table would make a warehouse. */
final class FitnessChecks {
    private static final int FEWEST_ROWS = 100;

    private FitnessChecks() {}

    static Verdict of(TableAnalysis analysis, Optional<EventTime> eventTime) {
        long rows = analysis.table().rows();
        List<DatasetColumn> times =
                eventTime.map(EventTime::columns).orElse(analysis.columns(kind -> kind == ColumnKind.TIME));
        List<DatasetColumn> groupings = analysis.columns(kind -> kind.namesThings() || kind == ColumnKind.FLAG).stream()
                .filter(column -> column.varies() && column.distinct() * 1.25 <= column.values())
                .toList();
        List<FitnessCheck> checks = List.of(
                check(
                        "size",
                        rows >= FEWEST_ROWS,
                        Phrases.count(rows, "row")
                                + (rows >= FEWEST_ROWS ? "." : ", which a spreadsheet handles as well.")),
                found("time", times, "No column says when a row happened, so there can be no trend and no history."),
                found("measures", analysis.columns(ColumnKind::isMeasure), "No figures, so rows can only be counted."),
                found("dimensions", groupings, "No column repeats enough to group the rows by."));
        List<String> lacking = checks.stream()
                .filter(check -> !check.getPassed())
                .map(FitnessCheck::getName)
                .toList();
        // Counts of events over time, and measures with no time, both make a useful star.
        boolean fit = rows > 0 && !groupings.isEmpty() && lacking.size() <= 1;
        String summary = lacking.isEmpty()
                ? "Fit for a warehouse: it has enough rows, a time, measures and dimensions."
                : (fit ? "Fit for a warehouse, though it lacks " : "A poor fit for a warehouse on its own: it lacks ")
                        + Phrases.list(lacking) + ".";
        return Verdict.newBuilder()
                .setFit(fit)
                .setSummary(summary)
                .addAllChecks(checks)
                .build();
    }

    private static FitnessCheck found(String name, List<DatasetColumn> columns, String otherwise) {
        return check(
                name,
                !columns.isEmpty(),
                columns.isEmpty() ? otherwise : Phrases.list(DatasetColumn.headers(columns)) + ".");
    }

    private static FitnessCheck check(String name, boolean passed, String detail) {
        return FitnessCheck.newBuilder()
                .setName(name)
                .setPassed(passed)
                .setDetail(detail)
                .build();
    }
}

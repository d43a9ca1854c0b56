package io.starloom.extract.table;

import io.starloom.duckdb.Duck;
import io.starloom.extract.workspace.ReadJob;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a table between repetitions of its header, and what closes each: totals, notes and the next titles. */
final class TableSections {
    private static final int CLOSING_ROWS = 40;
    private static final int CLOSING_LINES = 500;

    private final StagingTable staging;
    private final ReadJob job;
    private final Duck duck;
    private final List<Long> dropped = new ArrayList<>();
    private final List<Long> notes = new ArrayList<>();
    private final List<RawRow> totals = new ArrayList<>();

    TableSections(StagingTable staging, ReadJob job) {
        this.staging = staging;
        this.job = job;
        this.duck = job.duck();
    }

    /** Deletes each repeated header with its titles, and gives the lines of the totals and the notes. */
    List<Long> close(List<Long> repeats) {
        long last = duck.number("SELECT max(%s) FROM %s".formatted(staging.lineSql(), staging.table()));
        long start = staging.header().line();
        for (long end : repeats) {
            close(start, end, staging.header().titles());
            dropped.add(end);
            start = end;
        }
        close(start, last + 1, 0);
        if (!repeats.isEmpty()) {
            duck.execute("DELETE FROM " + staging.table() + " WHERE " + staging.isAmong(dropped));
            job.note("the header comes again, first in line " + repeats.get(0) + ", and is no row");
        }
        if (job.options().keepTotalRow()) {
            return List.of();
        }
        List<Long> totalLines = totals.stream().map(RawRow::line).toList();
        List<Long> closing = Stream.concat(totalLines.stream(), notes.stream()).toList();
        SubtotalFinder.Found subtotals = repeats.isEmpty() ? subtotals(closing, last) : SubtotalFinder.Found.NONE;
        tell(totalLines, "total row in line %s left out; total_row: keep loads it");
        tell(subtotals.proved(), "subtotals left out, the first in line %s; total_row: keep loads them");
        tell(
                subtotals.doubtful(),
                "line %s looks like a total, but the rows do not add up to it, so it is loaded; a where leaves it out");
        tell(notes, "notes from line %s left out; total_row: keep loads them");
        return Stream.concat(closing.stream(), subtotals.proved().stream()).toList();
    }

    private void close(long start, long end, int titles) {
        Deque<RawRow> closing = new ArrayDeque<>(
                staging.lastRows(duck, staging.isBetween(Math.max(start, end - CLOSING_LINES), end), CLOSING_ROWS));
        for (int left = titles; left > 0 && !closing.isEmpty() && TotalRowFinder.isRemark(closing.getFirst()); left--) {
            dropped.add(closing.removeFirst().line());
        }
        for (int left = FootnoteFinder.count(List.copyOf(closing)); left > 0; left--) {
            notes.add(closing.removeFirst().line());
        }
        totals.addAll(new TotalRowFinder(staging, duck, start).among(List.copyOf(closing)));
    }

    private SubtotalFinder.Found subtotals(List<Long> closing, long last) {
        Optional<RawRow> total = totals.stream()
                .filter(row -> !TotalRowFinder.isRemark(row) && !TotalRowFinder.isStatistic(row))
                .findFirst();
        return new SubtotalFinder(staging, duck, closing).find(total, last);
    }

    private void tell(List<Long> lines, String note) {
        if (!lines.isEmpty()) {
            job.note(note.formatted(Collections.min(lines)));
        }
    }
}

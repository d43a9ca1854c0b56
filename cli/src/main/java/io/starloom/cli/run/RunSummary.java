package io.starloom.cli.run;

import static java.util.stream.Collectors.joining;

import io.starloom.cli.output.ResultTable;
import io.starloom.cli.output.Terminal;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.gateway.load.RunReport;
import io.starloom.gateway.load.RunReport.FileOutcome;
import io.starloom.gateway.load.RunReport.RowAccount;
import io.starloom.gateway.load.RunReport.RunState;
import io.starloom.gateway.load.RunReport.TableConflicts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A run's closing summary: the account of every row, then whatever deserves a second look. */
final class RunSummary {
    private static final List<String> ACCOUNT =
            List.of("source", "read", "loaded", "filtered", "duplicates", "rejected");

    private RunSummary() {}

    static void print(String model, RunReport run, Terminal terminal) {
        boolean idle = run.state() == RunState.SUCCEEDED && !run.published();
        boolean worthShowing = switch (terminal.format()) {
            case TABLE -> !run.sources().isEmpty() && !idle;
            case CSV -> !run.sources().isEmpty();
            case JSON -> true;
        };
        if (worthShowing) {
            terminal.print(
                    ResultTable.of(
                            ACCOUNT, run.sources().entrySet(), source -> account(source.getKey(), source.getValue())),
                    run);
        }
        run.files().stream().flatMap(RunSummary::remarks).distinct().forEach(terminal::say);
        if (run.published()) {
            tables(run).forEach(terminal::say);
        }
        run.conflicts().stream().map(RunSummary::describe).forEach(terminal::say);
        run.notes().forEach(note -> terminal.say(run.warnings().contains(note) ? "Warning: " + note : note));
        if (run.sources().values().stream().anyMatch(rows -> rows.rejected() > 0)) {
            terminal.say("To see the rejected rows: starloom rejects " + model + " " + run.id());
        }
        if (run.state() == RunState.SUCCEEDED) {
            terminal.say(
                    run.published()
                            ? String.format(
                                    Locale.ROOT,
                                    "Run %d published release %d of %s in %s s.",
                                    run.id(),
                                    run.release(),
                                    model,
                                    seconds(run))
                            : String.format(
                                    Locale.ROOT, "Run %d left %s at release %d.", run.id(), model, run.release()));
        }
    }

    static BigDecimal seconds(RunReport run) {
        long millis = run.stages().values().stream().mapToLong(Long::longValue).sum();
        return BigDecimal.valueOf(millis, 3).setScale(1, RoundingMode.HALF_UP);
    }

    private static List<?> account(String source, RowAccount rows) {
        return List.of(source, rows.read(), rows.loaded(), rows.filtered(), rows.duplicates(), rows.rejected());
    }

    private static Stream<String> remarks(FileOutcome file) {
        return file.notes().stream().map(note -> TerminalEscaper.cell(file.name()) + ": " + note);
    }

    private static List<String> tables(RunReport run) {
        List<String> lines = new ArrayList<>();
        run.dimensions().forEach((name, change) -> {
            String changes = part(change.versionsAdded(), "added")
                    + part(change.versionsChanged(), "changed")
                    + part(change.versionsRemoved(), "removed")
                    + part(change.versionsRepaired(), "repaired")
                    + part(change.membersClosed(), "closed");
            if (!changes.isEmpty()) {
                lines.add("dim_" + name + ": " + count(change.versions(), "version") + changes);
            }
        });
        run.facts()
                .forEach((name, change) -> lines.add("fact_" + name + ": " + count(change.rows(), "row")
                        + part(change.rowsAdded(), "added") + part(change.rowsChanged(), "changed")
                        + part(change.rowsRemoved(), "removed")
                        + part(change.rowsMoved(), "moved")
                        + change.unknown().entrySet().stream()
                                .map(role -> part(role.getValue(), "with an UNKNOWN " + role.getKey()))
                                .collect(joining())));
        return lines;
    }

    private static String describe(TableConflicts conflicts) {
        return conflicts.table() + ": " + count(conflicts.count(), "conflict") + ", where the row read last counts"
                + conflicts.examples().stream()
                        .map(example -> "\n  " + TerminalEscaper.cell(example))
                        .collect(joining());
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String part(long count, String what) {
        return count == 0 ? "" : ", " + count + " " + what;
    }
}

package io.starloom.cli.draft;

import static java.util.stream.Collectors.joining;

import io.starloom.cli.output.OutputFormat;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.output.Terminal;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.gateway.profile.Profile;
import io.starloom.gateway.profile.ProfiledColumn;
import io.starloom.gateway.profile.ProfiledColumn.HistogramBin;
import io.starloom.gateway.profile.SchemaProfile;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a profile: all of it for people and as JSON, and its columns or tables as CSV. */
record ProfileReport(Terminal terminal) {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int WIDEST_VALUE = 22;
    private static final int TOP_SHOWN = 3;
    private static final int ROWS_SHOWN = 5;
    private static final int COLUMNS_SHOWN = 8;

    void print(SchemaProfile database) {
        ResultTable tables = ResultTable.of(
                List.of("table", "rows", "columns", "key", "refers to"),
                database.tables(),
                table -> ResultTable.row(
                        table.name(),
                        table.rows(),
                        table.columns().size(),
                        table.keys().isEmpty()
                                ? ""
                                : String.join(", ", table.keys().get(0)),
                        database.foreignKeys().stream()
                                .filter(key -> key.table().equals(table.name()))
                                .map(key -> key.parent() + " (" + String.join(", ", key.columns()) + ")")
                                .collect(joining(", "))));
        if (terminal.format() == OutputFormat.TABLE) {
            for (Profile table : database.tables()) {
                print(table);
                terminal.say("");
            }
        }
        terminal.print(tables, database);
    }

    void print(Profile profile) {
        if (terminal.format() != OutputFormat.TABLE) {
            terminal.print(columns(profile), profile);
            return;
        }
        say(String.format(
                Locale.ROOT,
                "%s: %,d rows, %,d columns",
                profile.name(),
                profile.rows(),
                profile.columns().size()));
        profile.notes().forEach(note -> say("  " + note));
        say("");
        terminal.print(firstRows(profile), profile);
        say("");
        terminal.print(columns(profile), profile);
        section("Candidate keys", profile.keys().stream().map(key -> String.join(" + ", key)));
        section(
                "Which columns determine which",
                profile.dependencies().stream()
                        .map(each -> String.join(" + ", each.from()) + " -> " + String.join(", ", each.to())));
        section(
                profile.verdict().summary(),
                profile.verdict().checks().stream()
                        .map(check -> (check.passed() ? "yes  " : "no   ") + check.name() + ": " + check.detail()));
        section("Warnings", profile.warnings().stream().map(Profile.ProfileWarning::message));
    }

    private void section(String title, Stream<String> lines) {
        List<String> all = lines.toList();
        say("");
        say(title + (all.isEmpty() ? ": none" : ""));
        all.forEach(line -> say("  " + line));
    }

    private void say(String line) {
        terminal.say(TerminalEscaper.cell(line));
    }

    private ResultTable firstRows(Profile profile) {
        int shown = Math.min(COLUMNS_SHOWN, profile.columns().size());
        return ResultTable.of(
                profile.columns().stream()
                        .limit(shown)
                        .map(ProfiledColumn::name)
                        .toList(),
                profile.firstRows().stream().limit(ROWS_SHOWN).toList(),
                row -> row.stream().limit(shown).map(this::brief).toList());
    }

    private ResultTable columns(Profile profile) {
        return ResultTable.of(
                List.of("column", "type", "kind", "nulls", "distinct", "min", "max", "histogram", "most frequent"),
                profile.columns(),
                column -> ResultTable.row(
                        column.name(),
                        column.type(),
                        column.kind(),
                        column.nulls(),
                        column.distinct(),
                        brief(column.min()),
                        brief(column.max()),
                        bars(column.histogram()),
                        column.top().stream()
                                .filter(each -> each.count() > 1)
                                .limit(TOP_SHOWN)
                                .map(each -> brief(each.value()) + " (" + each.count() + ")")
                                .collect(joining(", "))));
    }

    private Object brief(@Nullable Object value) {
        if (value instanceof String text
                && terminal.format() == OutputFormat.TABLE
                && text.codePointCount(0, text.length()) > WIDEST_VALUE) {
            return text.substring(0, text.offsetByCodePoints(0, WIDEST_VALUE - 1)) + "…";
        }
        return Objects.requireNonNullElse(value, "");
    }

    private static String bars(List<HistogramBin> bins) {
        long highest = bins.stream().mapToLong(HistogramBin::count).max().orElse(1);
        return bins.stream()
                .map(bin -> bin.count() == 0
                        ? " "
                        : String.valueOf(BARS.charAt((int) (bin.count() * (BARS.length() - 1) / highest))))
                .collect(joining());
    }
}

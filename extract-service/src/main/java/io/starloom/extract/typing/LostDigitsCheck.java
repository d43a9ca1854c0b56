package io.starloom.extract.typing;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.extract.table.CellStatistics;
import io.starloom.extract.workspace.ReadJob;
import java.util.regex.Pattern;

/** Notices the long numbers that a spreadsheet cut to six digits when it saved them as text. */
final class LostDigitsCheck {
    private static final Pattern CUT = Pattern.compile("\\d(?:[.,]\\d{1,5})?E\\+(?:1[1-9]|[2-9]\\d)");
    private static final String ADVICE = " is how a spreadsheet cuts a long number short. If these are identifiers,"
            + " different ones are now alike: export them again, as text";

    private LostDigitsCheck() {}

    /** A file on the fast path is judged by its first cells, as a query would parse it again. */
    static void note(ColumnScan scan) {
        scan
                .column()
                .cellStatistics()
                .map(CellStatistics::sample)
                .orElseGet(() -> scan.first(
                        1, "regexp_full_match(%s, %s)".formatted(scan.written().text(), literal(CUT.pattern()))))
                .stream()
                .filter(CUT.asMatchPredicate())
                .findFirst()
                .ifPresent(cell -> scan.job().warn("lost_digits", scan.name() + ": " + ReadJob.quote(cell) + ADVICE));
    }
}

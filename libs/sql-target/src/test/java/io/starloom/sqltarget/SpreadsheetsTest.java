package io.starloom.sqltarget;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.duckdb.Duck;
import io.starloom.model.FormulaEscaping;
import io.starloom.model.sql.Sql;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Answers are written by Java, and exports and rejects by DuckDB. Both follow one rule. */
class SpreadsheetsTest {
    @TempDir
    Path folder;

    @Test
    void whatASpreadsheetWouldRunGetsAnApostrophe() {
        assertBothPrefix("'", "=1+1", "@x", "+A1", "+5", "-", "-5-A1", "-5\n", " -5", " \n=1", "\013=1", "\tx", "\rx");
    }

    @Test
    void negativeNumbersAndOtherTextStayAsTheyAre() {
        assertBothPrefix("", "", "5", "-5", "-0.25", "-1.250,5", "a=1", "a\n=1", " x", "'=1");
    }

    private void assertBothPrefix(String prefix, String... texts) {
        try (Duck duck = Duck.open("64MB", folder, List.of())) {
            for (String text : texts) {
                assertThat(FormulaEscaping.inert(text)).isEqualTo(prefix + text);
                assertThat(duck.list("SELECT " + FormulaEscaping.inertSql(Sql.literal(text)), row -> row.getString(1)))
                        .containsExactly(prefix + text);
            }
        }
    }
}

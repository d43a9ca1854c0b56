package io.starloom.model;

import java.util.regex.Pattern;

/**
 * Keeps users' text from running as a formula when a CSV file is opened in a spreadsheet, by an apostrophe in front.
 * A negative number needs none. {@code +5} gets one, as a spreadsheet would drop its plus.
 */
public final class FormulaEscaping {
    // Java and DuckDB must read these two alike.
    private static final Pattern FORMULA = Pattern.compile("^([\\t\\r]|[ \\t\\r\\n\\f\\x0B]*[=+@-])");
    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.,]+");

    private FormulaEscaping() {}

    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() && !NEGATIVE.matcher(text).matches() ? "'" + text : text;
    }

    /** DuckDB's SQL for the same, of a column of text. */
    public static String inertSql(String column) {
        return """
                CASE WHEN regexp_matches(%1$s, '%2$s') AND NOT regexp_full_match(%1$s, '%3$s')
                    THEN '''' || %1$s ELSE %1$s END\
                """.formatted(column, FORMULA, NEGATIVE);
    }
}

package io.starloom.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** In standard SQL a backslash is a character like any other. Spark takes it as an escape, in every mode. */
final class StringLiterals {
    // Quoted names are matched too, so that an apostrophe in one does not start a text.
    private static final Pattern QUOTED = Pattern.compile("'(?:[^']++|'')*+'|\"[^\"]*+\"");

    private StringLiterals() {}

    /** The same statement, with its texts spelt as Spark reads them. */
    static String escape(String sql) {
        return QUOTED.matcher(sql).replaceAll(quoted -> Matcher.quoteReplacement(respell(quoted.group())));
    }

    private static String respell(String quoted) {
        if (quoted.startsWith("\"")) {
            return quoted;
        }
        String text = quoted.substring(1, quoted.length() - 1);
        return "'" + text.replace("\\", "\\\\").replace("''", "\\'") + "'";
    }
}

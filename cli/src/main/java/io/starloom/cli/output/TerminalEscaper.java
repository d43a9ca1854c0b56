package io.starloom.cli.output;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes text from files and servers safe to print: a terminal would obey the control characters in it. */
public final class TerminalEscaper {
    // Controls, line separators, and the marks that reverse the direction of what follows.
    private static final String OBEYED = "\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069";
    private static final Pattern IN_CELL = Pattern.compile("[" + OBEYED + "]");
    private static final Pattern IN_LINES = Pattern.compile("[" + OBEYED + "&&[^\\n]]");

    private TerminalEscaper() {}

    /** On one line. */
    public static String cell(String text) {
        return escape(IN_CELL, text);
    }

    /** With its line breaks. JSON stays JSON of the same value, as the escapes are JSON's. */
    public static String lines(String text) {
        return escape(IN_LINES, text);
    }

    private static String escape(Pattern obeyed, String text) {
        return obeyed.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(escape(found.group().charAt(0))));
    }

    private static String escape(char character) {
        return switch (character) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(character);
        };
    }
}

package io.starloom.semantic.sql;

import java.util.List;
import java.util.StringJoiner;

/** Lays a SELECT out with one clause or list item on each line. Clauses are added in SQL's order. */
final class SelectBuilder {
    private static final String INDENT = "  ";

    private final StringJoiner lines = new StringJoiner("\n");

    SelectBuilder(String keyword, List<String> columns) {
        clause(columns.size() == 1 ? keyword : keyword + "\n ", ",\n" + INDENT, columns);
    }

    /** The query in parentheses, to follow {@code FROM} or {@code AS}. */
    static String nested(String query) {
        StringBuilder result = new StringBuilder("(\n" + INDENT);
        boolean quoted = false;
        for (int i = 0; i < query.length(); i++) {
            char next = query.charAt(i);
            quoted ^= next == '\'';
            // A line break within a quoted value is part of the value, and takes no indent.
            result.append(next).append(next == '\n' && !quoted ? INDENT : "");
        }
        return result + "\n)";
    }

    static String allOf(List<String> conditions) {
        return String.join("\n" + INDENT + "AND ", conditions);
    }

    SelectBuilder from(String source) {
        lines.add("FROM " + source);
        return this;
    }

    SelectBuilder conditions(String keyword, List<String> conditions) {
        return clause(keyword, "\n" + INDENT + "AND ", conditions);
    }

    /** With no items, the clause is left out. */
    SelectBuilder clause(String keyword, String separator, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(keyword + " " + String.join(separator, items));
        }
        return this;
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}

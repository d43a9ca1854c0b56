package io.starloom.transform.plan;

import java.util.Map;

/** A row of a small answer, as text, by column name. NULLs are left out. */
public record ResultRow(Map<String, String> cells) {
    public String text(String column) {
        return cells.getOrDefault(column, "");
    }

    public long number(String column) {
        return Long.parseLong(cells.getOrDefault(column, "0"));
    }
}

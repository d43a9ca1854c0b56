package io.starloom.model.dashboard;

import java.util.List;
import java.util.Optional;

/**
 * Tiles, and the ways to narrow them.
 *
 * @param controls the dashboard's filters, then the page's own
 * @param replay the calendar field whose values a time slider steps through
 * @param needs the table without whose rows the page has nothing to show
 */
public record DashboardPage(
        String name,
        String label,
        Optional<String> description,
        List<Control> controls,
        Optional<String> replay,
        Optional<Need> needs,
        List<Tile> tiles) {

    /**
     * A filter that readers set.
     *
     * @param pick {@code many}, {@code one} or {@code range}
     * @param initial the member that a filter of one starts at
     */
    public record Control(String field, String pick, Optional<String> initial) {}

    /** A table, and the patterns of the files that fill it. */
    public record Need(String table, List<String> files) {}
}

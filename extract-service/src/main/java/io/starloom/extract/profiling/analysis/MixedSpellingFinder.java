package io.starloom.extract.profiling.analysis;

import java.util.List;

/** Finds the spellings that split one value of a category into several. */
public final class MixedSpellingFinder {
    private MixedSpellingFinder() {}

    /** A sentence for each category with values that differ only in case, in spaces or in a closing point. */
    public static List<String> find(TableAnalysis analysis) {
        return analysis.columns(kind -> kind == ColumnKind.CATEGORY).stream()
                .filter(column -> column.isText() && column.varies())
                .flatMap(column -> find(analysis.table(), column).stream())
                .toList();
    }

    private static List<String> find(ProfiledTable table, DatasetColumn column) {
        String sql = """
                SELECT min(value), max(value) FROM (SELECT DISTINCT %s AS value FROM %s)
                GROUP BY regexp_replace(lower(value), '[\\s\\p{Z}]|[.]$', '', 'g')
                HAVING count(*) > 1 ORDER BY 1 LIMIT 1
                """.formatted(column.sql(), table.relation());
        return table.duck().list(sql, row -> {
            List<String> pair = List.of(Phrases.shorten(row.getString(1)), Phrases.shorten(row.getString(2)));
            String remedy = pair.get(0).equalsIgnoreCase(pair.get(1))
                    ? "give the source derive: {%1$s: initcap(%1$s)}.".formatted(column.name())
                    : "mend the data, or derive the column with replace().";
            return "%s has both %s, which count apart. If they are one, %s"
                    .formatted(column.header(), Phrases.quoted(pair), remedy);
        });
    }
}

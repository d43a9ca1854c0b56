package io.starloom.extract.profile;

import io.starloom.extract.typing.LostDigits;
import io.starloom.extract.workbook.UncalculatedFormulas;
import java.util.List;
import java.util.function.Predicate;

/** Finds values that are lost, or that split one thing into several. Profiles and drafts both tell of it. */
public final class Blemishes {
    private Blemishes() {}

    /** A sentence for each column whose long numbers a spreadsheet cut short. */
    public static List<String> lostDigits(Dataset dataset) {
        return sentences(dataset, LostDigits::areToldBy);
    }

    /** A sentence for each column with formulas that have no result. */
    public static List<String> uncalculatedFormulas(Dataset dataset) {
        return sentences(dataset, UncalculatedFormulas::areToldBy);
    }

    private static List<String> sentences(Dataset dataset, Predicate<String> wanted) {
        return dataset.notes().stream().filter(wanted).map(note -> note + ".").toList();
    }

    /** A sentence for each category with values that differ only in case, in spaces or in a closing point. */
    public static List<String> mixedSpellings(Study study) {
        return study.columns(kind -> kind == Kind.CATEGORY).stream()
                .filter(column -> column.isText() && column.varies())
                .flatMap(column -> mixedSpellings(study.table(), column).stream())
                .toList();
    }

    private static List<String> mixedSpellings(Table table, Column column) {
        String sql = """
                SELECT min(value), max(value) FROM (SELECT DISTINCT %s AS value FROM %s)
                GROUP BY regexp_replace(lower(value), '[\\s\\p{Z}]|[.]$', '', 'g')
                HAVING count(*) > 1 ORDER BY 1 LIMIT 1
                """.formatted(column.sql(), table.relation());
        return table.duck().list(sql, row -> {
            List<String> pair =
                    List.of(ColumnProfiler.shorten(row.getString(1)), ColumnProfiler.shorten(row.getString(2)));
            String remedy = pair.get(0).equalsIgnoreCase(pair.get(1))
                    ? "give the source derive: {%1$s: initcap(%1$s)}.".formatted(column.name())
                    : "mend the data, or derive the column with replace().";
            return "%s has both %s, which count apart. If they are one, %s"
                    .formatted(column.header(), Prose.quoted(pair), remedy);
        });
    }
}

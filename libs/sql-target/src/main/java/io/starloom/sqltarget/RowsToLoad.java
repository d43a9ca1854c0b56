package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.model.Type;
import io.starloom.sqltarget.star.StarColumn;
import io.starloom.sqltarget.star.StarTable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * Rows on their way to a server, in the order of their key. DuckDB spells them.
 *
 * @param query gives them, with the table's columns
 * @param file where they may be written
 */
record RowsToLoad(Duck duck, StarTable table, String query, Path file) {
    /** At three bytes a character, still under the smallest max_allowed_packet that servers ship with. */
    private static final int BATCH_CHARACTERS = 500_000;

    long count() {
        return duck.number("SELECT count(*) FROM (" + query + ")");
    }

    /** Writes the one spelling that both servers read alike: text always in quotes, and NULL as the bare word. */
    Path csv() {
        String text = table.columns().stream()
                .filter(StarColumn::isText)
                .map(column -> identifier(column.name()))
                .collect(joining(", "));
        duck.execute("COPY (%s) TO %s (FORMAT csv, HEADER false, NULLSTR 'NULL', USE_TMP_FILE false%s)"
                .formatted(
                        ordered(RowsToLoad::value, "", ""),
                        literal(file),
                        text.isEmpty() ? "" : ", FORCE_QUOTE (" + text + ")"));
        return file;
    }

    /** Hands over lists such as {@code ('1', 'a'), ('2', NULL)}, and adds up the answers. */
    long inBatches(ToLongFunction<String> insert) {
        String tuples = ordered(
                column -> "coalesce('''' || replace(CAST(%s AS VARCHAR), '''', '''''') || '''', 'NULL')"
                        .formatted(portable(column)),
                "'(' || concat_ws(',', ",
                ") || ')'");
        return duck.query(tuples, List.of(), rows -> {
            long taken = 0;
            StringBuilder batch = new StringBuilder();
            while (rows.next()) {
                batch.append(batch.isEmpty() ? "" : ",").append(rows.getString(1));
                if (batch.length() >= BATCH_CHARACTERS) {
                    taken += insert.applyAsLong(batch.toString());
                    batch.setLength(0);
                }
            }
            return batch.isEmpty() ? taken : taken + insert.applyAsLong(batch.toString());
        });
    }

    private String ordered(Function<StarColumn, String> spelling, String before, String after) {
        return "SELECT %s FROM (%s) ORDER BY %s"
                .formatted(
                        table.columns().stream().map(spelling).collect(joining(", ", before, after)),
                        query,
                        identifier(table.key()));
    }

    private static String value(StarColumn column) {
        return portable(column) + " AS " + identifier(column.name());
    }

    /** MySQL knows true and false only as 1 and 0. */
    private static String portable(StarColumn column) {
        String name = identifier(column.name());
        return column.type().equals(Type.BOOLEAN) ? "CAST(" + name + " AS TINYINT)" : name;
    }
}

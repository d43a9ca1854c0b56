package io.starloom.sqltarget.star;

import static java.util.stream.Collectors.joining;

import io.starloom.model.sql.Sql;
import java.nio.file.Path;
import java.util.List;

/**
 * A table as an SQL server has it.
 *
 * @param columns the primary key first
 * @param lookups the columns of an index besides those on the keys; empty for none
 * @param files the release's files; none where the table is one row of constants
 */
public record StarTable(
        String name,
        String comment,
        List<StarColumn> columns,
        List<Reference> references,
        List<StarColumn> lookups,
        List<Path> files) {

    /** In a snapshot fact: whether the row is among the latest of its series. */
    static final String LATEST = "_latest";

    /** A foreign key. */
    public record Reference(String column, String table, String key) {}

    public String key() {
        return columns.get(0).name();
    }

    /** Whether a row's values depend on rows in other files. */
    public boolean spansFiles() {
        return columns.stream().anyMatch(column -> column.name().equals(LATEST));
    }

    /** DuckDB's query for all rows. */
    public String rows() {
        return rows(files);
    }

    /** DuckDB's query for the rows in these files, which may be another release's. */
    public String rows(List<Path> among) {
        String select = columns.stream()
                .map(column -> column.value() + " AS " + Sql.identifier(column.name()))
                .collect(joining(", ", "SELECT ", ""));
        if (files.isEmpty()) {
            return select;
        }
        return select + " FROM " + (among.isEmpty() ? Sql.parquet(files) + " WHERE false" : Sql.parquet(among));
    }
}

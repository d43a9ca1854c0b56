package io.starloom.extract.table;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A file that DuckDB reads where it is, as its rows are all data and are consecutive lines. */
public final class InPlaceFile {
    private final Parser parser;
    private final long firstLine;
    private final List<CellColumn> columns;
    private final ReadJob job;
    private final Map<Boolean, String> copies = new HashMap<>();

    /** Writes SQL that reads the file. */
    public interface Parser {
        /** What to select from for the cells, in the file's order. A column is text unless its place has a type. */
        String cellsSql(Map<Integer, Type> types);
    }

    public InPlaceFile(Parser parser, long firstLine, List<CellColumn> columns, ReadJob job) {
        this.parser = parser;
        this.firstLine = firstLine;
        this.columns = columns;
        this.job = job;
    }

    /** The cells with no line numbers, which DuckDB can then parse on all threads. */
    public String cellsSql(Map<Integer, Type> types) {
        return parser.cellsSql(types);
    }

    /** The cells with their {@code _line}. Counting keeps DuckDB to one thread. */
    public String numberedCellsSql(Map<Integer, Type> types) {
        return view("row_number() OVER () - 1", cellsSql(types));
    }

    public long firstLine() {
        return firstLine;
    }

    public CellTable table(long rows, Optional<DecimalMark> usualMark) {
        return new CellTable(numberedCellsSql(Map.of()), columns, rows, 0, 0, usualMark, Optional.of(this));
    }

    /** Questions are mostly about the columns that are not plain, so the first one copies just those. */
    String viewOf(CellColumn column) {
        return copies.computeIfAbsent(column.isPlain(), plain -> {
            String table = job.workspace().newName("copied");
            String cells = columns.stream()
                    .filter(other -> other.isPlain() == plain)
                    .map(other -> CellColumn.nameAt(other.index()))
                    .collect(joining(", "));
            job.duck().execute("CREATE TABLE %s AS SELECT %s FROM %s".formatted(table, cells, cellsSql(Map.of())));
            return view("rowid", table);
        });
    }

    private String view(String placeSql, String from) {
        String view = job.workspace().newName("cells");
        job.duck().execute("""
                CREATE VIEW %s AS
                SELECT %s + %s AS _line, CAST(NULL AS VARCHAR) AS _problem, false AS _total, * FROM %s
                """.formatted(view, placeSql, firstLine, from));
        return view;
    }
}

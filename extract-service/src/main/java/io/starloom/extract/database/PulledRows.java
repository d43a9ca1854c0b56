package io.starloom.extract.database;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.jdbc.JdbcDialect;
import io.starloom.model.Fingerprint;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.duckdb.DuckDBAppender;

/** A table's or a query's rows, copied into DuckDB. They are in the view {@link #VIEW} until this is closed. */
final class PulledRows implements AutoCloseable {
    static final String VIEW = "pulled";
    /** The view's last column: the order in which the server gave the rows. */
    static final String ROW = identifier("starloom row");

    private final SourceQuery query;
    private final Duck duck;
    private final List<String> notes = new ArrayList<>();

    private PulledRows(SourceQuery query, Duck duck) {
        this.query = query;
        this.duck = duck;
    }

    /** @param condition in the server's SQL */
    static PulledRows copy(SourceQuery query, Optional<String> condition, Duck duck) {
        if (query.readable().isEmpty()) {
            throw new StarloomException(ErrorCode.UNREADABLE_INPUT, "It has only binary or geometry columns.");
        }
        PulledRows rows = new PulledRows(query, duck);
        rows.fill(query.sql(condition));
        rows.type();
        return rows;
    }

    private void fill(String sql) {
        List<ResultColumn> columns = query.readable();
        JdbcDialect dialect = query.session().dialect();
        duck.execute("CREATE OR REPLACE TABLE pulled_cells (%s)"
                .formatted(columns.stream()
                        .map(column -> cell(column) + " VARCHAR")
                        .collect(joining(", "))));
        try (DuckDBAppender appender = duck.connection().createAppender("pulled_cells")) {
            query.session().stream(sql, rows -> {
                String[] cells = new String[columns.size()];
                while (rows.next()) {
                    for (int index = 0; index < cells.length; index++) {
                        cells[index] = dialect.text(rows, columns.get(index).place());
                    }
                    append(appender, cells);
                }
                return appender;
            });
        } catch (SQLException e) {
            throw duck.explain(e);
        }
    }

    private void append(DuckDBAppender appender, String[] cells) {
        try {
            appender.beginRow();
            for (String cell : cells) {
                appender.append(cell);
            }
            appender.endRow();
        } catch (SQLException e) {
            throw duck.explain(e);
        }
    }

    private void type() {
        StringJoiner values = new StringJoiner(", ");
        for (ResultColumn column : query.columns()) {
            String cell = cell(column);
            String value = switch (column.type().kind()) {
                case PLAIN, BITS ->
                    "CAST(%s AS %s)".formatted(cell, column.type().storedAs());
                case SHORT_FLOAT -> shortFloat(cell);
                case NUMBER -> number(column);
                case MONEY -> money(cell);
                case YEAR -> withoutZeros(column, "nullif(CAST(%s AS BIGINT), 0)".formatted(cell));
                case TIME ->
                    withoutZeros(column, """
                        CASE WHEN %1$s GLOB '[0-9][0-9][0-9][0-9]-*' AND %1$s >= '0001' AND %1$s NOT LIKE '%%BC'
                        THEN TRY_CAST(%1$s AS %2$s) END""".formatted(cell, column.type().storedAs()));
                case LEFT_OUT -> "";
            };
            if (value.isEmpty()) {
                notes.add("the binary or geometry column \"" + column.header() + "\" is left out");
            } else {
                values.add(value + " AS " + identifier(column.name()));
            }
        }
        duck.execute(
                "CREATE OR REPLACE VIEW %s AS SELECT %s, rowid AS %s FROM pulled_cells".formatted(VIEW, values, ROW));
    }

    private String withoutZeros(ResultColumn column, String value) {
        long zeros = duck.number("SELECT count(%s) - count(%s) FROM pulled_cells".formatted(cell(column), value));
        if (zeros > 0) {
            notes.add("%s zero or impossible %s in \"%s\" read as NULL"
                    .formatted(zeros, zeros == 1 ? "date" : "dates", column.header()));
        }
        return value;
    }

    /** A column with NaN, or with more than 38 whole digits, stays text, so that a model can reject those rows. */
    private String number(ResultColumn column) {
        String cell = cell(column);
        String declared = column.type().storedAs();
        record Digits(boolean letters, int whole, int fraction, boolean fitLong) {}
        Digits digits = duck.list(
                        """
                SELECT bool_or(%1$s GLOB '*[a-z]*'),
                       max(length(ltrim(split_part(%1$s, '.', 1), '-'))),
                       max(length(split_part(%1$s, '.', 2))),
                       count(%1$s) = count(TRY_CAST(%1$s AS BIGINT))
                FROM pulled_cells
                """.formatted(cell),
                        row -> new Digits(row.getBoolean(1), row.getInt(2), row.getInt(3), row.getBoolean(4)))
                .get(0);
        if (digits.letters() || digits.whole() > Type.MAX_PRECISION) {
            return cell;
        }
        if (!declared.equals("VARCHAR")) {
            return "CAST(%s AS %s)".formatted(cell, declared);
        }
        int scale = Math.min(digits.fraction(), Type.MAX_PRECISION - digits.whole());
        if (scale < digits.fraction()) {
            noteRounding(column, scale);
        }
        Type type = scale == 0 && digits.fitLong() ? Type.INTEGER : Type.decimalOf(digits.whole(), scale);
        return "CAST(%s AS %s)".formatted(cell, Sql.type(type));
    }

    private void noteRounding(ResultColumn column, int scale) {
        long rounded =
                duck.number("SELECT count(*) FROM pulled_cells WHERE length(rtrim(split_part(%s, '.', 2), '0')) > %s"
                        .formatted(cell(column), scale));
        if (rounded > 0) {
            notes.add("%s %s in \"%s\" rounded to %s places, as a decimal has %s digits"
                    .formatted(rounded, rounded == 1 ? "value" : "values", column.header(), scale, Type.MAX_PRECISION));
        }
    }

    /** With the fewest digits that give the same float, so that 0.1 stays 0.1. A whole number may be printed exactly. */
    private static String shortFloat(String cell) {
        String printed = "split_part(%s, ' ', 1)".formatted(cell);
        String exact = "CAST(split_part(%s, ' ', 2) AS FLOAT)".formatted(cell);
        return """
                CAST(CASE WHEN %1$s NOT LIKE '%%.%%' AND TRY_CAST(%1$s AS FLOAT) = %2$s THEN %1$s
                ELSE CAST(%2$s AS VARCHAR) END AS DOUBLE)""".formatted(printed, exact);
    }

    /** Money is written in the server's locale, which also decides how many of its digits are a fraction. */
    private String money(String cell) {
        int scale = query.session().dialect().moneyScale(query.session());
        return """
                CAST(regexp_replace(%1$s, '\\D', '', 'g') AS DECIMAL(19,0))
                * CASE WHEN regexp_matches(%1$s, '[-(]') THEN -%2$s ELSE %2$s END""".formatted(cell, BigDecimal.ONE.movePointLeft(scale).toPlainString());
    }

    private static String cell(ResultColumn column) {
        return "c" + column.place();
    }

    List<String> columns() {
        return query.readable().stream().map(ResultColumn::name).toList();
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Equal for the same columns and rows, in any order. */
    String fingerprint() {
        String shape = duck.list("DESCRIBE " + VIEW, row -> row.getString(1) + " " + row.getString(2))
                .toString();
        String cells = columns().stream()
                .map(column -> "CAST(" + identifier(column) + " AS VARCHAR)")
                .collect(joining(", "));
        String rows = duck.list(
                        "SELECT count(*), sum(md5_number_lower(CAST([%s] AS VARCHAR))) FROM %s".formatted(cells, VIEW),
                        row -> row.getString(1) + " " + row.getString(2))
                .get(0);
        return Fingerprint.of(shape + rows);
    }

    /** Writes the rows that meet a condition: by the cursor, then by the primary key, then as the server gave them. */
    void write(String condition, Optional<String> cursor, Path file) {
        String order = Stream.concat(
                        cursor.stream(), query.primaryKey().stream().filter(columns()::contains))
                .map(column -> identifier(column) + " NULLS FIRST, ")
                .collect(joining());
        duck.execute("COPY (SELECT * EXCLUDE (%1$s) FROM %2$s WHERE %3$s ORDER BY %4$s%1$s) TO %5$s (FORMAT parquet)"
                .formatted(ROW, VIEW, condition, order, literal(file)));
    }

    @Override
    public void close() {
        duck.execute("DROP VIEW " + VIEW + "; DROP TABLE pulled_cells");
    }
}

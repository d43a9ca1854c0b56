package io.starloom.jdbc;

import io.starloom.model.Type;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.Set;

/**
 * How a column's text becomes values.
 *
 * @param storedAs DuckDB's type; for a {@code NUMBER}, {@code VARCHAR} lets the values decide
 */
public record SourceType(Kind kind, String storedAs) {
    static final SourceType TEXT = new SourceType(Kind.PLAIN, "VARCHAR");
    static final SourceType ANY_NUMBER = new SourceType(Kind.NUMBER, "VARCHAR");
    static final SourceType LEFT_OUT = new SourceType(Kind.LEFT_OUT, "VARCHAR");

    private static final Set<String> SHAPES =
            Set.of("geometry", "geography", "raster", "point", "line", "lseg", "box", "path", "polygon", "circle");

    public enum Kind {
        /** A cast reads it. */
        PLAIN,
        /** An exact number whose declared type may say too little, or too much for 38 digits. */
        NUMBER,
        /** A four-byte float that the server may print with too few digits. After a space, it follows as a double. */
        SHORT_FLOAT,
        /** An amount that is written in the server's locale. */
        MONEY,
        /** A bit field that is sent as a number. */
        BITS,
        YEAR,
        TIME,
        LEFT_OUT
    }

    /** Whether its values are instants, and not wall-clock times. */
    boolean isInstant() {
        return storedAs.equals("TIMESTAMPTZ");
    }

    /** The server's name for a column's type, in lower case and without a schema. */
    static String declared(ResultSetMetaData columns, int column) throws SQLException {
        return columns.getColumnTypeName(column).toLowerCase(Locale.ROOT).replaceAll("^.*\\.|\"", "");
    }

    /** For a type that means what JDBC says it does. */
    static SourceType standard(ResultSetMetaData columns, int column) throws SQLException {
        if (SHAPES.contains(declared(columns, column))) {
            return LEFT_OUT;
        }
        return switch (columns.getColumnType(column)) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> new SourceType(Kind.PLAIN, "BIGINT");
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> new SourceType(Kind.PLAIN, "DOUBLE");
            case Types.DECIMAL, Types.NUMERIC -> decimal(columns.getPrecision(column), columns.getScale(column));
            case Types.DATE -> new SourceType(Kind.TIME, "DATE");
            case Types.TIMESTAMP -> new SourceType(Kind.TIME, "TIMESTAMP");
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> LEFT_OUT;
            default -> TEXT;
        };
    }

    private static SourceType decimal(int precision, int scale) {
        return precision >= 1 && precision <= Type.MAX_PRECISION && scale >= 0 && scale <= precision
                ? new SourceType(Kind.NUMBER, "DECIMAL(" + precision + "," + scale + ")")
                : ANY_NUMBER;
    }
}

package io.starloom.model.sql;

import static java.util.stream.Collectors.joining;

import io.starloom.model.Type;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;

/** The one place where names and values enter SQL text. */
public final class Sql {
    private Sql() {}

    public static String identifier(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public static String literal(String text) {
        return '\'' + text.replace("'", "''") + '\'';
    }

    public static String literal(Path file) {
        return literal(file.toAbsolutePath().toString());
    }

    public static String literal(LocalDateTime time) {
        return "TIMESTAMP " + literal(time.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }

    public static String type(Type type) {
        return switch (type.kind()) {
            // The one name for text that both DuckDB and Spark know.
            case TEXT, NULL -> "STRING";
            case INTEGER -> "BIGINT";
            case DECIMAL -> "DECIMAL(" + type.precision() + "," + type.scale() + ")";
            case DOUBLE, BOOLEAN, DATE, TIMESTAMP -> type.kind().name();
        };
    }

    /** What to select from for the rows of these Parquet files, which have the same columns. */
    public static String parquet(Collection<Path> files) {
        return readParquet(files, "");
    }

    /** The same, with one more column that holds the path of each row's file. */
    public static String parquet(Collection<Path> files, String pathColumn) {
        return readParquet(files, ", filename = " + literal(pathColumn));
    }

    private static String readParquet(Collection<Path> files, String options) {
        // A folder named like a=b would otherwise add a column.
        return files.stream()
                .map(Sql::literal)
                .collect(joining(", ", "read_parquet([", "], hive_partitioning = false" + options + ")"));
    }
}

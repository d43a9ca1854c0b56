package io.starloom.bench;

import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A DuckDB script in {@code bench}, with {@code ${holes}}. {@code ${folder/name}} is a file in the folder. */
record DuckDbScript(String name, Path folder, Map<String, String> values) {
    private static final Pattern HOLE = Pattern.compile("\\$\\{(folder/)?([\\w.]+)}");

    /** A view reads its files for each query, and a table is loaded into memory once. */
    enum Kind {
        VIEW,
        TABLE
    }

    /** DuckDB as it comes, with all the memory that it wants. */
    static Connection duckDb() throws SQLException {
        return DriverManager.getConnection("jdbc:duckdb:");
    }

    void run() throws IOException, SQLException {
        String sql = HOLE.matcher(
                        Files.readString(BenchmarkHarness.ROOT.resolve("bench").resolve(name)))
                .replaceAll(hole -> Matcher.quoteReplacement(
                        hole.group(1) == null
                                ? values.get(hole.group(2))
                                : Sql.literal(folder.resolve(hole.group(2)))));
        try (Connection duck = duckDb();
                Statement statement = duck.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Shows each {@code name.parquet} in a folder, a file or a folder of them, as the table {@code name}. */
    static Connection over(Path folder, Kind kind) throws IOException, SQLException {
        Connection duck = duckDb();
        try (Stream<Path> files = Files.list(folder);
                Statement statement = duck.createStatement()) {
            for (Path table :
                    files.filter(file -> file.toString().endsWith(".parquet")).toList()) {
                statement.execute("CREATE %s %s AS FROM read_parquet(%s)"
                        .formatted(
                                kind,
                                table.getFileName().toString().replace(".parquet", ""),
                                Sql.literal(Files.isDirectory(table) ? table.resolve("*.parquet") : table)));
            }
        }
        return duck;
    }
}

package io.starloom.duckdb;

import static java.util.stream.Collectors.joining;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.duckdb.DuckDBConnection;
import org.jspecify.annotations.Nullable;

/**
 * A connection to an in-memory DuckDB that reaches only the files it was given, within fixed limits.
 * One thread uses it at a time; any thread may {@link #cancel} it.
 */
public final class Duck implements AutoCloseable {
    private final DuckDBConnection connection;
    private volatile @Nullable Statement running;
    private volatile boolean cancelled;

    /** Reads the row that a result is on. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Reads a result from before its first row. */
    public interface ResultReader<T> {
        T read(ResultSet rows) throws SQLException, IOException;
    }

    private Duck(DuckDBConnection connection) {
        this.connection = connection;
    }

    /**
     * Opens a new, empty database.
     *
     * @param memory such as {@code 1GB}; work that needs more spills to the scratch folder
     * @param scratch a folder that this database alone writes to
     * @param readable the files and folders that it may also reach
     */
    public static Duck open(String memory, Path scratch, Collection<Path> readable) {
        return open(memory, scratch, readable, Map.of());
    }

    /** The same, with more of DuckDB's settings. */
    public static Duck open(String memory, Path scratch, Collection<Path> readable, Map<String, String> more) {
        Properties settings = new Properties();
        settings.setProperty("memory_limit", memory);
        settings.setProperty(
                "temp_directory", scratch.resolve("spill").toAbsolutePath().toString());
        settings.setProperty("autoinstall_known_extensions", "false");
        settings.setProperty("autoload_known_extensions", "false");
        settings.setProperty("jdbc_stream_results", "true");
        List<Path> reachable =
                Stream.concat(Stream.of(scratch), readable.stream()).toList();
        try {
            Duck duck = new Duck(
                    DriverManager.getConnection("jdbc:duckdb:", settings).unwrap(DuckDBConnection.class));
            more.forEach((name, value) -> duck.execute("SET GLOBAL " + name + " = " + Sql.literal(value)));
            duck.execute("""
                    SET GLOBAL TimeZone = 'UTC';
                    SET GLOBAL Calendar = 'gregorian';
                    SET allowed_directories = %s;
                    SET allowed_paths = %s;
                    SET enable_external_access = false;
                    SET lock_configuration = true
                    """.formatted(list(reachable, Files::isDirectory), list(reachable, Files::isRegularFile)));
            return duck;
        } catch (SQLException e) {
            throw StarloomException.of(e);
        }
    }

    private static String list(List<Path> paths, Predicate<Path> wanted) {
        return paths.stream().filter(wanted).map(Sql::literal).collect(joining(", ", "[", "]"));
    }

    /** Another connection to the same database, for another thread. */
    public Duck duplicate() {
        try {
            return new Duck(connection.duplicate());
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** For the appender. Pass its failures through {@link #explain}. */
    public DuckDBConnection connection() {
        return connection;
    }

    public void execute(String sql) {
        try (Statement statement = connection.createStatement()) {
            begin(statement);
            statement.execute(sql);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Runs a query with its parameters bound, and streams the result to the reader. */
    public <T> T query(String sql, List<?> parameters, ResultReader<T> reader) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.size(); i++) {
                statement.setObject(i + 1, parameters.get(i));
            }
            begin(statement);
            try (ResultSet rows = statement.executeQuery()) {
                return reader.read(rows);
            }
        } catch (SQLException e) {
            throw explain(e);
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    public <T> List<T> list(String sql, RowReader<T> reader) {
        return query(sql, List.of(), rows -> {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
                all.add(reader.read(rows));
            }
            return all;
        });
    }

    /** The number that a query of one row and one column gives; 0 for NULL. */
    public long number(String sql) {
        return list(sql, row -> row.getLong(1)).get(0);
    }

    /** Makes the statement that is running, and each later one, fail with {@code CANCELLED}. */
    public void cancel() {
        cancelled = true;
        Statement statement = running;
        try {
            if (statement != null) {
                statement.cancel();
            }
        } catch (SQLException ended) {
            // It ended by itself, and the flag stops the next one.
        }
    }

    private void begin(Statement statement) throws SQLException {
        running = statement;
        if (cancelled) {
            throw new SQLException("Cancelled before it began");
        }
    }

    /** DuckDB's failure, with the code that it deserves. The driver tells its kinds apart by their words alone. */
    public StarloomException explain(SQLException failure) {
        String message = String.valueOf(failure.getMessage());
        if (cancelled) {
            return new StarloomException(ErrorCode.CANCELLED, "The work was cancelled.", failure);
        }
        if (message.contains("Out of Memory Error")) {
            return new StarloomException(
                    ErrorCode.LIMIT_EXCEEDED, "The work needs more memory than this service may use.", failure);
        }
        return message.lines()
                .filter(line -> line.contains("Out of Range Error: ") || line.contains("Conversion Error: "))
                .findFirst()
                .map(line -> new StarloomException(
                        ErrorCode.VALUE_OUT_OF_RANGE,
                        "A value does not fit its type: " + line.replaceFirst(".*Error: ", ""),
                        failure))
                .orElseGet(() -> StarloomException.of(failure));
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw explain(e);
        }
    }
}

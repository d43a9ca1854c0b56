package io.starloom.jdbc;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open connection whose failures name it. One thread uses it at a time; any thread may {@link #cancel} it. */
public final class JdbcSession implements AutoCloseable {
    private static final int CLOSING_MILLIS = 10_000;
    private static final int LONGEST_REASON = 600;

    private final String name;
    private final JdbcDialect dialect;
    private final Connection connection;
    private final Deque<String> atClose = new ArrayDeque<>();
    private volatile @Nullable Statement running;
    private volatile boolean cancelled;

    /** Gives a value from a JDBC object. */
    public interface Work<S, T> {
        T apply(S subject) throws SQLException, IOException;
    }

    private interface Action {
        void run(Connection connection) throws SQLException;
    }

    JdbcSession(String name, JdbcDialect dialect, Connection connection) {
        this.name = name;
        this.dialect = dialect;
        this.connection = connection;
    }

    /** The connection's name in the configuration. */
    public String name() {
        return name;
    }

    public JdbcDialect dialect() {
        return dialect;
    }

    /** For what the other methods do not offer. */
    public <T> T with(Work<Connection, T> work) {
        try {
            return work.apply(connection);
        } catch (SQLException e) {
            throw explain(e);
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** Statements are one transaction from now, until it is committed or rolled back. */
    public void begin() {
        run(open -> open.setAutoCommit(false));
        dialect.begin(this);
    }

    /** From now on statements only read, and see the database as it is at this moment. */
    public void beginSnapshot() {
        run(open -> open.setAutoCommit(false));
        dialect.beginSnapshot(this);
    }

    /** See {@link JdbcDialect#set}. */
    public void set(String setting, Object value) {
        dialect.set(this, setting, value.toString());
    }

    /** For a statement that undoes what a transaction's end does not. The one given last runs first. */
    public void runAtClose(String sql) {
        atClose.push(sql);
    }

    public void commit() {
        run(Connection::commit);
        run(open -> open.setAutoCommit(true));
    }

    public void rollback() {
        run(Connection::rollback);
        run(open -> open.setAutoCommit(true));
    }

    private void run(Action action) {
        with(open -> {
            action.run(open);
            return open;
        });
    }

    /** Gives the number of rows that the statement changed. */
    public long execute(String sql) {
        return withStatement(statement -> {
            statement.execute(sql);
            return statement.getLargeUpdateCount();
        });
    }

    /** Gives every row of a query, as the reader reads the one that the result is on. */
    public <T> List<T> list(String sql, Work<ResultSet, T> reader) {
        return withStatement(statement -> all(statement.executeQuery(sql), reader));
    }

    /** Reads every row of a result, and closes it. */
    public static <T> List<T> all(ResultSet result, Work<ResultSet, T> reader) throws SQLException, IOException {
        try (result) {
            List<T> rows = new ArrayList<>();
            while (result.next()) {
                rows.add(reader.apply(result));
            }
            return rows;
        }
    }

    /** The number that a query of one row and one column gives; 0 for NULL. */
    public long number(String sql) {
        return list(sql, row -> row.getLong(1)).get(0);
    }

    /** The text that a query of one row and one column gives; empty for NULL. */
    public String text(String sql) {
        return list(sql, row -> Objects.requireNonNullElse(row.getString(1), ""))
                .get(0);
    }

    /** Hands a result to the reader as its rows arrive. It needs a transaction, and a failed reader ends the session. */
    public <T> T stream(String sql, Work<ResultSet, T> reader) {
        return withStatement(statement -> {
            statement.setFetchSize(dialect.streamingFetchSize());
            ResultSet rows = statement.executeQuery(sql);
            try {
                return reader.apply(rows);
            } catch (SQLException | IOException | RuntimeException e) {
                // Closing the statement would first fetch all the rest.
                connection.abort(Runnable::run);
                throw e;
            }
        });
    }

    private <T> T withStatement(Work<Statement, T> work) {
        return with(open -> {
            try (Statement statement = open.createStatement()) {
                running = statement;
                statement.setEscapeProcessing(false);
                return work.apply(statement);
            }
        });
    }

    /** Makes the statement that is running, and each later one, fail with {@code CANCELLED}. */
    public void cancel() {
        cancelled = true;
        Statement statement = running;
        try {
            try {
                if (statement != null) {
                    statement.cancel();
                }
            } finally {
                connection.abort(Runnable::run);
            }
        } catch (SQLException ended) {
            // It ended by itself.
        }
    }

    private StarloomException explain(SQLException failure) {
        if (cancelled) {
            return new StarloomException(ErrorCode.CANCELLED, "The work was cancelled.", failure);
        }
        boolean down = isOutage(failure);
        return new StarloomException(
                down ? ErrorCode.DATABASE_UNAVAILABLE : ErrorCode.DATABASE_REFUSED,
                "The database \"%s\" %s: %s".formatted(name, down ? "was lost" : "refused", words(failure)),
                failure);
    }

    /** By SQLSTATE: a connection failure, or PostgreSQL starting or stopping. */
    static boolean isOutage(SQLException failure) {
        return String.valueOf(failure.getSQLState()).matches("08(?!004)...|57P0.");
    }

    /** The failure's cause as one sentence. */
    static String words(SQLException failure) {
        Throwable cause = failure.getNextException() == null ? failure : failure.getNextException();
        while (cause.getCause() != null && cause.getCause().getMessage() != null) {
            cause = cause.getCause();
        }
        String words = (cause instanceof UnknownHostException ? "unknown host " : "")
                + String.valueOf(cause.getMessage())
                        .replaceFirst("^(ERROR|FATAL): ", "")
                        .replaceAll("\\.?\\s*\\n\\s*", ". ")
                        .strip();
        return words.length() > LONGEST_REASON
                ? words.substring(0, LONGEST_REASON) + "…"
                : words.replaceFirst("\\.?$", ".");
    }

    /** Rolls back whatever was not committed, and leaves the server's session as it was found. */
    @Override
    public void close() {
        try (connection) {
            connection.setNetworkTimeout(Runnable::run, CLOSING_MILLIS);
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
            atClose.forEach(this::execute);
            connection.setAutoCommit(true);
        } catch (SQLException | StarloomException lost) {
            // A server ends a lost session, and so does a pooler whose client left in the middle of a transaction.
        }
    }
}

package io.starloom.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between databases in connecting and in reading. {@link JdbcDialects} lists them.
 *
 * <p>A pooler hands a session to the user's own application next, so a dialect leaves nothing behind in one.
 */
public interface JdbcDialect {
    /** As in a URL, after {@code jdbc:}. */
    String name();

    /**
     * Gives nothing if the driver cannot read the address.
     *
     * @param address what follows the name in the URL
     */
    Optional<Connection> connect(String address, Properties properties) throws SQLException;

    /** The dialect of the server that answered, where one URL serves several. */
    default JdbcDialect detect(Connection connection) throws SQLException {
        return this;
    }

    /** What to tell the user of a failure to connect, where the driver's own words would mislead. */
    default Optional<String> explainRefusal(String driversWords, String urlSetting) {
        return Optional.empty();
    }

    /** A name as the server reads it, whatever the session's mode. */
    String quote(String name);

    /** Changes a setting until the transaction ends or, if the server cannot do that, until the session is closed. */
    void set(JdbcSession session, String setting, String value);

    /** Sets up a transaction that may write. Its time zone is UTC. */
    void begin(JdbcSession session);

    /** Sets up a transaction that only reads, and sees one moment. Its time zone is UTC. */
    void beginSnapshot(JdbcSession session);

    /** The fetch size with which the driver streams a result. */
    int streamingFetchSize();

    /** The tables and views outside the server's own schemas. */
    List<SourceTable> tables(JdbcSession session);

    /** How to read a column of a result. The first column is 1. */
    SourceType typeOf(ResultSetMetaData columns, int column) throws SQLException;

    /**
     * The type in which the server sends a column of a query.
     *
     * @param inSubquery the column's type when the query is a subquery
     */
    default SourceType typeInQuery(JdbcSession session, String query, int column, SourceType inSubquery) {
        return inSubquery;
    }

    /** What to select for the server to send every digit of a column, whose name is quoted. */
    default String selectWhole(String column, SourceType type) {
        return column;
    }

    /** A cell as the server wrote it, so that no driver's idea of a time zone, a zero date or a boolean comes between. */
    @Nullable
    String text(ResultSet row, int column) throws SQLException;

    /** How many of a {@link SourceType.Kind#MONEY} value's digits are a fraction. */
    default int moneyScale(JdbcSession session) {
        return 0;
    }

    /** The first real time of a type. What the server holds to be earlier is a zero date. */
    default String earliestTime(SourceType type) {
        return "0001-01-01";
    }

    /** Whether a text that begins as a query could do something that a read-only transaction does not stop. */
    boolean doesMoreThanRead(JdbcSession session, String query);

    /** The query in brackets, such that selecting from it keeps its order. */
    default String orderedSubquery(JdbcSession session, String query) {
        return "(" + query + "\n)";
    }
}

package io.starloom.jdbc;

import static io.starloom.model.sql.Sql.literal;
import static java.util.Objects.requireNonNull;

import io.starloom.jdbc.SourceType.Kind;
import io.starloom.model.sql.Sql;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.core.BaseConnection;

/** PostgreSQL, directly or through a pooler that lends a session for one transaction at a time. */
final class PostgreSqlDialect implements JdbcDialect {
    private static final Map<String, String> DRIVER_DEFAULTS = Map.of(
            "loginTimeout", "20",
            "tcpKeepAlive", "true",
            "ApplicationName", "Starloom",
            // With this, the driver gives that name as it signs in, and not in a SET.
            "assumeMinServerVersion", "12",
            // A statement that is prepared under a name stays in the session.
            "prepareThreshold", "0");

    private static final String SCHEMA = "currentSchema";

    /** Under this name the URL keeps its schema for {@link #configure}, and the driver does not send it. */
    private static final String UNSENT_SCHEMA = "transactionSchema";

    @Override
    public String name() {
        return "postgresql";
    }

    @Override
    public Optional<Connection> connect(String address, Properties properties) throws SQLException {
        DRIVER_DEFAULTS.forEach(properties::putIfAbsent);
        String url = "jdbc:postgresql" + address;
        Driver driver = new Driver();
        try {
            return driver.acceptsURL(url) ? Optional.ofNullable(driver.connect(url, properties)) : Optional.empty();
        } catch (SQLException e) {
            if (!String.valueOf(e.getMessage()).contains("unsupported startup parameter: search_path")) {
                throw e;
            }
            return Optional.ofNullable(driver.connect(url.replace(SCHEMA + "=", UNSENT_SCHEMA + "="), properties));
        }
    }

    @Override
    public String quote(String name) {
        return Sql.identifier(name);
    }

    @Override
    public void set(JdbcSession session, String setting, String value) {
        session.execute("SELECT set_config(%s, %s, true)".formatted(literal(setting), literal(value)));
    }

    @Override
    public void begin(JdbcSession session) {
        configure(session, "READ COMMITTED");
    }

    @Override
    public void beginSnapshot(JdbcSession session) {
        configure(session, "REPEATABLE READ, READ ONLY");
    }

    private void configure(JdbcSession session, String isolation) {
        session.execute("SET TRANSACTION ISOLATION LEVEL " + isolation);
        set(session, "TimeZone", "UTC");
        // Below 1, which a server or a role may have, floats are sent with fewer digits than they hold.
        set(session, "extra_float_digits", "3");
        // A pooler either refuses the URL's schema or drops it without a word.
        Properties url = session.with(connection ->
                requireNonNull(Driver.parseURL(connection.getMetaData().getURL(), null)));
        Optional.ofNullable(url.getProperty(SCHEMA, url.getProperty(UNSENT_SCHEMA)))
                .ifPresent(schema -> set(session, "search_path", schema));
    }

    @Override
    public int streamingFetchSize() {
        return 1_000;
    }

    @Override
    public List<SourceTable> tables(JdbcSession session) {
        return SourceTable.list(session, """
                SELECT nspname, relname, relkind IN ('r', 'p', 'f') AND NOT relispartition
                FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
                WHERE relkind IN ('r', 'p', 'f', 'v', 'm') AND nspname !~ '^pg_' AND nspname <> 'information_schema'
                """);
    }

    @Override
    public SourceType typeOf(ResultSetMetaData columns, int column) throws SQLException {
        SourceType flag = new SourceType(Kind.PLAIN, "BOOLEAN");
        return switch (SourceType.declared(columns, column)) {
            case "bool" -> flag;
            case "bit" -> columns.getPrecision(column) == 1 ? flag : SourceType.TEXT;
            case "money" -> new SourceType(Kind.MONEY, "VARCHAR");
            case "timestamptz" -> new SourceType(Kind.TIME, "TIMESTAMPTZ");
            default -> SourceType.standard(columns, column);
        };
    }

    @Override
    public @Nullable String text(ResultSet row, int column) throws SQLException {
        return row.getString(column);
    }

    @Override
    public int moneyScale(JdbcSession session) {
        return (int) session.number("SELECT scale(0::money::numeric)");
    }

    /**
     * The driver would run a second statement, which could end the transaction. It splits at no semicolon between
     * brackets, and a query runs both bare and in brackets.
     */
    @Override
    public boolean doesMoreThanRead(JdbcSession session, String query) {
        return isSplit(session, query) || isSplit(session, "(" + query + "\n)");
    }

    private static boolean isSplit(JdbcSession session, String sql) {
        return session.with(connection -> connection
                        .unwrap(BaseConnection.class)
                        .createQuery(sql, false, true)
                        .query
                        .getSubqueries()
                != null);
    }
}

package io.starloom.jdbc;

import static io.starloom.model.sql.Sql.literal;

import com.mysql.cj.jdbc.JdbcConnection;
import io.starloom.jdbc.SourceType.Kind;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MySQL, through Connector/J. */
sealed class MySqlDialect implements JdbcDialect permits MariaDbDialect {
    private static final Map<String, String> DRIVER_DEFAULTS = Map.of(
            "connectTimeout", "10000",
            "characterEncoding", "UTF-8",
            "characterSetResults", "UTF-8",
            "databaseTerm", "SCHEMA",
            // Connector/J would ask for a table of keywords that MariaDB lays out differently.
            "useInformationSchema", "false",
            // It would change the session's sql_mode for good.
            "jdbcCompliantTruncation", "false",
            "tinyInt1isBit", "false",
            "yearIsDateType", "false",
            "allowMultiQueries", "false",
            "autoReconnect", "false");

    private static final Pattern WRITES_FILE = Pattern.compile("(?:outfile|dumpfile)\\b", Pattern.CASE_INSENSITIVE);

    @Override
    public String name() {
        return "mysql";
    }

    @Override
    public Optional<Connection> connect(String address, Properties properties) throws SQLException {
        DRIVER_DEFAULTS.forEach(properties::putIfAbsent);
        return Optional.ofNullable(new com.mysql.cj.jdbc.Driver().connect("jdbc:mysql" + address, properties));
    }

    @Override
    public JdbcDialect detect(Connection connection) throws SQLException {
        return connection.getMetaData().getDatabaseProductVersion().contains("MariaDB")
                ? JdbcDialects.MARIADB
                : JdbcDialects.MYSQL;
    }

    /** Connector/J reports this as an outage, and MySQL asks for it only when it has not seen the account lately. */
    @Override
    public Optional<String> explainRefusal(String driversWords, String urlSetting) {
        return driversWords.contains("Public Key Retrieval")
                ? Optional.of("takes this account's password only over TLS. Turn TLS on, or on a network that you trust"
                        + " add allowPublicKeyRetrieval=true to " + urlSetting + ".")
                : Optional.empty();
    }

    @Override
    public String quote(String name) {
        return '`' + name.replace("`", "``") + '`';
    }

    /** No setting of MySQL's ends with a transaction, so it is put back. */
    @Override
    public void set(JdbcSession session, String setting, String value) {
        session.runAtClose(assignment(setting, session.text("SELECT @@SESSION." + setting)));
        session.execute(assignment(setting, value));
    }

    private static String assignment(String setting, String value) {
        return "SET SESSION " + setting + " = " + (value.matches("\\d+") ? value : literal(value));
    }

    @Override
    public void begin(JdbcSession session) {
        set(session, "time_zone", "+00:00");
    }

    @Override
    public void beginSnapshot(JdbcSession session) {
        session.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
        session.execute("START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY");
        begin(session);
    }

    @Override
    public int streamingFetchSize() {
        return Integer.MIN_VALUE;
    }

    /** For an account with few rights, Connector/J's own list has no database that sorts after performance_schema. */
    @Override
    public List<SourceTable> tables(JdbcSession session) {
        return SourceTable.list(session, """
                SELECT table_schema, table_name, table_type <> 'VIEW' AND table_schema = CAST(DATABASE() AS BINARY)
                FROM information_schema.tables
                WHERE table_schema NOT IN ('information_schema', 'mysql', 'performance_schema', 'sys')
                """);
    }

    @Override
    public SourceType typeOf(ResultSetMetaData columns, int column) throws SQLException {
        int precision = columns.getPrecision(column);
        return switch (SourceType.declared(columns, column)) {
            case "bit" ->
                new SourceType(
                        Kind.BITS, precision == 1 ? "BOOLEAN" : precision < Long.SIZE ? "BIGINT" : "DECIMAL(20,0)");
            case "bigint unsigned" -> SourceType.ANY_NUMBER;
            // A FLOAT(10,2) is sent with all its places. A plain one, which looks like a FLOAT(12,0), has six digits.
            case "float", "float unsigned" ->
                new SourceType(columns.getScale(column) > 0 ? Kind.PLAIN : Kind.SHORT_FLOAT, "DOUBLE");
            case "year" -> new SourceType(Kind.YEAR, "BIGINT");
            // TIMESTAMP is an instant, and DATETIME a wall-clock time.
            case "timestamp" -> new SourceType(Kind.TIME, "TIMESTAMPTZ");
            // A query's bare NULL is a binary of no length.
            case "binary", "varbinary" -> precision == 0 ? SourceType.TEXT : SourceType.LEFT_OUT;
            default -> SourceType.standard(columns, column);
        };
    }

    /** A subquery can hold as a DOUBLE what the query alone sends as a FLOAT. Preparing it tells, and runs nothing. */
    @Override
    public SourceType typeInQuery(JdbcSession session, String query, int column, SourceType inSubquery) {
        if (!inSubquery.equals(new SourceType(Kind.PLAIN, "DOUBLE"))) {
            return inSubquery;
        }
        return session.with(connection -> {
            try (PreparedStatement prepared =
                    connection.unwrap(JdbcConnection.class).serverPrepareStatement(query)) {
                SourceType alone = typeOf(prepared.getMetaData(), column);
                return alone.kind() == Kind.SHORT_FLOAT ? alone : inSubquery;
            }
        });
    }

    /** A bit field comes as bytes from a table, and as digits from some functions, with nothing to tell which. */
    @Override
    public String selectWhole(String column, SourceType type) {
        return switch (type.kind()) {
            case SHORT_FLOAT -> "CONCAT(%1$s, ' ', %1$s + 0e0)".formatted(column);
            case BITS -> "CAST(" + column + " AS UNSIGNED)";
            default -> column;
        };
    }

    @Override
    public @Nullable String text(ResultSet row, int column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
    }

    /** MySQL finds no TIMESTAMP, not even a zero one, to be less than a time that is outside that type's range. */
    @Override
    public String earliestTime(SourceType type) {
        return type.isInstant() ? "1970-01-01 00:00:01" : JdbcDialect.super.earliestTime(type);
    }

    /** The server refuses a second statement itself, but would write a result to its disk. */
    @Override
    public boolean doesMoreThanRead(JdbcSession session, String query) {
        return WRITES_FILE.matcher(query).find();
    }
}

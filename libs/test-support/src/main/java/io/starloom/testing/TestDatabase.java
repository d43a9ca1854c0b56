package io.starloom.testing;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A database on a {@link DatabaseServer}. In its SQL, double quotes enclose a name on both servers. */
public record TestDatabase(String url, String username, String password) {
    public Connection connect() throws SQLException {
        Properties settings = new Properties();
        settings.setProperty("user", username);
        settings.setProperty("password", password);
        if (!url.startsWith("jdbc:mysql:")) {
            // A statement that is prepared under a name would stay in a pooled session.
            settings.setProperty("prepareThreshold", "0");
            return new org.postgresql.Driver().connect(url, settings);
        }
        settings.setProperty("useInformationSchema", "false");
        settings.setProperty("allowMultiQueries", "true");
        settings.setProperty("sessionVariables", "sql_mode='ANSI_QUOTES,NO_BACKSLASH_ESCAPES'");
        return new com.mysql.cj.jdbc.Driver().connect(url, settings);
    }

    /** Runs statements that are separated by semicolons. */
    public TestDatabase execute(String sql) {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
            return this;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A query's rows, each as its values with {@code |} between them. */
    public List<String> rows(String sql) {
        try (Connection connection = connect()) {
            return rows(connection, sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<String> rows(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            List<String> rows = new ArrayList<>();
            while (result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row.toString());
            }
            return rows;
        }
    }

    /** All that a client of PostgreSQL can have left in the session that this gets, and which session that is. */
    public List<String> sessionState() {
        return rows("""
                SELECT 'session ' || pg_backend_pid()
                UNION ALL SELECT name || ' = ' || setting FROM pg_settings
                UNION ALL SELECT 'prepared ' || statement FROM pg_prepared_statements
                UNION ALL SELECT 'temporary ' || relname FROM pg_class WHERE relpersistence = 't'
                UNION ALL SELECT 'lock ' || objid FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()
                """);
    }

    /** The settings that make this database a named connection. */
    public Map<String, String> settings(String name) {
        String prefix = "starloom.databases." + name;
        return Map.of(prefix + ".url", url, prefix + ".username", username, prefix + ".password", password);
    }

    /** The same as environment variables. */
    public Map<String, String> environment(String name) {
        return settings(name).entrySet().stream()
                .collect(Collectors.toMap(
                        setting -> setting.getKey().toUpperCase(Locale.ROOT).replaceAll("\\W", "_"),
                        Map.Entry::getValue));
    }
}

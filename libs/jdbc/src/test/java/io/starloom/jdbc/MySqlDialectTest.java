package io.starloom.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class MySqlDialectTest {
    private static final String STATE = "SELECT @@time_zone, @@sql_mode, @@autocommit, @@wait_timeout";

    @Test
    void aClosedSessionIsAsItWasFound() throws SQLException {
        TestDatabase database = DatabaseServer.MARIADB.newDatabase().execute("CREATE TABLE t (n int)");
        try (Connection pooled = database.connect()) {
            List<String> before = TestDatabase.rows(pooled, STATE);

            try (JdbcSession session = new JdbcSession("shop", JdbcDialects.MYSQL, lent(pooled))) {
                session.beginSnapshot();
                session.set("wait_timeout", 77);
                session.set("wait_timeout", 78);
                session.set("sql_mode", "");
                assertThat(TestDatabase.rows(pooled, STATE)).containsExactly("+00:00||0|78");
                assertThatThrownBy(() -> session.execute("INSERT INTO t VALUES (1)"))
                        .hasMessageContaining("READ ONLY");
            }

            assertThat(TestDatabase.rows(pooled, STATE)).isEqualTo(before);
            try (Statement application = pooled.createStatement()) {
                assertThat(application.executeUpdate("INSERT INTO t VALUES (1)"))
                        .isOne();
            }
        }
    }

    /** As from a pool that resets nothing: closing it leaves the session open. */
    private static Connection lent(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                Connection.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) ->
                        method.getName().equals("close") ? null : method.invoke(connection, arguments));
    }
}

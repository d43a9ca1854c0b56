package io.starloom.jdbc;

import java.util.List;

/** The databases that Starloom connects to. */
public final class JdbcDialects {
    public static final JdbcDialect MYSQL = new MySqlDialect();
    public static final JdbcDialect MARIADB = new MariaDbDialect();
    public static final JdbcDialect POSTGRESQL = new PostgreSqlDialect();

    static final List<JdbcDialect> ALL = List.of(MYSQL, MARIADB, POSTGRESQL);

    private JdbcDialects() {}
}

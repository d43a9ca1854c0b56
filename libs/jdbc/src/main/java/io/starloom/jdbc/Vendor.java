package io.starloom.jdbc;

import io.starloom.model.sql.Sql;

/** The make of a server. */
public enum Vendor {
    MYSQL,
    MARIADB,
    POSTGRESQL;

    /** A name as this server reads it, whatever the session's mode. */
    public String quote(String name) {
        return this == POSTGRESQL ? Sql.identifier(name) : '`' + name.replace("`", "``") + '`';
    }
}

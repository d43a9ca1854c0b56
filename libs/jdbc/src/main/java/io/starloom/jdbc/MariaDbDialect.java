package io.starloom.jdbc;

import io.starloom.model.error.StarloomException;
import java.sql.SQLException;

/** MariaDB, which MySQL's driver serves too. */
final class MariaDbDialect extends MySqlDialect {
    private static final int SYNTAX_ERROR = 1064;

    @Override
    public String name() {
        return "mariadb";
    }

    /** MariaDB ignores the order of a subquery that has no limit. */
    @Override
    public String orderedSubquery(JdbcSession session, String query) {
        String limited = "(" + query + "\nLIMIT " + Long.MAX_VALUE + ")";
        try {
            session.execute("SELECT 1 FROM " + limited + " AS q LIMIT 0");
            return limited;
        } catch (StarloomException e) {
            if (e.getCause() instanceof SQLException cause && cause.getErrorCode() == SYNTAX_ERROR) {
                // It has a limit of its own.
                return super.orderedSubquery(session, query);
            }
            throw e;
        }
    }
}

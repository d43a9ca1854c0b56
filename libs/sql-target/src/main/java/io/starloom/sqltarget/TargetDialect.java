package io.starloom.sqltarget;

import io.starloom.jdbc.JdbcDialect;
import io.starloom.jdbc.JdbcDialects;
import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.star.MySqlDdl;
import io.starloom.sqltarget.star.PostgreSqlDdl;
import io.starloom.sqltarget.star.StarDdl;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A database that a release can be published to.
 *
 * @param ddl spells its tables and views
 * @param target takes a session over, given how long readers may keep tables from being swapped
 */
record TargetDialect(
        JdbcDialect jdbc,
        Function<StarDdl.Naming, StarDdl> ddl,
        BiFunction<JdbcSession, Duration, TargetDatabase> target) {
    static final List<TargetDialect> ALL = List.of(
            new TargetDialect(JdbcDialects.MYSQL, MySqlDdl::forMySql, MySqlTarget::new),
            new TargetDialect(JdbcDialects.MARIADB, MySqlDdl::forMariaDb, MySqlTarget::new),
            new TargetDialect(JdbcDialects.POSTGRESQL, PostgreSqlDdl::new, PostgreSqlTarget::new));

    static TargetDialect of(JdbcSession session) {
        return ALL.stream()
                .filter(dialect -> dialect.jdbc().equals(session.dialect()))
                .findFirst()
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.DATABASE_REFUSED,
                        "The database \"%s\" is %s, which Starloom reads but cannot publish to."
                                .formatted(session.name(), session.dialect().name())));
    }
}

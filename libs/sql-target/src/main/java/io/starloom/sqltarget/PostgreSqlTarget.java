package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.identifier;

import io.starloom.jdbc.JdbcSession;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarTable;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.postgresql.PGConnection;

/**
 * PostgreSQL. A publication is one transaction, with its lock and its DDL, so it holds through a pooler. All is done
 * before the catalog commits, and only a COMMIT after.
 */
final class PostgreSqlTarget extends TargetDatabase {
    /** The schema that is published to. */
    static final String HERE = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

    private static final int COPY_BUFFER_BYTES = 1 << 16;

    /** The first five tries end before the usual deadlock_timeout, so that they yield to a reader that they block. */
    private static final int LOCK_WAIT_MILLIS = 30;

    /** A statement's time ran out, or a deadlock. */
    private static final Set<String> BUSY = Set.of("57014", "40P01");

    PostgreSqlTarget(JdbcSession session, Duration patience) {
        super(session, patience);
    }

    @Override
    void lock() {
        session.begin();
        session.set("standard_conforming_strings", "on");
        session.set("statement_timeout", 0);
        session.set("lock_timeout", LOCK_WAIT.toMillis());
        session.set("idle_in_transaction_session_timeout", LONGEST_SILENCE.toMillis());
        // Starloom 1.0 has another key, and may have left its lock in a pooled session.
        session.execute("SELECT pg_advisory_xact_lock(hashtext('starloom publication'), hashtext(current_schema()))");
    }

    @Override
    void confirmLock() {
        // It ends only with the transaction, and so with all that was done under it.
    }

    @Override
    List<Relation> relations() {
        return relations("""
                SELECT relname, relkind = 'v', coalesce(obj_description(oid, 'pg_class'), '')
                FROM pg_class
                WHERE relnamespace = %s
                """.formatted(HERE));
    }

    @Override
    List<Dependency> foreignKeys() {
        return among("SELECT conrelid, 'has a foreign key to', confrelid FROM pg_constraint WHERE contype = 'f'");
    }

    /** A subscriber would not notice that a replicated table had been replaced. */
    @Override
    List<Dependency> bindings() {
        List<Dependency> bindings = new ArrayList<>(among("""
                SELECT ev_class, CASE rulename WHEN '_RETURN' THEN 'is a view of' ELSE 'has a rule that uses' END, refobjid
                FROM pg_depend JOIN pg_rewrite ON pg_rewrite.oid = objid
                WHERE classid = 'pg_rewrite'::regclass AND refclassid = 'pg_class'::regclass
                UNION
                SELECT polrelid, 'has a policy that reads', refobjid
                FROM pg_depend JOIN pg_policy ON pg_policy.oid = objid
                WHERE classid = 'pg_policy'::regclass AND refclassid = 'pg_class'::regclass
                """));
        bindings.addAll(dependencies("""
                SELECT 'the publication ' || pubname, 'replicates', relname
                FROM pg_publication_rel
                JOIN pg_publication ON pg_publication.oid = prpubid
                JOIN pg_class ON pg_class.oid = prrelid
                WHERE relnamespace = %s
                """.formatted(HERE)));
        return bindings;
    }

    private List<Dependency> among(String pairs) {
        return dependencies("""
                SELECT concat(nullif(nspname, current_schema()) || '.', dependent.relname), verb, needed.relname
                FROM (%s) pair (dependent, verb, needed)
                JOIN pg_class dependent ON dependent.oid = pair.dependent
                JOIN pg_namespace ON pg_namespace.oid = dependent.relnamespace
                JOIN pg_class needed ON needed.oid = pair.needed
                WHERE needed.relnamespace = %s
                """.formatted(pairs, HERE));
    }

    @Override
    void beginIncrement() {
        session.execute("SAVEPOINT increment");
        session.execute("SET CONSTRAINTS ALL DEFERRED");
    }

    @Override
    void abandonIncrement() {
        session.execute("ROLLBACK TO increment");
    }

    @Override
    void checkIncrement() {
        session.execute("SET CONSTRAINTS ALL IMMEDIATE");
    }

    /** Without FREEZE, a reader whose snapshot is older than the swap would find the new tables empty. */
    @Override
    long load(String table, RowsToLoad rows, boolean fresh) {
        String copy = "COPY %s FROM STDIN (FORMAT csv, NULL 'NULL', FREEZE %s)".formatted(table, fresh);
        return session.with(connection -> {
            try (InputStream csv = Files.newInputStream(rows.csv())) {
                return connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy, csv, COPY_BUFFER_BYTES);
            }
        });
    }

    @Override
    Runnable replace(
            TargetContents contents,
            PublishedStar star,
            ReleaseMarker marker,
            StagingTables staging,
            Consumer<String> notes) {
        PublishedStar whole = star.with(marker.table(contents.owner()));
        staging.fill(whole, "ANALYZE ");
        lockTables(contents.owned());
        PostgreSqlAccessRules rules = PostgreSqlAccessRules.detach(session, Relation.names(contents.owned()));
        drop(contents.owned());
        for (StarTable table : whole.tables()) {
            session.execute(
                    "ALTER TABLE %s RENAME TO %s".formatted(staging.ddl().name(table.name()), live.name(table.name())));
        }
        star.views().forEach(view -> session.execute(live.create(view)));
        rules.attach(whole.names(), notes);
        return session::commit;
    }

    private void lockTables(List<Relation> relations) {
        if (relations.isEmpty()) {
            return;
        }
        // Locking a view would need its owner to be able to lock the tables. An ALTER that changes nothing does not.
        List<String> locks = new ArrayList<>();
        relations.stream()
                .filter(Relation::view)
                .forEach(view -> locks.add("ALTER VIEW " + identifier(view.name()) + " RESET (check_option)"));
        locks.add("LOCK TABLE "
                + quoted(relations.stream().filter(relation -> !relation.view()).toList()));
        session.execute("SAVEPOINT unlocked");
        betweenReaders(
                attempt -> {
                    session.execute("ROLLBACK TO unlocked");
                    session.execute("SET LOCAL statement_timeout = " + attempt * attempt * LOCK_WAIT_MILLIS);
                    locks.forEach(session::execute);
                    session.execute("SET LOCAL statement_timeout = 0");
                },
                failure -> BUSY.contains(failure.getSQLState()));
    }
}

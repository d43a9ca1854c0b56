package io.starloom.sqltarget;

import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.star.FlatView;
import io.starloom.sqltarget.star.MySqlDdl;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarTable;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** MySQL and MariaDB. Their DDL is in no transaction, but one {@code RENAME TABLE} is whole or not at all. */
final class MySqlTarget extends TargetDatabase {
    private static final String RETIRED = "_starloom_old_";

    /** A lock's wait ran out, or a deadlock. */
    private static final Set<Integer> BUSY = Set.of(1205, 1213);

    private final MySqlLoader loader;
    private final MySqlPublishingLock lock;

    MySqlTarget(JdbcSession session, Duration patience) {
        super(session, patience);
        this.loader = new MySqlLoader(session);
        this.lock = new MySqlPublishingLock(session);
    }

    @Override
    void lock() {
        session.set("sql_mode", MySqlDdl.SQL_MODE);
        // A release's keys are whole already. Checking them again would make adding a foreign key copy its table.
        session.set("foreign_key_checks", 0);
        session.set("wait_timeout", LONGEST_SILENCE.toSeconds());
        lock.acquire();
        dropLeftovers();
    }

    @Override
    void confirmLock() {
        lock.confirm();
    }

    private void dropLeftovers() {
        drop(relations().stream()
                .filter(relation -> Stream.of(STAGING, RETIRED).anyMatch(relation.name()::startsWith))
                .filter(relation -> relation.view() || relation.has(TableOwner.STAMP))
                .toList());
    }

    @Override
    List<Relation> relations() {
        return relations("""
                SELECT table_name, table_type = 'VIEW', coalesce(table_comment, '')
                FROM information_schema.tables
                WHERE table_schema = DATABASE()
                """);
    }

    @Override
    List<Dependency> foreignKeys() {
        return dependencies("""
                SELECT if(constraint_schema = DATABASE(), table_name, concat(constraint_schema, '.', table_name)),
                    'has a foreign key to', referenced_table_name
                FROM information_schema.referential_constraints
                WHERE unique_constraint_schema = DATABASE()
                """);
    }

    /** Views and grants go by a table's name, and so need nothing. Triggers and history would leave with the table. */
    @Override
    List<Dependency> bindings() {
        return dependencies("""
                SELECT concat('the trigger ', trigger_name), 'is on', event_object_table
                FROM information_schema.triggers
                WHERE event_object_schema = DATABASE()
                UNION ALL
                SELECT 'system versioning', 'keeps the history of', table_name
                FROM information_schema.tables
                WHERE table_schema = DATABASE() AND table_type = 'SYSTEM VERSIONED'
                """);
    }

    @Override
    void beginIncrement() {
        session.begin();
    }

    @Override
    void abandonIncrement() {
        session.rollback();
    }

    @Override
    void checkIncrement() {
        // Nothing is deferred.
    }

    @Override
    long load(String table, RowsToLoad rows, boolean fresh) {
        return loader.load(table, rows);
    }

    @Override
    Runnable replace(
            TargetContents contents,
            PublishedStar star,
            ReleaseMarker marker,
            StagingTables staging,
            Consumer<String> notes) {
        PublishedStar whole = star.with(marker.unfinished().table(contents.owner()));
        List<String> tables = whole.tables().stream().map(StarTable::name).toList();
        List<String> views = star.views().stream().map(FlatView::name).toList();
        List<String> leaving = Relation.names(contents.owned()).stream()
                .filter(name -> !views.contains(name))
                .toList();
        try {
            staging.fill(whole, "ANALYZE TABLE ");
            // What could stop the swap must show before the catalog commits: a missing right, or a reader that stays.
            star.views().forEach(view -> execute(staging.ddl().create(view)));
            if (!leaving.isEmpty()) {
                rename(moves(leaving, "", RETIRED), moves(leaving, RETIRED, ""));
            }
        } catch (StarloomException e) {
            if (e.code() != ErrorCode.CANCELLED && e.code() != ErrorCode.DATABASE_UNAVAILABLE) {
                dropLeftovers();
            }
            throw e;
        }
        return () -> {
            rename(moves(leaving, "", RETIRED), moves(tables, STAGING, ""));
            // A view cannot be made before its columns exist. Until then the old one shows the new tables.
            star.views().forEach(view -> exclusively(live.create(view)));
            execute(marker.finish(live.name(contents.owner().marker())));
            dropLeftovers();
        };
    }

    private Stream<String> moves(List<String> names, String fromPrefix, String toPrefix) {
        return names.stream().map(name -> live.name(fromPrefix + name) + " TO " + live.name(toPrefix + name));
    }

    private void rename(Stream<String> first, Stream<String> then) {
        exclusively(Stream.concat(first, then).collect(joining(", ", "RENAME TABLE ", "")));
    }

    private void exclusively(String statement) {
        betweenReaders(
                attempt -> {
                    session.set("lock_wait_timeout", attempt);
                    execute(statement);
                },
                failure -> BUSY.contains(failure.getErrorCode()));
    }
}

package io.starloom.sqltarget;

import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarDdl;
import io.starloom.sqltarget.star.StarTable;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/** All that differs between databases when a release is published. */
abstract class TargetDatabase {
    /** Goes before the name of a table that is being filled. */
    static final String STAGING = "_starloom_new_";

    /** How long to wait for another publication in the same database. */
    static final Duration LOCK_WAIT = Duration.ofHours(6);

    /** After this long without a word, the server ends the session of a publisher whose machine has vanished. */
    static final Duration LONGEST_SILENCE = Duration.ofHours(1);

    final JdbcSession session;
    final StarDdl live;
    private final Duration patience;

    record Relation(String name, boolean view, String comment) {
        static List<String> names(List<Relation> relations) {
            return relations.stream().map(Relation::name).toList();
        }

        boolean has(String stamp) {
            return comment.contains(stamp);
        }
    }

    /**
     * Reads as a sentence.
     *
     * @param dependent with its schema, if that is another one
     */
    record Dependency(String dependent, String verb, String on) {}

    /** @param patience how long readers may keep the tables from being swapped */
    TargetDatabase(JdbcSession session, Duration patience) {
        this.session = session;
        this.live = TargetDialect.of(session).ddl().apply(StarDdl.Naming.PLAIN);
        this.patience = patience;
    }

    /** Sets the session up, and waits until no other publishes in this database. Closing the session ends the lock. */
    abstract void lock();

    /** Fails if the lock has been lost. */
    abstract void confirmLock();

    abstract List<Relation> relations();

    abstract List<Dependency> foreignKeys();

    /** What is bound to a table or a view, and could not be carried over to one that replaces it. */
    abstract List<Dependency> bindings();

    /** Starts a transaction in which rows may come and go in any order. */
    abstract void beginIncrement();

    /** Takes the increment's changes back, and keeps the lock. */
    abstract void abandonIncrement();

    /** Fails if the commit would. */
    abstract void checkIncrement();

    /**
     * Adds rows, and fails if the server changes a value.
     *
     * @param fresh whether the table was made for this load
     * @return how many the server took
     */
    abstract long load(String table, RowsToLoad rows, boolean fresh);

    /**
     * Fills staging tables, and gives the step that puts them in the place of the owner's. Readers see only that step.
     *
     * @param notes gets a phrase on anything else that readers will notice
     */
    abstract Runnable replace(
            TargetContents contents,
            PublishedStar star,
            ReleaseMarker marker,
            StagingTables staging,
            Consumer<String> notes);

    /** For a statement that would harm another publication. */
    final void execute(String sql) {
        confirmLock();
        session.execute(sql);
    }

    /** Whether the rows were all taken. */
    final boolean add(StarDdl copy, StarTable table, RowsToLoad rows, boolean fresh) {
        confirmLock();
        try {
            return load(copy.name(table.name()), rows, fresh) == rows.count();
        } catch (StarloomException e) {
            throw e.code() == ErrorCode.DATABASE_REFUSED || e.code() == ErrorCode.VALUE_OUT_OF_RANGE
                    ? new StarloomException(
                            e.code(),
                            "Cannot load " + table.name() + ". "
                                    + e.getMessage().replace(STAGING, ""),
                            e)
                    : e;
        }
    }

    /**
     * Repeats a step that needs tables to itself. New readers queue behind it, so each try waits only briefly.
     *
     * @param step is given the number of the try, from 1
     */
    final void betweenReaders(IntConsumer step, Predicate<SQLException> busy) {
        Instant limit = Instant.now().plus(patience);
        for (int attempt = 1; ; attempt++) {
            try {
                step.accept(attempt);
                return;
            } catch (StarloomException e) {
                if (!causedBy(e, busy)) {
                    throw e;
                }
                if (Instant.now().isAfter(limit)) {
                    throw new StarloomException(
                            ErrorCode.TIMED_OUT,
                            ("A query or an open transaction in the database \"%s\" kept the tables from being swapped"
                                            + " for %s seconds. End it, or raise starloom.load.reader-patience.")
                                    .formatted(session.name(), patience.toSeconds()),
                            e);
                }
            }
        }
    }

    static boolean causedBy(StarloomException failure, Predicate<SQLException> test) {
        return failure.code() == ErrorCode.DATABASE_REFUSED
                && failure.getCause() instanceof SQLException cause
                && test.test(cause);
    }

    final void drop(List<Relation> relations) {
        for (boolean views : List.of(true, false)) {
            List<Relation> some = relations.stream()
                    .filter(relation -> relation.view() == views)
                    .toList();
            if (!some.isEmpty()) {
                execute((views ? "DROP VIEW " : "DROP TABLE ") + quoted(some));
            }
        }
    }

    final String quoted(List<Relation> relations) {
        return Relation.names(relations).stream().map(session.dialect()::quote).collect(joining(", "));
    }

    final List<Relation> relations(String sql) {
        return session.list(sql, row -> new Relation(row.getString(1), row.getBoolean(2), row.getString(3)));
    }

    final List<Dependency> dependencies(String sql) {
        return session.list(sql, row -> new Dependency(row.getString(1), row.getString(2), row.getString(3)));
    }
}

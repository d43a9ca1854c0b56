package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.Fingerprint;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Keeps other publishers out of a MySQL database until the session is closed.
 *
 * <p>A named lock does that on one server, and ends with a killed publisher's session. Galera does not replicate it, so
 * there the publisher also takes a lease: the one row of a table, which only one node's transaction can insert.
 */
final class MySqlPublishingLock {
    private static final String LEASES = "_starloom_lock";

    /** A lease that has not been renewed for this long is taken for a killed publisher's. */
    private static final Duration LEASE = Duration.ofMinutes(10);

    /** How Galera tells the loser of two conflicting transactions. */
    private static final int CONFLICT = 1213;

    private final JdbcSession session;
    private final String holder = literal(UUID.randomUUID().toString());
    private String name = "";
    private boolean leased;

    MySqlPublishingLock(JdbcSession session) {
        this.session = session;
    }

    void acquire() {
        name = literal(
                "starloom " + Fingerprint.of(session.text("SELECT DATABASE()")).substring(0, 32));
        if (session.number("SELECT GET_LOCK(%s, %s)".formatted(name, TargetDatabase.LOCK_WAIT.toSeconds())) != 1) {
            throw timedOut();
        }
        session.runAtClose("DO RELEASE_LOCK(" + name + ")");
        session.list("SHOW GLOBAL STATUS LIKE 'wsrep_gcomm_uuid'", row -> row.getString(2)).stream()
                .filter(node -> !node.isEmpty())
                .findFirst()
                .ifPresent(this::lease);
        confirm();
    }

    private void lease(String node) {
        // Even with IF NOT EXISTS, Galera would end the transaction of a publisher that has the table open.
        if (session.list("SHOW TABLES LIKE " + literal(LEASES), row -> row.getString(1))
                .isEmpty()) {
            session.execute("""
                    CREATE TABLE IF NOT EXISTS %s (
                        id INT PRIMARY KEY, node CHAR(36) NOT NULL, holder CHAR(36) NOT NULL, renewed_at DATETIME(6) NOT NULL
                    ) ENGINE = InnoDB COMMENT 'Has a row while Starloom publishes'
                    """.formatted(LEASES));
        }
        session.runAtClose("DELETE FROM %s WHERE holder = %s".formatted(LEASES, holder));
        Instant limit = Instant.now().plus(TargetDatabase.LOCK_WAIT);
        while (!tryLease(literal(node))) {
            if (Instant.now().isAfter(limit)) {
                throw timedOut();
            }
            // On the server, so that cancelling the session ends the wait.
            session.execute("DO SLEEP(1)");
        }
        leased = true;
    }

    /** A lease that was taken through this node is a killed publisher's, since the named lock was free. */
    private boolean tryLease(String node) {
        try {
            session.execute("DELETE FROM %s WHERE node = %s OR renewed_at < UTC_TIMESTAMP() - INTERVAL %s SECOND"
                    .formatted(LEASES, node, LEASE.toSeconds()));
            return session.execute("INSERT IGNORE INTO %s VALUES (1, %s, %s, UTC_TIMESTAMP(6))"
                            .formatted(LEASES, node, holder))
                    == 1;
        } catch (StarloomException e) {
            if (TargetDatabase.causedBy(e, failure -> failure.getErrorCode() == CONFLICT)) {
                return false;
            }
            throw e;
        }
    }

    /** Renews the lease. Fails if another publisher could be at work. */
    void confirm() {
        if (session.number("SELECT IS_USED_LOCK(%s) = CONNECTION_ID()".formatted(name)) != 1) {
            throw new StarloomException(
                    ErrorCode.DATABASE_REFUSED,
                    ("The database \"%s\" did not keep Starloom's lock from one statement to the next, as happens behind"
                                    + " a proxy that shares sessions. Publish through a direct connection.")
                            .formatted(session.name()));
        }
        if (leased
                && session.execute("UPDATE %s SET renewed_at = UTC_TIMESTAMP(6) WHERE holder = %s"
                                .formatted(LEASES, holder))
                        != 1) {
            throw new StarloomException(
                    ErrorCode.BUSY,
                    ("A publication through another node of the database \"%s\" took over, as one step of this one took"
                                    + " more than %s minutes. Try again, or send all publishers to one node.")
                            .formatted(session.name(), LEASE.toMinutes()));
        }
    }

    private StarloomException timedOut() {
        return new StarloomException(
                ErrorCode.TIMED_OUT, "Another publication in the database \"" + session.name() + "\" did not end.");
    }
}

package io.starloom.sqltarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Context;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One publication at a time, however the database is reached. */
@Tag("slow")
class PublishingLockTest {
    private static final String WAITING_ON_MYSQL =
            "SELECT 1 FROM information_schema.processlist WHERE db = DATABASE() AND state = 'User lock'";
    private static final String WAITING_ON_POSTGRESQL =
            "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND NOT granted";
    private static final String ANOTHER_NODE = "REPLACE INTO _starloom_lock VALUES (1, 'another', 'another', %s)";

    @TempDir
    Path home;

    enum Route {
        MARIADB,
        GALERA,
        POSTGRESQL,
        PGBOUNCER;

        TestDatabase newDatabase() {
            return switch (this) {
                case MARIADB -> DatabaseServer.MARIADB.newDatabase();
                case GALERA -> DatabaseServer.newGaleraDatabase();
                case POSTGRESQL -> DatabaseServer.POSTGRESQL.newDatabase();
                case PGBOUNCER -> DatabaseServer.throughPgBouncer(POSTGRESQL.newDatabase());
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSecondPublicationWaitsForTheFirstAndThenSeesItsRelease(Route route) throws Exception {
        TestDatabase database = route.newDatabase();
        SalesTarget target = new SalesTarget(database, home);
        String waiting = database.url().contains("mysql") ? WAITING_ON_MYSQL : WAITING_ON_POSTGRESQL;
        CompletableFuture<Boolean> second;
        try (Publication first = target.open()) {
            second = findsEarlierRelease(target);
            awaitEither(second, () -> !database.rows(waiting).isEmpty());
            target.prepare(first, 2, true).show().run();
        }

        assertThat(second.get(1, TimeUnit.MINUTES)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aPublicationWhoseConnectionIsCutHoldsUpNoOther(Route route) throws Exception {
        SalesTarget target = new SalesTarget(route.newDatabase(), home);
        try (Context.CancellableContext doomed = Context.current().withCancellation();
                Publication first = doomed.call(target::open)) {
            target.prepare(first, 2, true);
            doomed.cancel(null);

            assertThat(findsEarlierRelease(target).get(1, TimeUnit.MINUTES)).isFalse();
        }
    }

    @Test
    void onGaleraAPublicationThroughAnotherNodeIsWaitedForUntilItsLeaseRunsOut() throws Exception {
        TestDatabase database = Route.GALERA.newDatabase();
        SalesTarget target = new SalesTarget(database, home);
        target.fullLoad(2);
        assertThat(database.rows("SELECT * FROM _starloom_lock")).isEmpty();
        database.execute(ANOTHER_NODE.formatted("UTC_TIMESTAMP()"));

        CompletableFuture<Boolean> next = findsEarlierRelease(target);
        awaitEither(
                next,
                () -> !database.rows(WAITING_ON_MYSQL.replace("User lock", "User sleep"))
                        .isEmpty());
        assertThat(next).isNotDone();
        database.execute(ANOTHER_NODE.formatted("UTC_TIMESTAMP() - INTERVAL 11 MINUTE"));

        assertThat(next.get(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void onGaleraAPublicationThatHasLostItsLeaseChangesNothing() {
        TestDatabase database = Route.GALERA.newDatabase();
        SalesTarget target = new SalesTarget(database, home);
        target.fullLoad(2);

        try (Publication slow = target.open()) {
            Publication.Prepared prepared = target.prepare(slow, 3, true);
            database.execute(ANOTHER_NODE.formatted("UTC_TIMESTAMP()"));
            assertThatThrownBy(prepared.show()::run).hasMessageContaining("through another node");
        }

        assertThat(database.rows("SELECT sum(amount) FROM flat_sale")).containsExactly("3");
        assertThat(database.rows("SELECT node FROM _starloom_lock")).containsExactly("another");
    }

    private static CompletableFuture<Boolean> findsEarlierRelease(SalesTarget target) {
        return CompletableFuture.supplyAsync(() -> {
            try (Publication publication = target.open()) {
                return publication.hasEarlierRelease();
            }
        });
    }

    private static void awaitEither(CompletableFuture<?> end, BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; tries < 3_000 && !end.isDone() && !condition.getAsBoolean(); tries++) {
            Thread.sleep(20);
        }
    }
}

package io.starloom.e2e.targets;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The one Starloom server of these tests. Connections are set at its start, so it has a stock of empty databases. */
final class PublishingServer {
    private static final int STOCK = 18;
    private static PublishingServer shared;

    private final Map<DatabaseServer, Deque<Target>> stock = new EnumMap<>(DatabaseServer.class);
    private final Cli cli;
    private PackagedServer server;

    /** @param proxy stands between Starloom and the database */
    record Target(String connection, TestDatabase database, StatementProxy proxy) {}

    private PublishingServer() throws IOException, InterruptedException {
        Map<String, String> environment =
                new HashMap<>(Map.of("STARLOOM_LOAD_READER_PATIENCE", "1s", "STARLOOM_LOAD_PARALLEL_RUNS", "4"));
        for (DatabaseServer make : DatabaseServer.values()) {
            stock.put(make, new ArrayDeque<>());
            for (int number = 0; number < STOCK; number++) {
                TestDatabase database = make.newDatabase();
                Target target = new Target(
                        make.name().toLowerCase(Locale.ROOT) + number, database, new StatementProxy(database));
                grant(make, database, number == 0);
                environment.putAll(new TestDatabase(target.proxy().url(), "publisher", database.password())
                        .environment(target.connection()));
                stock.get(make).add(target);
            }
        }
        // The load files' path goes to the server and comes back.
        cli = new Cli(Checkout.scratch("l'entrepôt"), environment);
        restart();
    }

    /** No more rights than the docs ask for. */
    private static void grant(DatabaseServer make, TestDatabase database, boolean first) {
        boolean postgres = make == DatabaseServer.POSTGRESQL;
        if (first) {
            database.execute("CREATE USER publisher %s '%s'"
                    .formatted(postgres ? "PASSWORD" : "IDENTIFIED BY", database.password()));
        }
        database.execute(
                postgres
                        ? "GRANT USAGE, CREATE ON SCHEMA public TO publisher"
                        : "GRANT SELECT, INSERT, UPDATE, DELETE, CREATE, DROP, ALTER, INDEX, REFERENCES, CREATE VIEW ON * TO publisher");
    }

    static PublishingServer shared() throws IOException, InterruptedException {
        if (shared == null) {
            shared = new PublishingServer();
        }
        return shared;
    }

    PackagedServer server() {
        return server;
    }

    void restart() throws IOException, InterruptedException {
        server = PackagedServer.start(cli, "serve");
    }

    Target target(DatabaseServer make) {
        return stock.get(make).remove();
    }

    IssueModel issueModel(DatabaseServer make) {
        return issueModel(target(make));
    }

    IssueModel issueModel(Target target) {
        return new IssueModel(server.newModel(), target.connection(), target.database()).save(IssueModel.MODEL);
    }

    /** The same model, on the server as it is after a restart. */
    IssueModel again(IssueModel issueModel) {
        return new IssueModel(
                new ModelClient(server.address(), issueModel.client().name()),
                issueModel.connection(),
                issueModel.database());
    }
}

package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.testing.DatabaseServer;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A reader that asks in a loop sees each release whole, in order, and nothing else. */
class WholeReleasesIT {
    /** The statements that fill the fact's table, and those that follow the catalog's commit. */
    private static final String LOADING = "(LOAD DATA.*|INSERT INTO .|COPY .)(_starloom_new_)?fact_issue";

    private static final String SHOWING = "RENAME TABLE.*_starloom_new_|COMMIT(?!TED)";

    private final List<String> expected = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void duringFullLoadsIncrementsAndRollbacks(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(make);
        issueModel.upload("0,2024-03-01,bug,core,5").run();
        try (PollingReader committed = new PollingReader(
                        issueModel.database(), Connection.TRANSACTION_READ_COMMITTED, issueModel.summary());
                PollingReader repeatable = reader(issueModel)) {
            PollingReader[] readers = {committed, repeatable};
            sees("1|5|1|1", readers);
            String[] many = IntStream.rangeClosed(1, 12_000)
                    .mapToObj(id -> id + ",2024-03-05,idea,web,1")
                    .toArray(String[]::new);
            assertThat(issueModel.upload(many).run()).contains("rows loaded");
            sees("2|12005|12001|2", readers);
            // The label gets a version, and a fact is replaced.
            assertThat(issueModel.upload("0,2024-03-09,bug,web,6").run()).contains("3 rows written, 2 taken out");
            sees("3|12006|12001|3", readers);
            ModelClient.ok(issueModel.rollback(2));
            sees("2|12005|12001|2", readers);
            ModelClient.ok(issueModel.rollback(1));
            sees("1|5|1|1", readers);
        }
    }

    @ParameterizedTest
    @EnumSource
    void whenTheDatabaseIsKilled(DatabaseServer make) throws Exception {
        PublishingServer.Target target = PublishingServer.shared().target(make);
        IssueModel issueModel = PublishingServer.shared().issueModel(target);
        issueModel.upload("1,2024-03-01,bug,core,5").run();
        try (PollingReader reader = reader(issueModel)) {
            sees("1|5|1|1", reader);
            issueModel.upload("2,2024-03-02,idea,web,2");
            CompletableFuture<Void> loading = target.proxy().on(LOADING, make::kill);
            issueModel.assertRunFails("{}", "DATABASE_UNAVAILABLE", "was lost");
            assertThat(loading).isDone();
            issueModel.assertRunFails("{}", "DATABASE_UNAVAILABLE", "cannot be reached");
            assertThat(issueModel.rollback(1).statusCode()).isEqualTo(503);
            make.start();
            issueModel.assertBothSidesHave(1, 5);

            CompletableFuture<Void> showing = target.proxy().on(SHOWING, make::kill);
            assertThat(issueModel.run(IssueModel.REBUILD)).contains("Release 2 is current", "may not show it yet");
            assertThat(showing).isDone();
            make.start();
            sees("2|7|2|2", reader);
        } finally {
            make.start();
        }
    }

    @ParameterizedTest
    @EnumSource
    void whenARunIsCancelledWhileTheDatabaseDoesNotAnswer(DatabaseServer make) throws Exception {
        PublishingServer.Target target = PublishingServer.shared().target(make);
        IssueModel issueModel = PublishingServer.shared().issueModel(target);
        issueModel.upload("1,2024-03-01,bug,core,5").run();
        CompletableFuture<Void> over = new CompletableFuture<>();
        try {
            CompletableFuture<Void> stuck = target.proxy().on(LOADING, over::join);
            JsonNode run = ModelClient.ok(
                    issueModel.upload("2,2024-03-02,idea,web,2").client().post("/runs", IssueModel.REBUILD));
            stuck.get(3, TimeUnit.MINUTES);
            ModelClient.ok(issueModel.client().post("/runs/" + run.get("id") + "/cancel", ""));
            assertThat(issueModel.client().awaitEnd(run).get("state").asText()).isEqualTo("cancelled");
        } finally {
            over.complete(null);
        }
        issueModel.assertBothSidesHave(1, 5);
        issueModel.run();
        issueModel.assertBothSidesHave(2, 7);
    }

    /** One crash meets four runs: on each server, one that is loading and one that has committed in the catalog. */
    @Test
    void whenStarloomIsKilled() throws Exception {
        record Victim(IssueModel issueModel, PollingReader reader, List<String> tables, String statement) {}
        PublishingServer publisher = PublishingServer.shared();
        CompletableFuture<Void> killed = new CompletableFuture<>();
        List<Victim> victims = new ArrayList<>();
        try {
            for (DatabaseServer make : DatabaseServer.values()) {
                for (String statement : List.of(LOADING, SHOWING)) {
                    PublishingServer.Target target = publisher.target(make);
                    IssueModel issueModel = publisher.issueModel(target);
                    issueModel.upload("1,2024-03-01,bug,core,5").run();
                    victims.add(new Victim(
                            issueModel, reader(issueModel), new TargetMetadata(target.database()).tables(), statement));

                    CompletableFuture<Void> reached = target.proxy().on(statement, killed::join);
                    ModelClient.ok(issueModel
                            .upload("2,2024-03-02,idea,web,2")
                            .client()
                            .post("/runs", IssueModel.REBUILD));
                    reached.get(3, TimeUnit.MINUTES);
                }
            }
            publisher.server().program().kill();
            killed.complete(null);
            victims.forEach(
                    victim -> assertThat(victim.reader().await("1|5|1|1")).containsExactly("1|5|1|1"));

            publisher.restart();
            for (Victim victim : victims) {
                IssueModel issueModel = publisher.again(victim.issueModel());
                if (victim.statement().equals(LOADING)) {
                    issueModel.assertBothSidesHave(1, 5);
                    issueModel.run();
                }
                assertThat(victim.reader().await("2|7|2|2")).containsExactly("1|5|1|1", "2|7|2|2");
                assertThat(issueModel.run()).contains("Nothing is new").doesNotContain("has release");
                assertThat(new TargetMetadata(issueModel.database()).tables()).isEqualTo(victim.tables());
            }
        } finally {
            killed.complete(null);
            victims.forEach(victim -> victim.reader().close());
        }
    }

    private static PollingReader reader(IssueModel issueModel) {
        return new PollingReader(issueModel.database(), Connection.TRANSACTION_REPEATABLE_READ, issueModel.summary());
    }

    private void sees(String answer, PollingReader... readers) {
        expected.add(answer);
        for (PollingReader reader : readers) {
            assertThat(reader.await(answer)).isEqualTo(expected);
        }
    }
}

package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A target that cannot take a release fails the run, and nothing changes on either side. */
class RefusalsIT {
    private static final String FIRST = "1,2024-03-01,bug,core,3";
    private static final String SECOND = "2,2024-03-02,idea,web,4";

    @ParameterizedTest
    @EnumSource
    void whatStarloomDidNotCreateIsNeverTouched(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(make).upload(FIRST);
        TestDatabase database = issueModel.database();
        database.execute("CREATE TABLE dim_team (mine INT); INSERT INTO dim_team VALUES (7)");
        issueModel.assertRunFails("{}", "TABLE_TAKEN", "already has dim_team");
        assertThat(new TargetMetadata(database).tables()).containsExactly("dim_team");

        database.execute("ALTER TABLE dim_team RENAME TO dim_mine");
        issueModel.run();
        database.execute(
                "CREATE TABLE notes (team BIGINT, FOREIGN KEY (team) REFERENCES dim_team (team_tk) ON DELETE CASCADE)");
        issueModel.upload(SECOND).assertRunFails("{}", "TABLE_TAKEN", "notes has a foreign key to dim_team");

        database.execute(
                "DROP TABLE notes; DROP VIEW flat_issue; DROP TABLE fact_issue; CREATE TABLE fact_issue (mine INT)");
        issueModel.assertRunFails("{}", "TABLE_TAKEN", "already has fact_issue");
        assertThat(database.rows("SELECT mine FROM dim_mine")).containsExactly("7");
    }

    @ParameterizedTest
    @EnumSource
    void norIsAnotherModelsOrAnotherWarehouses(DatabaseServer make) throws Exception {
        PublishingServer.Target target = PublishingServer.shared().target(make);
        IssueModel first = PublishingServer.shared().issueModel(target).upload(FIRST);
        first.run();
        PublishingServer.shared()
                .issueModel(target)
                .upload(SECOND)
                .assertRunFails("{}", "TABLE_TAKEN", "already has dim_");

        target.database().execute("UPDATE " + first.marker() + " SET catalog_id = 'another'");
        String handOver = "UPDATE " + first.marker() + " SET catalog_id = ''";
        first.upload(SECOND).assertRunFails("{}", "TABLE_TAKEN", "Another Starloom warehouse", handOver);
        first.assertBothSidesHave(1, 3);

        target.database().execute(handOver);
        first.run();
        first.assertBothSidesHave(2, 7);
    }

    /** MySQL's doubles are finite, and PostgreSQL's text has no NUL. */
    @ParameterizedTest
    @CsvSource({"MARIADB, VALUE_OUT_OF_RANGE, fact_issue, huge", "POSTGRESQL, DATABASE_REFUSED, dim_label, 0x00"})
    void aValueThatTheServerCannotHoldFailsTheRun(DatabaseServer make, String code, String table, String cause)
            throws Exception {
        IssueModel issueModel = PublishingServer.shared()
                .issueModel(make)
                .save(IssueModel.MODEL.replace("attributes: [id]", """
                        attributes: {huge: "CAST(CASE id WHEN 2 THEN '1e308' ELSE '1' END AS double) * 10"}"""))
                .upload(FIRST);
        issueModel.run();
        List<String> tables = new TargetMetadata(issueModel.database()).tables();
        issueModel.client().upload("issues-as-json.csv", """
                {"id": 2, "at": "2024-03-02", "label": "a\\u0000b", "team": "web", "hours": 4}
                """);
        issueModel.assertRunFails("{}", code, "Cannot load " + table, cause);
        issueModel.assertBothSidesHave(1, 3);
        assertThat(new TargetMetadata(issueModel.database()).tables()).isEqualTo(tables);
    }

    @ParameterizedTest
    @EnumSource
    void aReaderThatStaysHoldsUpASwapButNoIncrement(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(make).upload(FIRST);
        issueModel.run();
        List<String> tables = new TargetMetadata(issueModel.database()).tables();
        try (Connection reader = issueModel.database().connect()) {
            reader.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            reader.setAutoCommit(false);
            assertThat(TestDatabase.rows(reader, issueModel.summary())).containsExactly("1|3|1|1");

            issueModel.upload(SECOND).run();
            issueModel.assertRunFails(IssueModel.REBUILD, "TIMED_OUT", "open transaction", "reader-patience");
            assertThat(TestDatabase.rows(reader, issueModel.summary())).containsExactly("1|3|1|1");
        }
        issueModel.assertBothSidesHave(2, 7);
        assertThat(new TargetMetadata(issueModel.database()).tables()).isEqualTo(tables);
    }

    @Test
    void aConnectionThatIsNotConfiguredIsNamed() throws Exception {
        new IssueModel(PublishingServer.shared().server().newModel(), "nowhere", null)
                .save(IssueModel.MODEL)
                .upload(FIRST)
                .assertRunFails("{}", "UNKNOWN_DATABASE", "starloom.databases.nowhere.url");
    }
}

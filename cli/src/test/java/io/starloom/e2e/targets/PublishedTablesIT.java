package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.ModelClient;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the tables and views in a target are like. */
class PublishedTablesIT {
    private static final String VALUES = """
            sources:
              rows:
                inputs: [{file: rows.csv}]
                types: {n: integer, word: text, price: "decimal(30,10)", ratio: double, flag: boolean, day: date, at: timestamp}
            dimensions:
              word: {source: rows, key: {word: word, padded: "word || ' '"}}
            facts:
              Row:
                source: rows
                dimensions:
                  a_role_with_a_name_that_is_longer_than_any_server_would_take_whole: {dimension: word, key: [word, "word || ' '"]}
                  last_word: {dimension: word, key: [word, "word || ' '"]}
                attributes: [n, word, price, ratio, flag, day, at]
              row_last: # With its role, it spells the same as Row with last_word.
                source: rows
                dimensions:
                  word: {key: [word, "word || ' '"]}
              𠮷: # MySQL's names hold no such letter, and those of its foreign keys have no accents.
                source: rows
                dimensions:
                  bán: {dimension: word, key: [word, "word || ' '"]}
                  bàn: {dimension: word, key: [word, "word || ' '"]}
                attributes: {𠮷田: n}
            """;
    private static final List<String> WORDS =
            List.of("NULL", "\\N", "back\\", "it's \"so\", and", "two\nlines\n\\.\nend", "🧵 織", "x".repeat(70_000));

    @ParameterizedTest
    @EnumSource
    void aStarHasKeysIndexesCommentsAndAViewAndTellsCaseAndAccentsApart(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(make);
        issueModel
                .upload("1,2024-03-01,bug,core,1", "2,2024-03-01,Bug,core,2", "3,2024-03-02,búg,web,4")
                .run();
        // A second full load must leave the keys on the new tables, and nothing else behind.
        assertThat(issueModel.run(IssueModel.REBUILD)).contains("has release 2: all 377 rows loaded");

        TargetMetadata metadata = new TargetMetadata(issueModel.database());
        assertThat(metadata.tables())
                .containsExactlyInAnyOrder(
                        "dim_date", "dim_team", "dim_label", "fact_issue", "flat_issue", issueModel.marker());
        assertThat(metadata.foreignKeys())
                .containsExactlyInAnyOrder(
                        "dim_label team_tk dim_team", "fact_issue label_tk dim_label", "fact_issue opened_tk dim_date");
        assertThat(metadata.primaryKey("dim_label")).containsExactly("label_tk");
        assertThat(metadata.indexed("dim_label")).containsExactlyInAnyOrder("label_tk", "name", "team_tk");
        assertThat(metadata.indexed("fact_issue")).containsExactlyInAnyOrder("fact_issue_tk", "label_tk", "opened_tk");
        assertThat(metadata.columns("dim_label", "COLUMN_NAME", "REMARKS")).contains("name The label's name");
        assertThat(
                        issueModel
                                .database()
                                .rows(
                                        "SELECT label_name, label_team_team, opened_day, sum(hours), sum(issues) FROM flat_issue GROUP BY 1, 2, 3"))
                .containsExactlyInAnyOrder("bug|core|1|1|1", "Bug|core|1|2|1", "búg|web|2|4|1");
        assertThat(issueModel.database().rows("SELECT count(*) FROM dim_label WHERE name IN ('bug', 'Bug ')"))
                .containsExactly("1");
    }

    @ParameterizedTest
    @EnumSource
    void everyValueArrivesAsItIs(DatabaseServer make) throws Exception {
        assertValuesArrive(PublishingServer.shared().issueModel(make));
    }

    /** MariaDB comes with {@code local_infile} on, and MySQL with it off. */
    @Test
    void everyValueArrivesByLoadDataAndByInsertsAlike() throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(DatabaseServer.MARIADB);
        issueModel.database().execute("SET GLOBAL local_infile = NOT @@local_infile");
        try {
            assertValuesArrive(issueModel);
        } finally {
            issueModel.database().execute("SET GLOBAL local_infile = NOT @@local_infile");
        }
    }

    static void assertValuesArrive(IssueModel issueModel) {
        StringBuilder csv = new StringBuilder("""
                n,word,price,ratio,flag,day,at
                -9223372036854775807,,-12345678901234567890.0123456789,1.5e300,true,1000-01-01,2024-03-31 02:30:00.000001
                """);
        IntStream.range(0, WORDS.size())
                .forEach(n -> csv.append(n + ",\"" + WORDS.get(n).replace("\"", "\"\"") + "\",,,false,,\n"));
        issueModel.save(VALUES).client().upload("rows.csv", csv.toString());
        issueModel.run();

        TestDatabase database = issueModel.database();
        assertThat(database.rows("SELECT word FROM flat_row WHERE n >= 0 AND NOT flag AND price IS NULL ORDER BY n"))
                .isEqualTo(WORDS);
        assertThat(database.rows("""
                        SELECT n, price FROM fact_row
                        WHERE word IS NULL AND ratio = 1.5e300 AND flag AND day = '1000-01-01' AND at = '2024-03-31 02:30:00.000001'
                        """)).containsExactly("-9223372036854775807|-12345678901234567890.0123456789");
        assertThat(database.rows("SELECT bán_word, bàn_word FROM flat_u20bb7 WHERE u20bb7田 = 0"))
                .containsExactly("NULL|NULL");
        assertThat(new TargetMetadata(database).columns("fact_row", "TYPE_NAME"))
                .map(type -> type.toLowerCase(Locale.ROOT))
                .containsAnyOf("decimal", "numeric")
                .containsAnyOf("datetime", "timestamp");
    }

    @ParameterizedTest
    @EnumSource
    void aPlainSumOfTheLatestLevelsIsRightAfterEachIncrement(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared()
                .issueModel(make)
                .save(IssueModel.MODEL.replace("attributes: [id]", "snapshot: {along: opened, series: [label]}"));
        issueModel
                .upload("1,2024-03-01,bug,core,1", "2,2024-03-02,bug,core,2", "3,2024-03-01,idea,web,40")
                .run();
        assertThat(issueModel.database().rows("SELECT sum(hours) FROM latest_issue"))
                .containsExactly("42");

        assertThat(issueModel.upload("4,2024-03-03,bug,core,7").run()).contains("2 rows written, 1 taken out");
        assertThat(issueModel.database().rows("SELECT sum(hours) FROM latest_issue"))
                .containsExactly("47");
        assertThat(issueModel
                        .client()
                        .query("{\"measures\": [\"hours\"]}")
                        .at("/rows/0/0")
                        .asInt())
                .isEqualTo(47);
    }

    @ParameterizedTest
    @EnumSource
    void aChangedModelAndItsRollbackReachTheTarget(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(make);
        TargetMetadata metadata = new TargetMetadata(issueModel.database());
        issueModel.upload("1,2024-03-01,bug,core,3").run();
        List<String> before = metadata.tables();

        issueModel
                .save(IssueModel.MODEL
                        .replace("  issue:", "  ticket:")
                        .replace("key: [team]}\n  label", "key: {squad: team}}\n  label"))
                .run();
        assertThat(metadata.tables()).contains("fact_ticket").doesNotContain("fact_issue", "flat_issue");
        assertThat(issueModel.database().rows("SELECT label_team_squad, hours FROM flat_ticket"))
                .containsExactly("core|3");

        ModelClient.ok(issueModel.rollback(1));
        assertThat(metadata.tables()).isEqualTo(before);
        issueModel.assertBothSidesHave(1, 3);
    }

    @ParameterizedTest
    @EnumSource
    void tablesThatSomeoneChangedAreLoadedAgain(DatabaseServer make) throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(make);
        issueModel.upload("1,2024-03-01,bug,core,3", "2,2024-03-01,bug,core,4").run();

        issueModel.database().execute("DROP VIEW flat_issue");
        assertThat(issueModel.run()).contains("Nothing is new", "rows loaded");
        issueModel.database().execute("DELETE FROM fact_issue");
        assertThat(issueModel.upload("1,2024-03-02,bug,core,5").run()).contains("rows loaded");
        issueModel.assertBothSidesHave(2, 9);
    }

    @Test
    void onPostgreSqlAReadersRightsAndViewsOutliveAFullLoad() throws Exception {
        IssueModel issueModel = PublishingServer.shared().issueModel(DatabaseServer.POSTGRESQL);
        issueModel.upload("1,2024-03-01,bug,core,3").run();
        issueModel
                .database()
                .execute("CREATE ROLE \"An analyst\"; GRANT SELECT ON flat_issue, dim_label TO \"An analyst\"");
        issueModel.run(IssueModel.REBUILD);
        assertThat(
                        issueModel
                                .database()
                                .rows(
                                        "SELECT table_name FROM information_schema.table_privileges WHERE grantee = 'An analyst'"))
                .containsExactlyInAnyOrder("flat_issue", "dim_label");

        issueModel.database().execute("CREATE VIEW mine AS SELECT sum(hours) FROM flat_issue");
        issueModel
                .upload(IntStream.rangeClosed(2, 12_000)
                        .mapToObj(id -> id + ",2024-03-01,bug,core,1")
                        .toArray(String[]::new))
                .run();
        assertThat(issueModel.database().rows("SELECT * FROM mine")).containsExactly("12002");
        issueModel.assertRunFails(IssueModel.REBUILD, "TABLE_TAKEN", "mine is a view of flat_issue");
    }
}

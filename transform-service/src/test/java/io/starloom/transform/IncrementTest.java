package io.starloom.transform;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Fingerprint;
import io.starloom.model.sql.Dialect;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.release.Warehouse;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.Conflicts;
import io.starloom.rpc.transform.DimensionReport;
import io.starloom.rpc.transform.FactReport;
import io.starloom.rpc.transform.SourceAccount;
import io.starloom.transform.plan.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run costs, what it reports, and what it leaves alone. */
@Tag("slow")
class IncrementTest {
    private static final String PEOPLE = "id,town,at";
    private static final String ORDERS = "no,id,at,amount";

    private TestWarehouse warehouse;

    @BeforeEach
    void load(@TempDir Path home) {
        warehouse = new TestWarehouse(home, """
                sources:
                  people: {inputs: [{file: p}], load: incremental, event_time: at}
                  orders: {inputs: [{file: o}], load: incremental, key: [no], event_time: at, max_rejects: 1}
                dimensions:
                  date: {calendar: day}
                  person: {source: people, key: [id], attributes: [town], track: all}
                facts:
                  sale:
                    source: orders
                    dimensions: {person: {key: [id]}, date: {key: [at]}}
                    measures: {revenue: {sum: amount}}
                """);
        warehouse
                .deliver("people", PEOPLE, "1,Cork,2024-01-01", "2,Bray,2024-01-01")
                .deliver("orders", ORDERS, "10,1,2024-02-01,5", "11,3,2024-02-01,6")
                .run();
    }

    @AfterEach
    void close() {
        warehouse.close();
    }

    @Test
    void theStoredFingerprintOfAWarehouseNeverChanges() {
        assertThat(warehouse.release().getWarehouse().getRecipe())
                .isEqualTo("c1:f28ecee87be79c27536ddbe43eb5d7fba46ef1ea8a390174b3887509c5ddc1d2");
    }

    @Test
    void aFingerprintOfTheFirstReleaseIsWorkedOutAgainFromItsManifest() {
        Manifest.Builder old = warehouse.release().toBuilder();
        old.getWarehouseBuilder().setRecipe(Fingerprint.of("in another form"));

        warehouse.rollBackTo(old.build());
        assertThat(warehouse
                        .deliver("orders", ORDERS, "12,2,2024-03-01,7")
                        .run()
                        .getRebuilt())
                .isFalse();

        warehouse.rollBackTo(old.build());
        assertThat(warehouse
                        .deliver("orders", ORDERS, "12,2,2024-03-01,7.5")
                        .run()
                        .getRebuilt())
                .isTrue();
    }

    @Test
    void aLateRowRewritesOnlyTheFilesOfTheFactsThatItMoves() {
        List<TableFile> first = warehouse.filesOf("fact_sale");
        warehouse.deliver("orders", ORDERS, "12,2,2024-03-01,7").run();
        assertThat(warehouse.filesOf("fact_sale")).hasSize(2).containsAll(first);

        BuildReport report =
                warehouse.deliver("people", PEOPLE, "2,Naas,2024-02-01").run();

        assertThat(warehouse.filesOf("fact_sale")).hasSize(2).containsAll(first);
        assertThat(report.getRebuilt()).isFalse();
        assertThat(report.getFacts(0))
                .isEqualTo(FactReport.newBuilder()
                        .setFact("sale")
                        .setRows(3)
                        .setRowsMoved(1)
                        .putUnknown("person", 1)
                        .build());
        assertThat(warehouse.select("SELECT fact_sale_tk, town FROM fact_sale JOIN dim_person USING (person_tk)"))
                .containsExactly("1 Cork", "2 UNKNOWN", "3 Naas");
    }

    @Test
    void aVersionThatEndsIsNoRepairAndOneThatIsSplitIs() {
        DimensionReport inOrder =
                warehouse.deliver("people", PEOPLE, "1,Naas,2024-05-01").run().getDimensions(0);
        DimensionReport late =
                warehouse.deliver("people", PEOPLE, "1,Trim,2024-03-01").run().getDimensions(0);
        assertThat(List.of(inOrder.getVersionsAdded(), inOrder.getVersionsRepaired()))
                .containsExactly(1L, 0L);
        assertThat(List.of(late.getVersionsAdded(), late.getVersionsRepaired())).containsExactly(1L, 1L);
    }

    @Test
    void rowsThatSayNothingNewRewriteNoTable() {
        List<Table> before = warehouse.release().getWarehouse().getTablesList();
        warehouse
                .deliver("people", PEOPLE, "1,Cork,2024-06-01")
                .deliver("orders", ORDERS, "10,1,2024-01-15,99")
                .run();
        assertThat(warehouse.release().getWarehouse().getTablesList()).isEqualTo(before);
    }

    @Test
    void smallFilesAreJoined() {
        for (int order = 20; order < 29; order++) {
            warehouse.deliver("orders", ORDERS, order + ",1,2024-03-01,1").run();
        }
        assertThat(warehouse.filesOf("fact_sale")).hasSize(2);
        assertThat(warehouse.select("SELECT count(DISTINCT fact_sale_tk), sum(revenue) FROM fact_sale"))
                .containsExactly("11 20");
    }

    @Test
    void aNewLabelKeepsEveryFileAndANewRuleRebuilds() {
        Warehouse before = warehouse.release().getWarehouse();
        warehouse.edit("{sum: amount}", "{sum: amount, label: Takings}");
        assertThat(warehouse.run().getRebuilt()).isFalse();
        assertThat(warehouse.release().getWarehouse()).isEqualTo(before);

        warehouse.edit("sum: amount", "sum: amount * 2");
        assertThat(warehouse.run().getSources(1).getRead()).isEqualTo(2);
        assertThat(warehouse.select("SELECT sum(revenue) FROM fact_sale")).containsExactly("22");
    }

    @Test
    void surrogateKeysSurviveAChangeOfTheKeysType() {
        BuildReport report =
                warehouse.deliver("people", PEOPLE, "0x,Trim,2024-01-01").run();
        assertThat(report.getSources(0).getRead()).isEqualTo(1);
        assertThat(warehouse.select("SELECT person_tk, id FROM dim_person"))
                .containsExactly("0 UNKNOWN", "1 1", "2 2", "3 0x");
    }

    @Test
    void aKeyThatWasRolledBackIsNotUsedAgain() {
        Manifest good = warehouse.release();
        warehouse.deliver("people", PEOPLE, "8,Oops,2024-01-01").run();
        warehouse.rollBackTo(good);
        warehouse.deliver("people", PEOPLE, "9,Trim,2024-01-01").run();
        assertThat(warehouse.select("SELECT person_tk, id FROM dim_person WHERE id > 2"))
                .containsExactly("4 9");
    }

    @Test
    void twoValuesAtOneTimeAreReported() {
        Conflicts conflicts =
                warehouse.deliver("people", PEOPLE, "1,Naas,2024-01-01").run().getConflicts(0);
        assertThat(conflicts.getExamplesList())
                .containsExactly("1 at 2024-01-01 00:00:00: town is \"Cork\" and \"Naas\"");
    }

    @Test
    void rejectsAreKeptWithTheirPlaceAndReason() {
        SourceAccount account = warehouse
                .deliver("orders", ORDERS, "12,1,2024-03-01,1", "13,1,2024-03-01,six")
                .run()
                .getSources(1);
        assertThat(warehouse.rows(account.getRejects()))
                .containsExactly("orders.csv 3 amount six \"six\" is not a number");
    }

    @Test
    void theLimitOnRejectsHoldsForEachRunAloneAlsoInARebuild() {
        warehouse.deliver("orders", ORDERS, "12,1,,1").run();
        warehouse.deliver("orders", ORDERS, ",1,2024-03-01,1").run();
        BuildResult rebuilt = warehouse.attempt(
                warehouse.request().toBuilder().setRebuild(true).build());
        assertThat(warehouse.rows(rebuilt.getReport().getSources(1).getRejects()))
                .containsExactly("orders.csv 2 at - the event time is empty", "orders.csv 2 no - the key is empty");
        assertThat(rebuilt.hasWarehouse()).isTrue();

        BuildResult refused = warehouse.attempt(warehouse
                .deliver("orders", ORDERS, "14,1,soon,1", "15,1,2024-03-01,x")
                .request());
        assertThat(refused.getFailure().getMessage()).isEqualTo("""
                orders.csv line 2, column at: "soon" is not a date or a time.
                orders.csv line 3, column amount: "x" is not a number.
                Nothing was published. Fix the file, or raise max_rejects from 1 on the source "orders" to set such rows aside.""");
        assertThat(refused.getReport().getSources(1).hasRejects()).isTrue();
    }

    @Test
    void aDayCalendarHasTheYearsInUseAndNoOthers() {
        warehouse
                .deliver("orders", ORDERS, "10,1,2025-01-01,5", "11,1,2027-01-01,5")
                .run();
        assertThat(warehouse.select("SELECT year, count(*) FROM dim_date GROUP BY year"))
                .containsExactly("- 1", "2025 365", "2027 365");
        assertThat(
                        warehouse.select(
                                "SELECT * EXCLUDE (version, date_from, date_to, is_current) FROM dim_date WHERE date_tk = 20270101"))
                .containsExactly("20270101 2027-01-01 2027 1 1 January 2027-01 53 2026 1 Friday");
    }

    /** To accept a new plan, copy the file that the failure names over the expected one. */
    @Test
    void thePlanOfAnIncrementIsAsReviewed() throws IOException {
        warehouse.deliver("people", PEOPLE, "2,Naas,2024-02-01").deliver("orders", ORDERS, "12,2,2024-03-01,7");
        String plan = new WarehouseBuild(warehouse.request(), Dialect.DUCKDB, true)
                .steps().stream().map(IncrementTest::print).collect(joining("\n"));
        Path actual = Files.writeString(Path.of("target", "increment.sql"), plan);
        assertThat(actual).hasSameTextualContentAs(Path.of("src", "test", "resources", "increment.sql"));
    }

    private static String print(Step step) {
        String heading = "-- " + step.getClass().getSimpleName() + " " + identifier(step.name()) + "\n";
        return step instanceof Step.Query query ? heading + query.sql() + ";\n" : heading;
    }
}

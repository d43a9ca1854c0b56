package io.starloom.transform;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.filestore.FileStore;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.DimensionReport;
import io.starloom.rpc.transform.FactReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run's report counts the rows that came, changed and went, however the tables were written. */
@Tag("slow")
class ReportedChangesTest {
    private static final String MODEL = """
            sources:
              people: {inputs: [{file: p}], event_time: at}
              orders: {inputs: [{file: o}], where: amount > 0, SOURCE}
            dimensions:
              person: {source: people, key: [person], attributes: [name, tier], track: [tier], on_delete: close}
            facts:
              sale:
                source: orders
                grain: GRAIN
                dimensions: {person: {key: [person]}}
                attributes: [id, basket, note]
                measures: {revenue: {sum: amount}}
            """;
    private static final String ORDERS = "id,basket,person,note,amount";
    private static final String PEOPLE = "person,at,name,tier";

    private record Sale(String identity, String values, String member) {}

    private record Version(String key, String member, String values, boolean current) {}

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load: full                   | []       | 1
            load: full, key: [id]        | []       | 2
            load: full, key: [id]        | [basket] | 3
            load: incremental            | []       | 4
            load: incremental, key: [id] | []       | 5
            load: incremental, key: [id] | [basket] | 6
            """)
    void theCountsAreThoseOfComparingTheTwoReleases(String source, String grain, int seed) {
        Random random = new Random(seed);
        boolean keyed = source.contains("key");
        String identity = grain.contains("basket") ? "basket" : "id";
        try (TestWarehouse warehouse = warehouse(source, grain)) {
            List<Sale> sales = List.of();
            List<Version> versions = List.of();
            for (int run = 1; run <= 6; run++) {
                if (run == 3) {
                    warehouse.edit("amount > 0", "amount > 1");
                } else if (run == 5) {
                    warehouse.withdrawLatest("orders");
                }
                warehouse
                        .deliverAt(
                                "2024-02-0" + run,
                                "people",
                                rows(
                                        random,
                                        PEOPLE,
                                        5,
                                        "1|2|3|4|5",
                                        "2024-01-01|2024-01-02|2024-02-0" + run,
                                        "Ann|Bo",
                                        "gold|iron|"))
                        .deliverAt(
                                "2024-01-0" + run,
                                "orders",
                                rows(random, ORDERS, 25, "1|2|3|4|5|6|7|8|9", "1|2|3|4", "1|2", "x|", "0|1|2|2|2"));

                BuildReport report = warehouse.run();

                List<Sale> salesNow = sales(warehouse, identity);
                assertThat(report.getFacts(0).toBuilder().clearUnknown().build())
                        .as("run %s", run)
                        .isEqualTo(compareSales(sales, salesNow, keyed));
                List<Version> versionsNow = versions(warehouse);
                assertThat(report.getDimensions(0).toBuilder()
                                .clearVersionsRepaired()
                                .build())
                        .as("run %s", run)
                        .isEqualTo(compareVersions(versions, versionsNow));
                sales = salesNow;
                versions = versionsNow;
            }
        }
    }

    @Test
    void aRowIsKnownByItsKeyEvenIfTheFactDoesNotHoldIt() {
        try (TestWarehouse warehouse = warehouse("key: [id]", "[]")) {
            warehouse.edit("[id, basket, note]", "[note]");
            warehouse
                    .deliver("orders", ORDERS, "1,1,1,x,5", "2,1,1,x,6", "3,1,1,x,7", "4,1,1,x,8")
                    .run();

            BuildReport report = warehouse
                    .deliver("orders", ORDERS, "5,1,1,x,7", "4,1,1,x,8", "2,1,1,x,5", "1,1,1,x,6")
                    .run();

            assertThat(addedChangedRemoved(report)).containsExactly(1L, 2L, 1L);
        }
    }

    @ParameterizedTest
    @CsvSource({"load: full", "key: [id]"})
    void aWiderTypeOrAnotherColumnChangesNoRow(String source) {
        try (TestWarehouse warehouse = warehouse(source, "[]")) {
            warehouse.deliver("orders", ORDERS, "1,1,1,x,5", "2,1,1,x,6").run();
            warehouse.edit("revenue: {sum: amount}", "revenue: {sum: amount}, most: {max: amount}");

            BuildReport report = warehouse
                    .deliver("orders", ORDERS, "1,1,1,x,5", "2,1,1,x,6", "3b,1,1,x,0.25")
                    .run();

            assertThat(addedChangedRemoved(report)).containsExactly(1L, 0L, 0L);
        }
    }

    @Test
    void aFactWithNoColumnsOfItsOwnIsComparedByItsSize() {
        try (TestWarehouse warehouse = new TestWarehouse(home, """
                sources: {orders: {inputs: [{file: o}], where: amount > 0}}
                facts: {sale: {source: orders, measures: {orders: {count: "*"}}}}
                """)) {
            warehouse.deliver("orders", "amount", "1", "2", "3").run();

            assertThat(addedChangedRemoved(
                            warehouse.deliver("orders", "amount", "4").run()))
                    .containsExactly(0L, 0L, 2L);
        }
    }

    @Test
    void aFactIsWrittenAnewEvenIfItsStoredRowsCannotBeRead() throws IOException {
        try (TestWarehouse warehouse = warehouse("load: full", "[]")) {
            warehouse.deliver("orders", ORDERS, "1,1,1,x,5").run();
            Files.delete(new FileStore(home)
                    .path(warehouse.filesOf("fact_sale").get(0).getFile()));

            BuildReport report = warehouse
                    .deliver("orders", ORDERS, "1,1,1,x,5", "2,1,1,x,6")
                    .run();

            assertThat(addedChangedRemoved(report)).containsExactly(2L, 0L, 1L);
            assertThat(report.getNotesList()).singleElement().asString().contains("could not be compared");
        }
    }

    private TestWarehouse warehouse(String source, String grain) {
        return new TestWarehouse(
                home,
                MODEL.replace("SOURCE", source).replace("grain: GRAIN", grain.equals("[]") ? "" : "grain: " + grain));
    }

    private static List<Long> addedChangedRemoved(BuildReport report) {
        FactReport fact = report.getFacts(0);
        return List.of(fact.getRowsAdded(), fact.getRowsChanged(), fact.getRowsRemoved());
    }

    /** Each column lists the values that its cells are drawn from. */
    private static List<String> rows(Random random, String header, int count, String... columns) {
        List<String> lines = new ArrayList<>(List.of(header));
        while (lines.size() <= count) {
            lines.add(String.join(
                    ",",
                    Stream.of(columns)
                            .map(column -> column.split("\\|", -1))
                            .map(values -> values[random.nextInt(values.length)])
                            .toList()));
        }
        return lines;
    }

    private static List<Sale> sales(TestWarehouse warehouse, String identity) {
        return warehouse
                .select("SELECT " + identity
                        + " AS k, concat_ws(',', id, basket, note, revenue, _key_person), person_tk FROM fact_sale")
                .stream()
                .map(row -> row.split(" ", -1))
                .map(cells -> new Sale(cells[0], cells[1], cells[2]))
                .toList();
    }

    private static List<Version> versions(TestWarehouse warehouse) {
        return warehouse
                .select(
                        "SELECT person_tk, person, concat_ws(',', name, tier), is_current FROM dim_person WHERE person_tk > 0")
                .stream()
                .map(row -> row.split(" ", -1))
                .map(cells -> new Version(cells[0], cells[1], cells[2], Boolean.parseBoolean(cells[3])))
                .toList();
    }

    private static FactReport compareSales(List<Sale> before, List<Sale> after, boolean keyed) {
        List<Sale> gone = new ArrayList<>(before);
        List<Sale> come = new ArrayList<>(after);
        come.removeIf(gone::remove);
        int moved = pairOff(gone, come, Sale::values);
        int changed = keyed ? pairOff(gone, come, Sale::identity) : 0;
        return FactReport.newBuilder()
                .setFact("sale")
                .setRows(after.size())
                .setRowsAdded(come.size())
                .setRowsChanged(changed)
                .setRowsRemoved(gone.size())
                .setRowsMoved(moved)
                .build();
    }

    /** Strikes out the pairs that agree in this respect, and counts them. */
    private static int pairOff(List<Sale> gone, List<Sale> come, Function<Sale, String> respect) {
        int size = come.size();
        come.removeIf(sale -> gone.stream()
                .filter(other -> respect.apply(other).equals(respect.apply(sale)))
                .findFirst()
                .map(gone::remove)
                .orElse(false));
        return size - come.size();
    }

    private static DimensionReport compareVersions(List<Version> before, List<Version> after) {
        Map<String, String> now = after.stream().collect(toMap(Version::key, Version::values));
        List<Version> kept =
                before.stream().filter(was -> now.containsKey(was.key())).toList();
        return DimensionReport.newBuilder()
                .setDimension("person")
                .setVersions(after.size())
                .setVersionsAdded(after.size() - kept.size())
                .setVersionsChanged(kept.stream()
                        .filter(was -> !was.values().equals(now.get(was.key())))
                        .count())
                .setVersionsRemoved(before.size() - kept.size())
                .setMembersClosed(before.stream()
                        .filter(Version::current)
                        .filter(was -> after.stream()
                                .noneMatch(is -> is.current() && is.member().equals(was.member())))
                        .count())
                .build();
    }
}

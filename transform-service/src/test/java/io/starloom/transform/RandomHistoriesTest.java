package io.starloom.transform;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.rpc.release.Warehouse;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.SourceAccount;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random histories with a snowflake, corrections, withdrawals, deletes and returns, cut into random runs. */
@Tag("slow")
class RandomHistoriesTest {
    private static final String MODEL = """
            sources:
              towns: {inputs: [{file: t}], load: incremental, event_time: at}
              people: {inputs: [{file: p}], max_rejects: 100%, checks: {sound: name <> 'bad'}, PEOPLE}
              orders:
                inputs: [{file: o}]
                load: incremental
                key: [id]
                event_time: at
                where: amount > 0
                checks: {small: amount < 9}
                max_rejects: 100%
            dimensions:
              date: {calendar: minute}
              town: {source: towns, key: [town], attributes: [zone], track: all}
              person:
                source: people
                key: [person]
                attributes: [name, tier]
                parents: {town: {key: [town], missing: infer}}
                track: [tier, town]
                on_delete: DELETE
              basket: {source: orders, key: [basket], attributes: [amount], parents: {person: {key: [person]}}}
              buyer: {source: orders, key: [person], attributes: {amount: amount, early: id < 4}, track: [amount]}
            facts:
              sale:
                source: orders
                dimensions: {person: {key: [person], missing: infer}, basket: {key: [basket]}, date: {key: [at]}}
                attributes: [id]
                measures: {revenue: {sum: amount}}
              visit:
                source: orders
                grain: [basket]
                dimensions: {person: {key: [person]}, buyer: {key: [person]}}
                attributes: [basket, id]
            """;

    /** Every table, with each surrogate key replaced by the member and version that it stands for. */
    private static final List<String> CONTENTS = List.of(
            "SELECT * EXCLUDE (town_tk) FROM dim_town",
            "SELECT p.* EXCLUDE (person_tk, town_tk), t.town, t.version FROM dim_person p JOIN dim_town t USING (town_tk)",
            "SELECT b.* EXCLUDE (basket_tk, person_tk), p.person, p.version FROM dim_basket b JOIN dim_person p USING (person_tk)",
            "SELECT * EXCLUDE (buyer_tk) FROM dim_buyer",
            "SELECT id, person, version FROM fact_visit JOIN dim_buyer USING (buyer_tk)",
            "FROM dim_date",
            """
            SELECT id, revenue, date_tk, p.person, p.version, b.basket, b.version
            FROM fact_sale s LEFT JOIN dim_person p USING (person_tk) LEFT JOIN dim_basket b USING (basket_tk)""",
            "SELECT basket, id, person, version FROM fact_visit LEFT JOIN dim_person USING (person_tk)");

    private static final Map<String, String> HEADERS = Map.of(
            "towns", "town,at,zone", "people", "person,at,name,tier,town", "orders", "id,at,person,basket,amount");
    private static final int RUNS = 4;

    enum People {
        CHANGES("load: incremental, event_time: at", "keep"),
        EXPORTS("load: full", "close"),
        DATED_EXPORTS("event_time: at", "close");

        private final String source;
        private final String onDelete;

        People(String source, String onDelete) {
            this.source = source;
            this.onDelete = onDelete;
        }

        String model() {
            return MODEL.replace("PEOPLE", source).replace("DELETE", onDelete);
        }
    }

    private record Shipment(String asOf, String source, List<String> rows) {}

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "CHANGES, 1",
        "CHANGES, 2",
        "CHANGES, 3",
        "EXPORTS, 4",
        "EXPORTS, 5",
        "DATED_EXPORTS, 6",
        "DATED_EXPORTS, 7"
    })
    void anyOrderOfArrivalGivesWhatOneLoadGives(People people, int seed) {
        Random random = new Random(seed);
        List<Shipment> history = history(people, random);
        try (TestWarehouse atOnce = new TestWarehouse(home.resolve("once"), people.model());
                TestWarehouse inRuns = new TestWarehouse(home.resolve("runs"), people.model())) {
            history.forEach(shipment -> deliver(atOnce, shipment));
            atOnce.run();

            Map<String, String> meanings = new HashMap<>();
            for (List<Shipment> run : cut(history, people, random)) {
                run.forEach(shipment -> deliver(inRuns, shipment));
                BuildReport report = inRuns.run();
                assertRowsAddUp(inRuns, report, run);
                assertKeysKeepTheirMeaning(inRuns, meanings);
                Warehouse rebuilt = inRuns.attempt(
                                inRuns.request().toBuilder().setRebuild(true).build())
                        .getWarehouse();
                CONTENTS.forEach(
                        query -> assertThat(inRuns.select(query)).as(query).isEqualTo(inRuns.select(rebuilt, query)));
            }
            CONTENTS.forEach(query ->
                    assertThat(inRuns.select(query)).as(query).isNotEmpty().isEqualTo(atOnce.select(query)));
            if (people == People.CHANGES) {
                assertThat(inRuns.select("""
                        SELECT id, revenue, tier, zone
                        FROM fact_sale JOIN dim_person USING (person_tk) JOIN dim_town USING (town_tk)""")).isEqualTo(salesByHand(history));
            }
        }
    }

    private static List<Shipment> history(People people, Random random) {
        Function<String, String> any = choices -> {
            List<String> all = List.of(choices.split("\\|", -1));
            return all.get(random.nextInt(all.size()));
        };
        Supplier<String> day = () -> "2024-01-1" + random.nextInt(10);
        Supplier<String> person = () -> String.join(
                ",",
                any.apply("1|2|3|4|5"),
                day.get(),
                any.apply("Ann|Bo|Cy|Di|bad"),
                any.apply("gold|iron|"),
                any.apply("a|b|c|d|"));
        List<Shipment> history = new ArrayList<>();
        history.add(new Shipment(
                "2030-01-01",
                "towns",
                rows(10, () -> String.join(",", any.apply("a|b|c"), day.get(), any.apply("north|south|")))));
        history.add(new Shipment(
                "2030-01-01",
                "orders",
                rows(
                        60,
                        () -> String.join(
                                ",",
                                String.valueOf(random.nextInt(25)),
                                day.get(),
                                any.apply("1|2|3|4|5|6|"),
                                any.apply("1|2|3|4|5|6|7|8"),
                                any.apply("0|1|2|3|4|9")))));
        if (people == People.CHANGES) {
            history.add(new Shipment("2030-01-01", "people", rows(25, person)));
        } else {
            for (int export = 0; export < RUNS; export++) {
                history.add(new Shipment("2024-01-1" + (2 * export + 1), "people", rows(5, person)));
            }
        }
        return history;
    }

    private static List<String> rows(int count, Supplier<String> row) {
        return Stream.generate(row).limit(count).toList();
    }

    /** Exports stay whole. Other rows go to any run, and those with one time to the same, so they keep their order. */
    private static List<List<Shipment>> cut(List<Shipment> history, People people, Random random) {
        List<List<Shipment>> runs = Stream.<List<Shipment>>generate(ArrayList::new)
                .limit(RUNS)
                .collect(Collectors.toCollection(ArrayList::new));
        int export = 0;
        for (Shipment whole : history) {
            if (whole.source().equals("people") && people != People.CHANGES) {
                runs.get(export++).add(whole);
                continue;
            }
            Map<String, Integer> runOfTime = new HashMap<>();
            whole.rows().stream()
                    .collect(Collectors.groupingBy(
                            row -> runOfTime.computeIfAbsent(cell(row, 1), time -> random.nextInt(RUNS))))
                    .forEach((run, rows) -> runs.get(run).add(new Shipment(whole.asOf(), whole.source(), rows)));
        }
        Collections.shuffle(runs, random);
        return runs;
    }

    private static void deliver(TestWarehouse warehouse, Shipment shipment) {
        List<String> lines = Stream.concat(Stream.of(HEADERS.get(shipment.source())), shipment.rows().stream())
                .toList();
        warehouse.deliverAt(shipment.asOf(), shipment.source(), lines);
    }

    private static void assertRowsAddUp(TestWarehouse warehouse, BuildReport report, List<Shipment> run) {
        SourceAccount orders = report.getSources(2);
        List<String> amounts = run.stream()
                .filter(shipment -> shipment.source().equals("orders"))
                .flatMap(shipment -> shipment.rows().stream())
                .map(row -> cell(row, 4))
                .toList();
        assertThat(orders.getRead()).isEqualTo(amounts.size());
        assertThat(orders.getFiltered()).isEqualTo(Collections.frequency(amounts, "0"));
        assertThat(orders.getRejected()).isEqualTo(Collections.frequency(amounts, "9"));
        long lastLoad = warehouse.release().getSourcesList().stream()
                .filter(ledger -> ledger.getSource().equals("orders") && !amounts.isEmpty())
                .mapToLong(ledger ->
                        ledger.getDeliveries(ledger.getDeliveriesCount() - 1).getId())
                .sum();
        assertThat(warehouse.select("SELECT count(*) FROM fact_sale WHERE _load = " + lastLoad))
                .containsExactly(String.valueOf(orders.getLoaded()));
    }

    private static void assertKeysKeepTheirMeaning(TestWarehouse warehouse, Map<String, String> meanings) {
        List<String> keys = warehouse.select("SELECT person_tk || ',' || coalesce(_member, '') FROM dim_person");
        assertThat(keys.stream().map(row -> cell(row, 0))).doesNotHaveDuplicates();
        keys.forEach(row ->
                assertThat(meanings.computeIfAbsent(cell(row, 0), key -> row)).isEqualTo(row));
    }

    /** Each sale with its person's tier and that person's town's zone at its time, straight from the rules. */
    private static List<String> salesByHand(List<Shipment> history) {
        List<String> towns = history.get(0).rows();
        List<String> orders = history.get(1).rows().stream()
                .filter(row -> !cell(row, 4).equals("9"))
                .toList();
        List<String> people = history.get(2).rows().stream()
                .filter(row -> !cell(row, 2).equals("bad"))
                .toList();
        return orders.stream()
                .map(row -> cell(row, 0))
                .distinct()
                .map(id -> inForce(orders, id, "9999").orElseThrow())
                .filter(order -> !cell(order, 4).equals("0"))
                .map(order -> {
                    Optional<String> person = inForce(people, cell(order, 2), cell(order, 1));
                    String tier = person.map(row -> cell(row, 3))
                            .orElse(cell(order, 2).isEmpty() ? "UNKNOWN" : "");
                    String zone = person.filter(row -> !cell(row, 4).isEmpty())
                            .map(row -> inForce(
                                            towns, cell(row, 4), Collections.max(List.of(cell(order, 1), cell(row, 1))))
                                    .map(town -> cell(town, 2))
                                    .orElse(""))
                            .orElse("UNKNOWN");
                    return String.join(
                            " ",
                            cell(order, 0),
                            cell(order, 4),
                            tier.isEmpty() ? "-" : tier,
                            zone.isEmpty() ? "-" : zone);
                })
                .sorted()
                .toList();
    }

    /** The key's row with the latest time up to this one, or with its first time; of several, the last. */
    private static Optional<String> inForce(List<String> rows, String key, String time) {
        List<String> own = rows.stream()
                .filter(row -> cell(row, 0).equals(key))
                .sorted(Comparator.comparing(row -> cell(row, 1)))
                .toList();
        return own.stream()
                .filter(row -> cell(row, 1).compareTo(time) <= 0 || cell(row, 1).equals(cell(own.get(0), 1)))
                .reduce((earlier, later) -> later);
    }

    private static String cell(String row, int index) {
        return row.split(",", -1)[index];
    }
}

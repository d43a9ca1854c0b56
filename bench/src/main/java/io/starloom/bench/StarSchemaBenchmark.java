package io.starloom.bench;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Star Schema Benchmark's 13 queries over REST with no answer cache, against MariaDB and bare DuckDB. */
final class StarSchemaBenchmark {
    private static final int WARM_UP = 10;

    private StarSchemaBenchmark() {}

    static void run(BenchmarkHarness harness, double scale) throws Exception {
        Path files = harness.newFolder();
        new DuckDbScript("ssb/generate.sql", files, Map.of("scale", String.valueOf(scale))).run();
        TestDatabase target = DatabaseServer.MARIADB.newDatabase();
        Map<String, String> environment = new HashMap<>(target.environment("dwh"));
        environment.put("STARLOOM_QUERY_CACHE_SIZE", "0");
        try (StarloomServer server = new StarloomServer(harness, environment)) {
            String model = server.add(
                    Files.readString(BenchmarkHarness.ROOT.resolve("bench/ssb/model.yaml"))
                            + "publish: {database: dwh}\n",
                    files);
            server.run(model);
            target.execute("ANALYZE TABLE fact_line, dim_date, dim_customer, dim_supplier, dim_part");
            Path export = harness.newFolder();
            TimedProcess.run(TimedProcess.starloom(server.home(), "export", model, "--to", export));
            try (Connection duck = DuckDbScript.over(export, DuckDbScript.Kind.TABLE);
                    Connection maria = target.connect()) {
                compare(harness, server, model, duck, maria);
            }
        }
    }

    private static void compare(
            BenchmarkHarness harness, StarloomServer server, String model, Connection duck, Connection maria)
            throws Exception {
        List<double[]> medians = new ArrayList<>();
        JsonNode queries =
                StarloomServer.yaml(Files.readString(BenchmarkHarness.ROOT.resolve("bench/ssb/queries.yaml")));
        for (int i = 0; i < WARM_UP; i++) {
            for (JsonNode query : queries) {
                server.ask(model, query.get("api").toString());
            }
        }
        for (Map.Entry<String, JsonNode> query : queries.properties()) {
            String api = query.getValue().get("api").toString();
            String sql = query.getValue().get("sql").asText();
            SortedRows right = SortedRows.of(duck, sql);
            medians.add(harness.medians(
                    query.getKey(),
                    () -> BenchmarkHarness.time(() -> server.ask(model, api).mustEqual(right, "Starloom")),
                    () -> BenchmarkHarness.time(() -> SortedRows.of(maria, sql).mustEqual(right, "MariaDB")),
                    () -> BenchmarkHarness.time(() -> SortedRows.of(duck, sql).mustEqual(right, "DuckDB"))));
        }
        String measure = "The 13 queries over REST, geometric mean";
        harness.faster(measure, mean(medians, 0), "MariaDB", mean(medians, 1));
        harness.ratio(measure, mean(medians, 0), "bare DuckDB", mean(medians, 2));
    }

    private static double mean(List<double[]> medians, int contender) {
        return Math.exp(medians.stream()
                .mapToDouble(query -> Math.log(query[contender]))
                .average()
                .orElseThrow());
    }
}

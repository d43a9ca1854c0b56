package io.starloom.bench;

import io.starloom.model.sql.Sql;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Publishing to MariaDB, against a bare {@code LOAD DATA} of the same rows and the same indexes and keys after it. */
final class PublishBenchmark {
    private static final List<String> TABLES =
            List.of("dim_moment", "dim_territory", "dim_party", "dim_state", "fact_result");
    private static final String FORMAT = " CHARACTER SET utf8mb4 FIELDS ESCAPED BY '^'";
    private static final Pattern SECONDARY = Pattern.compile(",\\n  ((UNIQUE )?KEY|CONSTRAINT) .*?(?=,?\\n)");

    private final BenchmarkHarness harness;
    private final StarloomServer server;
    private final ElectionWorkload workload;
    private final TestDatabase target;

    private PublishBenchmark(
            BenchmarkHarness harness, StarloomServer server, ElectionWorkload workload, TestDatabase target) {
        this.harness = harness;
        this.server = server;
        this.workload = workload;
        this.target = target;
    }

    static void run(BenchmarkHarness harness, ElectionWorkload workload) throws Exception {
        TestDatabase target = DatabaseServer.MARIADB.newDatabase();
        try (StarloomServer server = new StarloomServer(harness, target.environment("dwh"))) {
            PublishBenchmark publishing = new PublishBenchmark(harness, server, workload, target);
            double[] seconds = harness.medians("Publishing", publishing::starloom, publishing::bare);
            harness.ratio(
                    "Publishing " + workload.size() + " to MariaDB",
                    seconds[0],
                    "`LOAD DATA`, indexes and keys",
                    seconds[1]);
        }
    }

    /** The whole of a run that has nothing new but the target. */
    private double starloom() throws Exception {
        String name = target.url().replaceAll(".*/", "");
        target.execute("DROP DATABASE %1$s; CREATE DATABASE %1$s".formatted(name));
        String yaml = Files.readString(ElectionWorkload.MODEL);
        String model = server.add(yaml, workload.folder());
        server.run(model);
        server.save(model, yaml + "publish: {database: dwh}\n");
        double seconds = BenchmarkHarness.time(() -> server.run(model));
        check(target, "The published star");
        server.call("DELETE", model, "");
        return seconds;
    }

    private double bare() throws Exception {
        Path files = harness.newFolder();
        List<String> statements = new ArrayList<>(List.of("SET foreign_key_checks = 0, unique_checks = 0"));
        for (String table : TABLES) {
            String file = Sql.literal(files.resolve(table));
            target.execute("SELECT * INTO OUTFILE " + file + FORMAT + " FROM " + table + " ORDER BY 1");
            String create = target.rows("SHOW CREATE TABLE " + table).get(0).substring(table.length() + 1);
            statements.add(SECONDARY.matcher(create).replaceAll(""));
            statements.add("LOAD DATA INFILE " + file + " INTO TABLE " + table + FORMAT);
            statements.add(SECONDARY
                    .matcher(create)
                    .results()
                    .map(key -> "ADD" + key.group().substring(1))
                    .collect(Collectors.joining(", ", "ALTER TABLE " + table + " ", "")));
        }
        TestDatabase copy = DatabaseServer.MARIADB.newDatabase();
        try (Connection connection = copy.connect();
                Statement statement = connection.createStatement()) {
            double seconds = BenchmarkHarness.time(() -> {
                for (String sql : statements) {
                    statement.execute(sql);
                }
            });
            check(copy, "LOAD DATA");
            return seconds;
        }
    }

    private void check(TestDatabase star, String contender) {
        new SortedRows(star.rows("""
                SELECT name, total_mandates, sum(votes)
                FROM fact_result JOIN dim_party USING (party_tk) JOIN dim_state USING (state_tk)
                GROUP BY 1, 2""")).mustEqual(workload.right(), contender);
    }
}

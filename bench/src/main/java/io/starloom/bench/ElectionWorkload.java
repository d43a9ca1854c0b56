package io.starloom.bench;

import static java.util.Objects.requireNonNull;

import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The election-shaped workload: a folder with one CSV file, and the right answer to a question that needs each fact
 * to point at the right version. That answer comes from the file itself, where each row has its own state.
 */
record ElectionWorkload(Path file, int moments, SortedRows right) {
    static final Path MODEL = BenchmarkHarness.ROOT.resolve("bench/count/model.yaml");
    static final String QUESTION = """
            {"measures": ["votes"], "rows": ["party.name", "state.total_mandates"]}""";

    private static final int ROWS_AT_A_MOMENT = 2_000;
    private static final Map<Integer, ElectionWorkload> GENERATED = new HashMap<>();

    static ElectionWorkload generate(BenchmarkHarness harness, int moments) throws IOException, SQLException {
        ElectionWorkload workload = GENERATED.get(moments);
        if (workload == null) {
            Path file = write(harness.folder("count" + moments).resolve("1.csv"), "range(" + moments + ")", 0);
            workload = new ElectionWorkload(file, moments, answer(csv(file)));
            GENERATED.put(moments, workload);
        }
        return workload;
    }

    static ElectionWorkload of(BenchmarkHarness harness, Path elections) throws IOException, SQLException {
        Path file = Files.copy(elections, harness.newFolder().resolve(elections.getFileName()));
        return new ElectionWorkload(file, 0, answer(csv(file)));
    }

    ElectionWorkload timesTen(BenchmarkHarness harness) throws IOException, SQLException {
        return generate(harness, moments * 10);
    }

    /** Files with 1% more moments, and with corrections of votes and state for five moments of the last tenth. */
    ElectionWorkload increment(BenchmarkHarness harness) throws IOException, SQLException {
        Path folder = harness.newFolder();
        Path news = write(
                folder.resolve("2.csv"), "range(%d, %d)".formatted(moments, moments + Math.max(moments / 100, 1)), 0);
        Path late = write(
                folder.resolve("3.csv"),
                "range(%d, %d, %d)".formatted(moments - moments / 10, moments, Math.max(moments / 50, 1)),
                7);
        return new ElectionWorkload(
                news,
                moments,
                answer("(FROM %1$s WHERE time NOT IN (SELECT time FROM %3$s) UNION ALL FROM %2$s UNION ALL FROM %3$s)"
                        .formatted(csv(file), csv(news), csv(late))));
    }

    Path folder() {
        return requireNonNull(file.getParent());
    }

    String size() {
        return String.format(Locale.ROOT, "%,d rows", moments * ROWS_AT_A_MOMENT);
    }

    /** Checks the star that a hand-written contender left in a folder, and removes it. */
    void check(Path star, String contender) throws IOException, SQLException {
        try (Connection duck = DuckDbScript.over(star, DuckDbScript.Kind.VIEW)) {
            SortedRows.of(duck, """
                    SELECT name, totalMandates, sum(Votes)
                    FROM fact_result JOIN dim_party USING (party_tk) JOIN dim_state USING (state_tk)
                    GROUP BY ALL""").mustEqual(right, contender);
        }
        BenchmarkHarness.remove(star);
    }

    private static Path write(Path file, String moments, int revised) throws IOException, SQLException {
        new DuckDbScript(
                        "count/generate.sql",
                        file,
                        Map.of("file", Sql.literal(file), "moments", moments, "revised", String.valueOf(revised)))
                .run();
        return file;
    }

    private static String csv(Path file) {
        return "read_csv(" + Sql.literal(file) + ")";
    }

    private static SortedRows answer(String rows) throws SQLException {
        try (Connection duck = DuckDbScript.duckDb()) {
            return SortedRows.of(duck, "SELECT Party, totalMandates, sum(Votes) FROM " + rows + " GROUP BY ALL");
        }
    }
}

package io.starloom.bench;

import io.starloom.model.sql.Sql;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Loads on a server that has run before: a full one against the DuckDB script, and an increment against that. */
final class WarmLoadBenchmark {
    private static final int SETTLE_MILLISECONDS = 2_100;

    private final BenchmarkHarness harness;
    private final StarloomServer server;
    private final ElectionWorkload workload;
    private String model = "";

    private WarmLoadBenchmark(BenchmarkHarness harness, StarloomServer server, ElectionWorkload workload) {
        this.harness = harness;
        this.server = server;
        this.workload = workload;
    }

    static void run(BenchmarkHarness harness, ElectionWorkload small, ElectionWorkload large) throws Exception {
        try (StarloomServer server = new StarloomServer(harness, Map.of())) {
            WarmLoadBenchmark few = new WarmLoadBenchmark(harness, server, small);
            few.full();
            few.increment(small.increment(harness));
            few.script();
            double[] seconds = harness.medians("Warm, " + small.size(), few::full, few::script);
            harness.ratio("Full load, warm server, " + small.size(), seconds[0], "DuckDB script", seconds[1]);

            WarmLoadBenchmark many = new WarmLoadBenchmark(harness, server, large);
            ElectionWorkload news = large.increment(harness);
            seconds = harness.medians("Warm, " + large.size(), many::full, many::script, () -> many.increment(news));
            harness.ratio("Full load, warm server, " + large.size(), seconds[0], "DuckDB script", seconds[1]);
            harness.ratio(
                    "A 1% increment with late changes, on " + large.size(), seconds[2], "the full load", seconds[0]);
        }
    }

    private double full() throws Exception {
        if (!model.isEmpty()) {
            server.call("DELETE", model, "");
        }
        model = server.add(Files.readString(ElectionWorkload.MODEL), workload.folder());
        // The times of a file that has only just appeared are not trusted, so the increment would hash it again.
        Thread.sleep(SETTLE_MILLISECONDS);
        return run(workload);
    }

    private double increment(ElectionWorkload news) throws Exception {
        server.offer(model, news.folder());
        return run(news);
    }

    private double run(ElectionWorkload expected) throws Exception {
        double seconds = BenchmarkHarness.time(() -> server.run(model));
        server.ask(model, ElectionWorkload.QUESTION).mustEqual(expected.right(), "Starloom");
        return seconds;
    }

    private double script() throws Exception {
        Path star = harness.newFolder();
        double seconds = BenchmarkHarness.time(
                new DuckDbScript("count/star.sql", star, Map.of("file", Sql.literal(workload.file())))::run);
        workload.check(star, "The DuckDB script");
        return seconds;
    }
}

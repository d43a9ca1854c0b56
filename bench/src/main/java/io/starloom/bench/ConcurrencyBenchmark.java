package io.starloom.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Readers of the election dashboards, each at a moment of its own in the replay, while another model loads. */
final class ConcurrencyBenchmark {
    private static final int CLIENTS = 32;
    private static final int REQUESTS_EACH = 200;

    private ConcurrencyBenchmark() {}

    static void run(BenchmarkHarness harness, Path elections, ElectionWorkload load) throws Exception {
        Path example = BenchmarkHarness.ROOT.resolve("examples/elections");
        Path files = harness.newFolder();
        for (Path file : List.of(elections, example.resolve("parties.csv"), example.resolve("territories.csv"))) {
            Files.copy(file, files.resolve(file.getFileName()));
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        try (StarloomServer server = new StarloomServer(harness, Map.of())) {
            String yaml = Files.readString(example.resolve("model.yaml"));
            String model = server.add(yaml, files);
            server.run(model);
            List<JsonNode> tiles = StarloomServer.yaml(yaml).findValues("query").stream()
                    .filter(query -> query.has("measures"))
                    .toList();
            List<String> moments =
                    server.ask(model, "{\"rows\": [\"date.time\"]}").rows();

            List<Future<double[]>> clients = IntStream.range(0, CLIENTS)
                    .mapToObj(seed -> threads.submit(
                            () -> read(server, model, tiles, moments.get(seed % moments.size()), new Random(seed))))
                    .toList();
            while (!clients.stream().allMatch(Future::isDone)) {
                server.run(server.add(Files.readString(ElectionWorkload.MODEL), load.folder()));
            }
            DoubleStream.Builder all = DoubleStream.builder();
            for (Future<double[]> client : clients) {
                DoubleStream.of(client.get()).forEach(all);
            }
            double[] seconds = all.build().toArray();
            harness.report(
                    CLIENTS + " clients on the election dashboards during loads",
                    "median " + BenchmarkHarness.format(BenchmarkHarness.percentile(seconds, 50)) + ", 99th percentile "
                            + BenchmarkHarness.format(BenchmarkHarness.percentile(seconds, 99)),
                    "",
                    String.format(Locale.ROOT, "%,d answers, no error", seconds.length));
        } finally {
            threads.shutdownNow();
        }
    }

    /** The seconds that each answer took. A refusal is thrown. */
    private static double[] read(
            StarloomServer server, String model, List<JsonNode> tiles, String moment, Random random) throws Exception {
        double[] seconds = new double[REQUESTS_EACH];
        for (int i = 0; i < seconds.length; i++) {
            String query = tiles.get(random.nextInt(tiles.size()))
                    .<ObjectNode>deepCopy()
                    .put("asOf", moment)
                    .toString();
            seconds[i] = BenchmarkHarness.time(() -> server.ask(model, query));
        }
        return seconds;
    }
}

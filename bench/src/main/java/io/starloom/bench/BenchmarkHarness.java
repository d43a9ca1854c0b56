package io.starloom.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where contenders run in turn: a work folder, a clock, and the table of results on standard output. */
final class BenchmarkHarness implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("starloom.root"));

    private final int rounds;
    private final Path work;

    /** Does its work once, checks its answer, and says how many seconds the work took. */
    interface Contender {
        double run() throws Exception;
    }

    interface Work {
        void run() throws Exception;
    }

    BenchmarkHarness(int rounds) throws IOException {
        this.rounds = rounds;
        this.work = Files.createTempDirectory("starloom-bench");
        System.out.printf(
                Locale.ROOT,
                "%d cores, Java %s, medians of %d%n%n",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version().feature(),
                rounds);
        System.out.println("| Measure | Starloom | Against | Result |\n|---|---|---|---|");
    }

    /** A folder that lasts as long as the harness, for input that several scenarios share. */
    Path folder(String name) throws IOException {
        return Files.createDirectories(work.resolve(name));
    }

    Path newFolder() throws IOException {
        return Files.createTempDirectory(work, "round");
    }

    /** Each contender's median. They take turns, so that a slow spell of the machine falls on all alike. */
    double[] medians(String name, Contender... contenders) throws Exception {
        double[][] seconds = new double[contenders.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int contender = 0; contender < contenders.length; contender++) {
                seconds[contender][round] = contenders[contender].run();
            }
        }
        System.err.println(name + ": "
                + Stream.of(seconds)
                        .map(timings -> DoubleStream.of(timings)
                                .mapToObj(BenchmarkHarness::format)
                                .toList())
                        .toList());
        return Stream.of(seconds)
                .mapToDouble(timings -> percentile(timings, 50))
                .toArray();
    }

    void faster(String measure, double ours, String peer, double theirs) {
        report(
                measure,
                format(ours),
                peer + ": " + format(theirs),
                String.format(Locale.ROOT, "%.1f× faster", theirs / ours));
    }

    void ratio(String measure, double ours, String peer, double theirs) {
        report(
                measure,
                format(ours),
                peer + ": " + format(theirs),
                String.format(Locale.ROOT, "%.2f× the time", ours / theirs));
    }

    void report(String measure, String ours, String peer, String result) {
        System.out.println("| " + String.join(" | ", measure, ours, peer, result) + " |");
    }

    static double time(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double percentile(double[] values, int percent) {
        return DoubleStream.of(values)
                .sorted()
                .skip((values.length - 1L) * percent / 100)
                .findFirst()
                .orElseThrow();
    }

    static String format(double seconds) {
        return seconds < 1 ? Math.round(seconds * 1000) + " ms" : String.format(Locale.ROOT, "%.1f s", seconds);
    }

    static void remove(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Override
    public void close() throws IOException {
        remove(work);
    }
}

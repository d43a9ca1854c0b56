package io.starloom.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A full load as one command from a cold start, against the Spark pipeline. */
final class ColdLoadBenchmark {
    private final BenchmarkHarness harness;
    private final ElectionWorkload workload;
    private long ourMegabytes;
    private long theirMegabytes;

    ColdLoadBenchmark(BenchmarkHarness harness, ElectionWorkload workload) {
        this.harness = harness;
        this.workload = workload;
    }

    static void run(BenchmarkHarness harness, ElectionWorkload small, ElectionWorkload large) throws Exception {
        ColdLoadBenchmark tenfold = new ColdLoadBenchmark(harness, large);
        double few = new ColdLoadBenchmark(harness, small).medians("Full load, whole command, " + small.size());
        double many = tenfold.medians("Full load, whole command, " + large.size());
        harness.ratio("Ten times the rows", many, small.size(), few);
        harness.report(
                "Peak resident memory, " + large.size(),
                tenfold.ourMegabytes + " MB",
                "Spark pipeline: " + tenfold.theirMegabytes + " MB",
                "");
    }

    double medians(String measure) throws Exception {
        double[] seconds = harness.medians(measure, this::starloom, this::spark);
        harness.faster(measure, seconds[0], "Spark pipeline", seconds[1]);
        return seconds[0];
    }

    private double starloom() throws Exception {
        Path home = harness.newFolder();
        TimedProcess run = TimedProcess.run(
                TimedProcess.starloom(home, "run", ElectionWorkload.MODEL, "--data", workload.folder()));
        SortedRows.of(StarloomServer.JSON.readTree(TimedProcess.run(CommandLineBenchmark.query(home, "count"))
                        .output()))
                .mustEqual(workload.right(), "Starloom");
        BenchmarkHarness.remove(home);
        ourMegabytes = Math.max(ourMegabytes, run.peakMegabytes());
        return run.seconds();
    }

    private double spark() throws Exception {
        Path star = harness.newFolder();
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx4g",
                "-XX:+UseParallelGC",
                "-Duser.timezone=UTC"));
        Stream.of("java.nio", "sun.nio.ch", "sun.util.calendar", "java.lang.invoke", "java.util")
                .forEach(name -> line.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        line.addAll(List.of(
                "-cp",
                BenchmarkHarness.ROOT.resolve("bench/spark/target/classes")
                        + File.pathSeparator
                        + BenchmarkHarness.ROOT.resolve("transform-spark/target/jars/*")));
        line.addAll(
                List.of("io.starloom.bench.spark.SparkPipeline", workload.file().toString(), star.toString()));
        TimedProcess run = TimedProcess.run(line);
        workload.check(star, "Spark");
        theirMegabytes = Math.max(theirMegabytes, run.peakMegabytes());
        return run.seconds();
    }
}

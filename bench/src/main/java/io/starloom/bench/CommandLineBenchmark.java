package io.starloom.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a person at a terminal waits for. */
final class CommandLineBenchmark {
    private CommandLineBenchmark() {}

    static void run(BenchmarkHarness harness, ElectionWorkload elections) throws Exception {
        new ColdLoadBenchmark(harness, elections)
                .medians("Cold `run` of " + elections.file().getFileName());

        Path tenRows = harness.newFolder();
        Files.write(
                tenRows.resolve("1.csv"), Files.readAllLines(elections.file()).subList(0, 11));
        try (StarloomServer server = new StarloomServer(harness, Map.of())) {
            String model = server.add(Files.readString(ElectionWorkload.MODEL), elections.folder());
            server.run(model);
            double[] seconds = harness.medians(
                    "Commands",
                    () -> TimedProcess.run(TimedProcess.starloom(
                                    harness.newFolder(), "run", ElectionWorkload.MODEL, "--data", tenRows))
                            .seconds(),
                    () -> TimedProcess.run(TimedProcess.starloom(server.home(), "--help"))
                            .seconds(),
                    () -> TimedProcess.run(query(server.home(), model)).seconds());
            harness.ratio("`--help`", seconds[1], "cold `run` of ten rows", seconds[0]);
            harness.ratio("`query` against a running server", seconds[2], "cold `run` of ten rows", seconds[0]);
        }
    }

    /** {@link ElectionWorkload#QUESTION} as a command. */
    static List<String> query(Path home, String model) {
        return TimedProcess.starloom(
                home, "query", model, "-m", "votes", "--by", "party.name,state.total_mandates", "--format", "json");
    }
}

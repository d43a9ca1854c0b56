package io.starloom.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark's command line. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Times Starloom against its peers, and fails if their answers differ.")
public final class Bench implements Callable<Integer> {
    enum Scenario {
        COLD,
        WARM,
        COMMANDS,
        CLIENTS,
        PUBLISH,
        QUERIES
    }

    @Parameters(
            paramLabel = "SCENARIO",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Scenario> scenarios = List.of();

    @Option(names = "--rounds", description = "How often each contender runs. The median counts.")
    private int rounds = 3;

    @Option(names = "--scale", description = "1 is one and ten million rows, and the Star Schema Benchmark at scale 1.")
    private double scale = 1;

    @Option(
            names = "--elections",
            paramLabel = "FILE",
            description = "The real election file. Default: the simulated sample.",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private Path elections = BenchmarkHarness.ROOT.resolve("examples/elections/sample/ElectionData-simulated.csv");

    public static void main(String... arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        try (BenchmarkHarness harness = new BenchmarkHarness(rounds)) {
            ElectionWorkload small = ElectionWorkload.generate(harness, (int) (500 * scale));
            for (Scenario scenario : scenarios.isEmpty() ? List.of(Scenario.values()) : scenarios) {
                switch (scenario) {
                    case COLD -> ColdLoadBenchmark.run(harness, small, small.timesTen(harness));
                    case WARM -> WarmLoadBenchmark.run(harness, small, small.timesTen(harness));
                    case COMMANDS -> CommandLineBenchmark.run(harness, ElectionWorkload.of(harness, elections));
                    case CLIENTS -> ConcurrencyBenchmark.run(harness, elections, small);
                    case PUBLISH -> PublishBenchmark.run(harness, small);
                    case QUERIES -> StarSchemaBenchmark.run(harness, scale);
                }
            }
        }
        return 0;
    }
}

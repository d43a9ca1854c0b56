package io.starloom.cli.run;

import io.starloom.cli.command.ModelSubcommand;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.rest.Api;
import io.starloom.gateway.load.RunReport;
import io.starloom.gateway.load.RunReport.RowAccount;
import io.starloom.gateway.load.RunReport.RunError;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "runs", description = "List a model's runs, or show one run's report.")
public final class RunsCommand extends ModelSubcommand {
    private static final List<String> HEADER =
            List.of("run", "state", "trigger", "as of", "release", "read", "loaded", "rejected", "seconds", "error");

    @Parameters(index = "1", arity = "0..1", paramLabel = "RUN", description = "The run to report on.")
    private @Nullable Long id;

    @Option(names = "--limit", paramLabel = "N", description = "How many to list, newest first. Default: 20.")
    private int limit = 20;

    @Override
    protected void run(Api api) {
        if (id == null) {
            List<RunReport> runs = newest(api, model, limit);
            terminal().print(ResultTable.of(HEADER, runs, RunsCommand::row), runs);
            return;
        }
        RunReport run = api.get(Api.model(model, "runs", id), RunReport.class);
        RunSummary.print(model, run, terminal());
        if (run.error() != null) {
            terminal().say(run.error().message());
        } else if (!run.state().ended()) {
            terminal().say("Run " + id + " has not ended.");
        }
    }

    static List<RunReport> newest(Api api, String model, int limit) {
        return api.list(Api.model(model, "runs") + "?limit=" + limit, RunReport[].class);
    }

    private static List<? extends @Nullable Object> row(RunReport run) {
        RunError error = run.error();
        return ResultTable.row(
                run.id(),
                run.state(),
                run.trigger(),
                run.asOf(),
                run.release(),
                sum(run, RowAccount::read),
                sum(run, RowAccount::loaded),
                sum(run, RowAccount::rejected),
                RunSummary.seconds(run),
                error == null ? null : error.code());
    }

    private static long sum(RunReport run, ToLongFunction<RowAccount> part) {
        return run.sources().values().stream().mapToLong(part).sum();
    }
}

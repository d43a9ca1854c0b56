package io.starloom.cli.run;

import io.starloom.cli.command.ModelSubcommand;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.rest.Api;
import io.starloom.gateway.load.RunReport;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "cancel", description = "Cancel a run. It publishes nothing.")
public final class CancelCommand extends ModelSubcommand {
    private static final int ALL = 1_000;

    @Parameters(index = "1", arity = "0..1", paramLabel = "RUN", description = "Default: every run that has not ended.")
    private @Nullable Long id;

    @Override
    protected void run(Api api) {
        // Newest first, or cancelling one would start the next.
        Stream<Long> ids = id == null
                ? RunsCommand.newest(api, model, ALL).stream()
                        .filter(run -> !run.state().ended())
                        .map(RunReport::id)
                : Stream.of(id);
        List<RunReport> runs = ids.map(
                        run -> api.post(Api.model(model, "runs", run, "cancel"), Map.of(), RunReport.class))
                .toList();
        terminal()
                .print(
                        ResultTable.of(List.of("run", "state"), runs, run -> ResultTable.row(run.id(), run.state())),
                        runs);
        if (runs.isEmpty()) {
            terminal().say("No run of " + model + " is under way.");
        }
    }
}

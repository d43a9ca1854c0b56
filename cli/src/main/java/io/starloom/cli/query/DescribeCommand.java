package io.starloom.cli.query;

import io.starloom.cli.command.ModelSubcommand;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.rest.Api;
import io.starloom.gateway.query.ModelDescription;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "describe", description = "List a model's measures, fields, hierarchies and tables.")
public final class DescribeCommand extends ModelSubcommand {
    @Option(names = "--release", paramLabel = "N", description = "Default: the current one.")
    private @Nullable Long release;

    @Override
    protected void run(Api api) {
        String route = AnswerCommand.Request.get(Api.model(model, "description"), Arrays.asList("release", release))
                .route();
        ModelDescription description = api.get(route, ModelDescription.class);
        List<List<String>> rows = new ArrayList<>();
        description
                .measures()
                .forEach(
                        measure -> rows.add(List.of("measure", measure.name(), measure.type(), list(measure.facts()))));
        description
                .fields()
                .forEach(field -> rows.add(List.of("field", field.name(), field.type(), list(field.facts()))));
        description
                .hierarchies()
                .forEach(path -> rows.add(List.of("hierarchy", path.name(), "", String.join(" > ", path.levels()))));
        description
                .tables()
                .forEach(table -> rows.add(List.of("table", table.name(), table.kind(), table.rows() + " rows")));
        terminal().print(new ResultTable(List.of("kind", "name", "type", "of"), rows), description);
        terminal().say("A measure can be asked by the fields of its facts.");
    }

    private static String list(List<String> facts) {
        return String.join(", ", facts);
    }
}

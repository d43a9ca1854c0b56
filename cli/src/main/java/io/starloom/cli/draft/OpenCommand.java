package io.starloom.cli.draft;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.rest.Api;
import io.starloom.cli.run.ModelFile;
import io.starloom.cli.run.ModelLoader;
import io.starloom.cli.serve.PortOption;
import io.starloom.cli.warehouse.LocalWarehouse;
import io.starloom.gateway.load.ModelResource;
import io.starloom.gateway.load.ModelSummary;
import io.starloom.gateway.load.RunOptions;
import io.starloom.gateway.profile.Draft;
import io.starloom.model.Model;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "open", description = "Draft a model from files or a database, load it and serve its dashboard.")
public final class OpenCommand extends Subcommand {
    @Option(names = "--name", paramLabel = "NAME", description = "The model's name. Default: one made from the data's.")
    private @Nullable String name;

    @Mixin
    private PortOption listen = new PortOption();

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    protected void run() throws IOException, InterruptedException {
        data.check(this::wrongUsage);
        Path folder = DraftClient.commonFolder(data.files()).toRealPath();
        try (LocalWarehouse warehouse = serve(listen.port())) {
            Api api = warehouse.api();
            Draft draft = new DraftClient(api, terminal(), data).draft(name, DraftClient.commonFolder(data.files()));
            ModelFile model = underFreeName(api, draft, folder);
            new ModelLoader(warehouse, terminal()).load(model, RunOptions.DEFAULTS, saved -> {
                if (saved.isPresent() && differsFromSaved(api, model.model())) {
                    throw new StarloomException(
                            ErrorCode.PRECONDITION_FAILED,
                            "Another model was just saved as \"" + model.name() + "\", and stays as it is. Try again.");
                }
            });
            terminal().say("");
            terminal().say("Dashboard of " + model.name() + ": " + api.server() + Api.model(model.name()));
            terminal().say(warehouse.isHost() ? "Press Ctrl-C to stop." : "Another process serves it.");
            warehouse.awaitStop();
        }
    }

    /** A saved model may hold someone's work and its history, so only the very same draft takes its name again. */
    private ModelFile underFreeName(Api api, Draft draft, Path folder) {
        for (int number = 1; ; number++) {
            String free = number == 1 ? draft.name() : draft.name() + "_" + number;
            String yaml = draft.yaml().replaceFirst("(?m)^name: .*", "name: " + free);
            Model model = Model.parse(yaml);
            if (!isTaken(api, model)) {
                return new ModelFile(yaml, model, List.of(folder));
            }
            String clash = "This home has another model named \"" + free + "\"";
            if (name != null) {
                throw new StarloomException(ErrorCode.INVALID_REQUEST, clash + ". Give another --name.");
            }
            terminal().progress(clash + ", which stays as it is.");
        }
    }

    private static boolean isTaken(Api api, Model model) {
        return api.list("/models", ModelSummary[].class).stream()
                        .anyMatch(saved -> saved.name().equals(model.name()))
                && differsFromSaved(api, model);
    }

    private static boolean differsFromSaved(Api api, Model model) {
        try (InputStream saved = api.open("GET", Api.model(model.name()), null, "application/yaml")) {
            return !Model.parse(ModelResource.text(saved.readAllBytes())).equals(model);
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }
}

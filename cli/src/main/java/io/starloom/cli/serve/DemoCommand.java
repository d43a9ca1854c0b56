package io.starloom.cli.serve;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.rest.Api;
import io.starloom.cli.run.ModelFile;
import io.starloom.cli.run.ModelLoader;
import io.starloom.cli.warehouse.LocalWarehouse;
import io.starloom.gateway.load.RunOptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Load the examples and serve their dashboards.")
public final class DemoCommand extends Subcommand {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Take each example's files from DIR/<its folder>, where that exists, in place of its simulated sample.")
    private @Nullable Path data;

    @Mixin
    private PortOption listen = new PortOption();

    @Override
    protected void run() throws IOException, InterruptedException {
        List<ModelFile> examples = examples(Optional.ofNullable(data).map(ModelFile::requireFolder));
        try (LocalWarehouse warehouse = serve(listen.port())) {
            ModelLoader loader = new ModelLoader(warehouse, terminal());
            for (ModelFile example : examples) {
                loader.load(example, RunOptions.DEFAULTS);
                terminal().say("");
            }
            URI address = warehouse.api().server();
            for (ModelFile example : examples) {
                terminal().say("Dashboard of " + example.name() + ": " + address + Api.model(example.name()));
            }
            terminal()
                    .say("Starloom is serving at " + address
                            + (warehouse.isHost() ? " (press Ctrl-C to stop)" : " (in another process)"));
            warehouse.awaitStop();
        }
    }

    /** The launcher says where Starloom is installed. */
    private static List<ModelFile> examples(Optional<Path> data) throws IOException {
        Path root = ModelFile.requireFolder(Path.of(System.getProperty("starloom.root", "."), "examples"));
        try (Stream<Path> folders = Files.list(root)) {
            return folders.filter(folder -> Files.exists(folder.resolve("model.yaml")))
                    .sorted()
                    .map(folder -> example(folder, data))
                    .toList();
        }
    }

    private static ModelFile example(Path folder, Optional<Path> data) {
        ModelFile model = ModelFile.read(folder.resolve("model.yaml"));
        return data.map(root -> root.resolve(folder.getFileName()))
                .filter(Files::isDirectory)
                .map(model::withData)
                .orElseGet(() -> model.withSample(folder.resolve("sample")));
    }
}

package io.starloom.cli.draft;

import io.starloom.cli.command.Subcommand;
import io.starloom.cli.run.ModelFile;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.profile.Draft;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "init", description = "Draft a model from files or a database.")
public final class InitCommand extends Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "MODEL.yaml",
            description = "Where to write it. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Replace that file if it exists.")
    private boolean force;

    @Option(names = "--name", paramLabel = "NAME", description = "The model's name. Default: one made from the data's.")
    private @Nullable String name;

    @Mixin
    private DataOptions data = new DataOptions();

    @Override
    protected void run() throws IOException, InterruptedException {
        data.check(this::wrongUsage);
        Path file = Objects.requireNonNullElse(output, Path.of("model.yaml"));
        Path beside =
                Objects.requireNonNullElse(file.toAbsolutePath().normalize().getParent(), file);
        if (output != null) {
            checkWritable(file, beside);
        }
        // A model cannot name a file outside its own folder, so other files are found through --data.
        Path common = DraftClient.commonFolder(data.files());
        boolean within =
                data.files().isEmpty() || (common.startsWith(beside) && (output != null || common.equals(beside)));
        Draft draft;
        try (WarehouseConnection warehouse = connect()) {
            draft = new DraftClient(warehouse.api(), terminal(), data).draft(name, within ? beside : common);
        }
        if (output == null) {
            draft.yaml().lines().forEach(terminal()::data);
        } else {
            Files.writeString(file, draft.yaml());
        }
        terminal()
                .progress((output == null ? "Save this as " : "Wrote ") + file + ". Load it with: starloom run "
                        + quoted(file) + (within ? "" : " --data " + quoted(common)));
    }

    /** As a shell needs it. */
    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\p{L}\\p{N}_./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    private void checkWritable(Path file, Path folder) {
        ModelFile.requireFolder(folder);
        if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new StarloomException(ErrorCode.INVALID_REQUEST, "Cannot write the file " + file + ".");
        }
        if (Files.exists(file) && !force) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, file + " exists. Name another file, or add --force to replace it.");
        }
    }
}

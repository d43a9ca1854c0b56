package io.starloom.cli.history;

import io.starloom.cli.command.ModelSubcommand;
import io.starloom.cli.output.OutputFormat;
import io.starloom.cli.rest.Api;
import io.starloom.gateway.load.ExportResource;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write a release's tables to a folder as Parquet or CSV, with their DDL.")
public final class ExportCommand extends ModelSubcommand {
    enum Kind {
        PARQUET,
        CSV,
        EXACT_CSV
    }

    @Option(names = "--to", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "parquet (default), csv, or exact_csv, which leaves formulas as they are.")
    private @Nullable Kind kind;

    @Option(names = "--release", paramLabel = "N", description = "Default: the current release.")
    private @Nullable Long release;

    @Override
    protected void run(Api api) throws IOException {
        Kind chosen = kind != null ? kind : terminal().format() == OutputFormat.CSV ? Kind.CSV : Kind.PARQUET;
        String route = Api.model(model, "export") + "?as=" + chosen.name().toLowerCase(Locale.ROOT)
                + (release == null ? "" : "&release=" + release);
        try {
            requireEmpty();
            try (InputStream zip = api.open("GET", route, null, ExportResource.ZIP)) {
                unpack(zip);
            }
        } catch (FileSystemException e) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, "Cannot write to " + folder + ". Give --to a folder of yours.", e);
        }
    }

    /** Files that were there would be overwritten, or be taken for part of the release. */
    private void requireEmpty() throws IOException {
        try (Stream<Path> present = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            if (present.findAny().isPresent()) {
                throw new StarloomException(
                        ErrorCode.INVALID_REQUEST, folder + " is not empty. Give --to a new or an empty folder.");
            }
        }
    }

    /** Only once all has arrived, so that a broken download leaves no part of a release. */
    private void unpack(InputStream download) throws IOException {
        Path archive = Files.createDirectories(folder).resolve(".export.zip");
        try {
            Files.copy(download, archive);
            try (ZipFile zip = new ZipFile(archive.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    Path file = folder.resolve(Path.of(entry.getName()).getFileName());
                    Files.copy(zip.getInputStream(entry), file);
                    terminal().data(file.toString());
                }
            }
        } finally {
            Files.deleteIfExists(archive);
        }
    }
}

package io.starloom.cli.history;

import io.starloom.cli.command.ModelSubcommand;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.rest.Api;
import io.starloom.gateway.load.ReleaseSummary;
import io.starloom.gateway.load.ReleaseSummary.ReleaseFile;
import io.starloom.gateway.load.ReleaseSummary.ReleaseTable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "releases", description = "List a model's releases, or the files that one was loaded from.")
public final class ReleasesCommand extends ModelSubcommand {
    private static final List<String> RELEASES = List.of("release", "current", "as of", "created at", "run", "rows");
    private static final List<String> FILES = List.of("source", "file", "rows", "as of", "hash");
    private static final int SHORT_HASH = 12;

    @Parameters(index = "1", arity = "0..1", paramLabel = "RELEASE", description = "The release whose files to list.")
    private @Nullable Long number;

    @Override
    protected void run(Api api) {
        if (number == null) {
            List<ReleaseSummary> releases = api.list(Api.model(model, "releases"), ReleaseSummary[].class);
            terminal().print(table(releases), releases);
        } else {
            ReleaseSummary release = api.get(Api.model(model, "releases", number), ReleaseSummary.class);
            terminal().print(ResultTable.of(FILES, release.files(), ReleasesCommand::row), release);
        }
    }

    static ResultTable table(List<ReleaseSummary> releases) {
        return ResultTable.of(
                RELEASES,
                releases,
                release -> ResultTable.row(
                        release.number(),
                        release.current(),
                        release.asOf(),
                        release.createdAt(),
                        release.run(),
                        release.tables().stream().mapToLong(ReleaseTable::rows).sum()));
    }

    private static List<?> row(ReleaseFile file) {
        String hash = file.hash().substring(0, Math.min(SHORT_HASH, file.hash().length()));
        return List.of(file.source(), file.name(), file.rows(), file.asOf(), hash);
    }
}

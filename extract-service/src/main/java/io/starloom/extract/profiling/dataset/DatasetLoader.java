package io.starloom.extract.profiling.dataset;

import io.starloom.extract.database.DatabaseSnapshot;
import io.starloom.extract.workspace.Workspace;
import io.starloom.extract.workspace.WorkspaceFactory;
import io.starloom.filestore.FileExchange;
import io.starloom.jdbc.Databases;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.profile.DatabaseTables;
import io.starloom.rpc.profile.NamedFile;
import io.starloom.rpc.wire.Calls;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Opens files and databases as datasets, for as long as some work on them takes. */
@Singleton
public final class DatasetLoader {
    private final FileExchange files;
    private final Databases databases;
    private final WorkspaceFactory workspaces;

    public DatasetLoader(FileExchange files, Databases databases, WorkspaceFactory workspaces) {
        this.databases = databases;
        this.files = files;
        this.workspaces = workspaces;
    }

    public <T> T readUnchanged(NamedFile file, Map<String, String> options, Function<Dataset, T> work) {
        return read(List.of(file), options, FileDatasetReader::readUnchanged, datasets -> work.apply(datasets.get(0)));
    }

    /** Reads the files with a guess for whatever they leave open. */
    public <T> T readWithGuesses(List<NamedFile> named, Map<String, String> options, Function<List<Dataset>, T> work) {
        return read(named, options, FileDatasetReader::readWithGuesses, work);
    }

    public <T> T readDatabase(DatabaseTables wanted, Function<DatabaseDatasets, T> work) {
        try (Workspace workspace = workspaces.open(List.of())) {
            return work.apply(pull(wanted, workspace));
        }
    }

    /** The database is let go as soon as its rows are here. */
    private DatabaseDatasets pull(DatabaseTables wanted, Workspace workspace) {
        try (DatabaseSnapshot snapshot = DatabaseSnapshot.of(databases.connect(wanted.getDatabase()))) {
            Calls.whenEnded(snapshot::cancel);
            return DatabaseDatasets.pull(snapshot, wanted, workspace);
        }
    }

    private <T> T read(
            List<NamedFile> named,
            Map<String, String> options,
            Function<FileDatasetReader, Dataset> reading,
            Function<List<Dataset>, T> work) {
        Map<String, Path> paths = new LinkedHashMap<>();
        for (NamedFile file : named) {
            if (paths.put(file.getName(), files.fetch(file.getFile())) != null) {
                throw new StarloomException(
                        ErrorCode.INVALID_REQUEST, "Two of the files are named " + file.getName() + ".");
            }
        }
        if (paths.isEmpty()) {
            throw new StarloomException(ErrorCode.INVALID_REQUEST, "Give at least one file.");
        }
        try (Workspace workspace = workspaces.open(paths.values())) {
            return work.apply(paths.entrySet().stream()
                    .map(file ->
                            reading.apply(new FileDatasetReader(workspace, file.getValue(), file.getKey(), options)))
                    .toList());
        }
    }
}

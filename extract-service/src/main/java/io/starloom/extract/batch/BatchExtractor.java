package io.starloom.extract.batch;

import io.starloom.extract.file.InputFile;
import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.ColumnNames;
import io.starloom.extract.typing.TypeInference;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.extract.workspace.Workspace;
import io.starloom.extract.workspace.WorkspaceFactory;
import io.starloom.filestore.FileExchange;
import io.starloom.model.Names;
import io.starloom.model.reading.ReadSpec;
import io.starloom.model.reading.UsedColumn;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.ReadFileRequest;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads kept input files into batches. */
public record BatchExtractor(FileExchange files, WorkspaceFactory workspaces) {

    /** The batch of the request's file. The reading stands for the request's model, source and input. */
    public Batch read(ReadFileRequest request, ReadSpec reading) {
        Batch batch = write(request, reading);
        boolean confirmed =
                request.hasEarlier() && new BatchComparison(files, workspaces).same(request.getEarlier(), batch);
        return (confirmed ? request.getEarlier() : batch)
                .toBuilder().setReaderVersion(ReadSpec.READER_VERSION).build();
    }

    private Batch write(ReadFileRequest request, ReadSpec reading) {
        Path file = files.fetch(request.getFile());
        Optional<Path> earlier =
                request.hasContinues() ? Optional.of(files.fetch(request.getContinues())) : Optional.empty();
        try (Workspace workspace =
                workspaces.open(Stream.concat(Stream.of(file), earlier.stream()).toList())) {
            Supplier<ReadJob> newJob =
                    () -> new ReadJob(workspace, request.getName(), reading.options(), Names.of(reading.columns()));
            ReadJob job = newJob.get();
            CellTable whole = InputFile.read(file, job);
            Map<UsedColumn, CellColumn> found = find(reading, whole, request.getLenient(), job);
            CellTable rows = earlier.map(before -> AppendedRows.of(InputFile.read(before, newJob.get()), whole, job))
                    .orElse(whole);
            // The rows that were loaded before also say how the new ones are spelled.
            TypeInference inference = new TypeInference(job, whole, reading.nulls(), reading.timezone());
            BatchWriter writer = new BatchWriter(job, rows);
            found.forEach((used, column) -> writer.add(used, inference.of(column, used)));
            return writer.write(files).addAllNotes(job.notes()).build();
        }
    }

    private static Map<UsedColumn, CellColumn> find(ReadSpec reading, CellTable table, boolean lenient, ReadJob job) {
        ColumnNames names = new ColumnNames(table, job);
        boolean empty = table.columns().isEmpty() && table.rows() == 0;
        Map<UsedColumn, CellColumn> found = new LinkedHashMap<>();
        for (UsedColumn used : reading.columns()) {
            Optional<CellColumn> column = names.find(used.name());
            if (column.isEmpty() && !used.optional() && !lenient && !empty) {
                throw names.missing(used.name());
            }
            column.ifPresent(present -> found.put(used, present));
        }
        return found;
    }
}

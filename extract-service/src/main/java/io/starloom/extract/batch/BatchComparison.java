package io.starloom.extract.batch;

import io.starloom.extract.workspace.Workspace;
import io.starloom.extract.workspace.WorkspaceFactory;
import io.starloom.filestore.FileExchange;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.extract.Batch;
import java.nio.file.Path;
import java.util.List;

/** Tells whether two batches hold the same rows at the same lines, however their files order and number them. */
record BatchComparison(FileExchange files, WorkspaceFactory workspaces) {
    boolean same(Batch one, Batch other) {
        if (!description(one).equals(description(other))) {
            return false;
        }
        if (one.getFile().equals(other.getFile())) {
            return one.getFirstLine() == other.getFirstLine();
        }
        return checksum(one).equals(checksum(other));
    }

    private static Batch description(Batch batch) {
        return batch.toBuilder()
                .clearFile()
                .clearFirstLine()
                .clearNotes()
                .clearReaderVersion()
                .build();
    }

    private String checksum(Batch batch) {
        Path file = files.fetch(batch.getFile());
        String columns = batch.getFirstLine() > 0 ? "file_row_number + " + batch.getFirstLine() + " AS _line, *" : "*";
        // Each row has a line of its own, so no two cancel each other out.
        String sql =
                "SELECT coalesce(bit_xor(md5_number(CAST(numbered AS VARCHAR))), 0) FROM (SELECT %s FROM %s) AS numbered"
                        .formatted(columns, Sql.parquet(List.of(file)));
        try (Workspace workspace = workspaces.open(List.of(file))) {
            return workspace.duck().list(sql, row -> row.getString(1)).get(0);
        }
    }
}

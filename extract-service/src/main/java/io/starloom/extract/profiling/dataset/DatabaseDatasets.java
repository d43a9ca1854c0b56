package io.starloom.extract.profiling.dataset;

import io.starloom.extract.database.DatabaseSnapshot;
import io.starloom.extract.database.TableSchema;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.extract.workspace.Workspace;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.profile.DatabaseTables;
import io.starloom.rpc.profile.Reference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A database's tables as they were at one moment, and the foreign keys that it declares. */
public record DatabaseDatasets(List<Dataset> datasets, List<Reference> references) {

    static DatabaseDatasets pull(DatabaseSnapshot snapshot, DatabaseTables wanted, Workspace workspace) {
        List<String> names = wanted.getTablesCount() == 0 ? snapshot.tables() : wanted.getTablesList();
        if (names.isEmpty()) {
            throw new StarloomException(
                    ErrorCode.DATABASE_REFUSED,
                    "The database \"" + wanted.getDatabase() + "\" has no tables that this account may see.");
        }
        List<TableSchema> schemas =
                names.stream().map(snapshot::describe).distinct().toList();
        return new DatabaseDatasets(
                schemas.stream()
                        .map(schema -> pull(snapshot, wanted.getDatabase(), schema, workspace))
                        .toList(),
                schemas.stream().flatMap(DatabaseDatasets::references).toList());
    }

    /** The rows go by way of a file, as in a run, so that their types are the ones that a run will find. */
    private static Dataset pull(DatabaseSnapshot snapshot, String database, TableSchema schema, Workspace workspace) {
        Path file = workspace.newFile();
        List<String> notes = snapshot.pull(schema.name(), workspace.duck(), file);
        Dataset read = new FileDatasetReader(workspace, file, schema.name(), Map.of()).readWithStoredTypes();
        ProfiledTable table = read.table();
        Map<String, String> input = new LinkedHashMap<>();
        input.put("database", database);
        input.put("table", schema.name());
        List<String> key = table.hasAll(schema.primaryKey()) ? schema.primaryKey() : List.of();
        return new Dataset(table, List.of(input), read.nulls(), key, read.unreadable(), 0, notes, List.of(), List.of());
    }

    private static Stream<Reference> references(TableSchema schema) {
        return schema.foreignKeys().stream()
                .map(key -> Reference.newBuilder()
                        .setTable(schema.name())
                        .addAllColumns(key.columns())
                        .setParent(key.parent())
                        .addAllParentColumns(key.parentColumns())
                        .build());
    }
}

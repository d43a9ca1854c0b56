package io.starloom.extract.database;

import io.grpc.stub.StreamObserver;
import io.starloom.extract.ExtractConfig;
import io.starloom.filestore.FileExchange;
import io.starloom.jdbc.Databases;
import io.starloom.rpc.database.DatabaseNames;
import io.starloom.rpc.database.DatabaseSchema;
import io.starloom.rpc.database.DescribeDatabaseRequest;
import io.starloom.rpc.database.ListDatabasesRequest;
import io.starloom.rpc.database.OperationalDatabasesGrpc;
import io.starloom.rpc.database.PullRequest;
import io.starloom.rpc.database.PullResponse;
import io.starloom.rpc.wire.Calls;
import jakarta.inject.Singleton;

/** The gRPC face of reading databases. */
@Singleton
public final class DatabaseService extends OperationalDatabasesGrpc.OperationalDatabasesImplBase {
    private final Databases databases;
    private final DatabasePuller puller;

    DatabaseService(Databases databases, FileExchange files, ExtractConfig config) {
        this.databases = databases;
        this.puller = new DatabasePuller(databases, files, config.memory());
    }

    @Override
    public void pullInputs(PullRequest request, StreamObserver<PullResponse> caller) {
        Calls.answer(caller, () -> puller.pull(request, Calls::whenEnded));
    }

    @Override
    public void listDatabases(ListDatabasesRequest request, StreamObserver<DatabaseNames> caller) {
        Calls.answer(
                caller,
                () -> DatabaseNames.newBuilder().addAllNames(databases.names()).build());
    }

    @Override
    public void describeDatabase(DescribeDatabaseRequest request, StreamObserver<DatabaseSchema> caller) {
        Calls.answer(caller, () -> {
            try (DatabaseSnapshot snapshot = DatabaseSnapshot.of(databases.connect(request.getDatabase()))) {
                Calls.whenEnded(snapshot::cancel);
                DatabaseSchema.Builder schema = DatabaseSchema.newBuilder();
                snapshot.tables().forEach(table -> schema.addTables(message(snapshot.describe(table))));
                return schema.build();
            }
        });
    }

    private static DatabaseSchema.Table.Builder message(TableSchema schema) {
        DatabaseSchema.Table.Builder table =
                DatabaseSchema.Table.newBuilder().setName(schema.name()).addAllPrimaryKey(schema.primaryKey());
        for (TableSchema.Column column : schema.columns()) {
            table.addColumnsBuilder()
                    .setName(column.name())
                    .setType(column.type())
                    .setNullable(column.nullable());
        }
        for (TableSchema.ForeignKey key : schema.foreignKeys()) {
            table.addForeignKeysBuilder()
                    .addAllColumns(key.columns())
                    .setParent(key.parent())
                    .addAllParentColumns(key.parentColumns());
        }
        return table;
    }
}

package io.starloom.query.answer;

import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.stub.StreamObserver;
import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.filestore.SharedFolder;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ReleasesGrpc;
import io.starloom.rpc.release.ResolveRequest;
import io.starloom.rpc.release.ResolveResponse;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.release.Warehouse;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.Calls;
import io.starloom.rpc.wire.RpcServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Stands in for the load service. Each release is a poll in which every list has one vote. */
final class FakeLoadService extends ReleasesGrpc.ReleasesImplBase implements AutoCloseable {
    private static final String MODEL = """
            format: 1
            name: poll
            sources: {ballots: {inputs: [{file: ballots.csv}]}}
            facts: {ballot: {source: ballots, attributes: [list], measures: {votes: {count: "*"}}}}
            measures: {won: "dhondt(votes, 10000, list)"}
            """;

    private final FileExchange files;
    private final RpcServer server = RpcServer.start("127.0.0.1", 0, List.of(this));
    private final ManagedChannel channel = RpcServer.connect(server.loopbackAddress());
    private volatile ResolveResponse current = ResolveResponse.getDefaultInstance();

    FakeLoadService(Path home) {
        this.files = new SharedFolder(new FileStore(home));
    }

    FileExchange files() {
        return files;
    }

    Channel channel() {
        return channel;
    }

    /** Gives the file of the new release's table. */
    Path publish(int lists) throws IOException {
        try (Scratch scratch = files.local().newScratch();
                Duck duck = Duck.open("100MB", scratch.folder(), List.of())) {
            Path rows = scratch.folder().resolve("rows.parquet");
            duck.execute("COPY (FROM range(%d) AS lists (list)) TO %s".formatted(lists, Sql.literal(rows)));
            FileRef file = files.publish(rows);
            Table.Builder table = Table.newBuilder()
                    .setName("fact_ballot")
                    .addFiles(TableFile.newBuilder().setFile(file).setRows(lists));
            table.addColumnsBuilder().setName("list").setType("integer");
            Manifest manifest = Manifest.newBuilder()
                    .setModelYaml(MODEL)
                    .setWarehouse(Warehouse.newBuilder().addTables(table))
                    .build();
            current = ResolveResponse.newBuilder()
                    .setRelease(current.getRelease() + 1)
                    .setManifest(
                            files.publish(Files.write(scratch.folder().resolve("manifest"), manifest.toByteArray())))
                    .build();
            return files.fetch(file);
        }
    }

    @Override
    public void resolve(ResolveRequest request, StreamObserver<ResolveResponse> caller) {
        Calls.answer(caller, () -> current);
    }

    void stopServing() {
        server.close();
    }

    @Override
    public void close() {
        channel.shutdownNow();
        server.close();
    }
}

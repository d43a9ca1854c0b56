package io.starloom.transform;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.ManagedChannel;
import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.filestore.SharedFolder;
import io.starloom.model.Model;
import io.starloom.model.reading.ColumnUses;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.release.Warehouse;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.transform.BuildEvent;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.TransformGrpc;
import io.starloom.rpc.wire.RpcServer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Plays the load service's part: keeps ledgers and releases, and asks the transform service over gRPC. */
final class TestWarehouse implements AutoCloseable {
    private final FileExchange files;
    private final Scratch scratch;
    private final Duck duck;
    private final RpcServer server;
    private final ManagedChannel channel;
    private final Map<String, SourceLedger.Builder> ledgers = new LinkedHashMap<>();
    private String yaml;
    private Manifest release = Manifest.getDefaultInstance();
    private Map<String, Long> nextKeys = Map.of();
    private int lastId;

    TestWarehouse(Path home, String model) {
        files = new SharedFolder(new FileStore(home));
        scratch = files.local().newScratch();
        duck = Duck.open("200MB", scratch.folder(), List.of(files.local().folder()));
        server = RpcServer.start("127.0.0.1", 0, List.of(new TransformService(TestEngine.over(files), files)));
        channel = RpcServer.connect(server.loopbackAddress());
        yaml = "name: test\n" + model;
    }

    void edit(String before, String after) {
        assertThat(yaml).contains(before);
        yaml = yaml.replace(before, after);
    }

    TestWarehouse deliver(String source, String... lines) {
        return deliverAt("2030-01-01", source, List.of(lines));
    }

    TestWarehouse deliverAt(String day, String source, List<String> lines) {
        Model model = Model.parse(yaml);
        Batch batch =
                TestBatches.write(files, duck, scratch.folder(), ColumnUses.of(model, model.source(source)), lines);
        ledgers.computeIfAbsent(source, name -> SourceLedger.newBuilder().setSource(name))
                .addDeliveriesBuilder()
                .setId(++lastId)
                .setAsOf(day + "T00:00:00")
                .addLoads(
                        Load.newBuilder().setId(lastId).setName(source + ".csv").setBatch(batch));
        return this;
    }

    /** As when a file is forgotten, or replaced by its new state. */
    void withdrawLatest(String source) {
        SourceLedger.Builder ledger = requireNonNull(ledgers.get(source));
        ledger.removeDeliveries(ledger.getDeliveriesCount() - 1);
    }

    BuildRequest request() {
        return BuildRequest.newBuilder()
                .setModelYaml(yaml)
                .addAllSources(ledgers.values().stream()
                        .map(SourceLedger.Builder::build)
                        .toList())
                .setPrevious(release)
                .putAllNextKeys(nextKeys)
                .build();
    }

    BuildResult attempt(BuildRequest request) {
        Iterator<BuildEvent> events = TransformGrpc.newBlockingStub(channel).build(request);
        BuildEvent last = events.next();
        while (events.hasNext()) {
            last = events.next();
        }
        return last.getResult();
    }

    /** Builds and publishes. */
    BuildReport run() {
        BuildRequest request = request();
        BuildResult result = attempt(request);
        assertThat(result.getFailure().getMessage()).isEmpty();
        release = Manifest.newBuilder()
                .setModelYaml(yaml)
                .addAllSources(request.getSourcesList())
                .setWarehouse(result.getWarehouse())
                .build();
        nextKeys = result.getNextKeysMap();
        return result.getReport();
    }

    Manifest release() {
        return release;
    }

    void rollBackTo(Manifest earlier) {
        release = earlier;
        ledgers.clear();
        earlier.getSourcesList().forEach(ledger -> ledgers.put(ledger.getSource(), ledger.toBuilder()));
    }

    List<TableFile> filesOf(String table) {
        return release.getWarehouse().getTablesList().stream()
                .filter(each -> each.getName().equals(table))
                .findFirst()
                .orElseThrow()
                .getFilesList();
    }

    /** The sorted rows of a query over the current release, with their cells joined by spaces and - for NULL. */
    List<String> select(String sql) {
        return select(release.getWarehouse(), sql);
    }

    List<String> select(Warehouse warehouse, String sql) {
        for (Table table : warehouse.getTablesList()) {
            List<Path> paths = table.getFilesList().stream()
                    .map(file -> files.fetch(file.getFile()))
                    .toList();
            duck.execute("CREATE OR REPLACE VIEW " + table.getName() + " AS FROM " + Sql.parquet(paths));
        }
        return rows(sql);
    }

    List<String> rows(FileRef file) {
        return rows("FROM " + Sql.parquet(List.of(files.fetch(file))));
    }

    private List<String> rows(String sql) {
        List<String> rows = duck.list("SELECT coalesce(CAST(COLUMNS(*) AS VARCHAR), '-') FROM (" + sql + ")", row -> {
            StringJoiner cells = new StringJoiner(" ");
            for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                cells.add(row.getString(i).replace(" 00:00:00", ""));
            }
            return cells.toString();
        });
        return rows.stream().sorted().toList();
    }

    @Override
    public void close() {
        channel.shutdownNow();
        server.close();
        duck.close();
    }
}

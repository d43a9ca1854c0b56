package io.starloom.load;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.ManagedChannel;
import io.quarkus.test.common.QuarkusTestResource;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.jdbc.Databases;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.release.ManifestStore;
import io.starloom.load.run.WorkerServices;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.ListRunsRequest;
import io.starloom.rpc.load.ModelRef;
import io.starloom.rpc.load.PutUploadRequest;
import io.starloom.rpc.load.Release;
import io.starloom.rpc.load.RollbackRequest;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.load.SaveModelRequest;
import io.starloom.rpc.load.SaveModelResponse;
import io.starloom.rpc.load.StartRunRequest;
import io.starloom.rpc.load.UploadRef;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ResolveRequest;
import io.starloom.rpc.wire.Errors;
import io.starloom.rpc.wire.RpcServer;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Gives each test an empty catalog, a store, fakes of the two workers, and the words to speak to a model "shop". */
@Timeout(120)
@QuarkusTestResource(CatalogDatabase.class)
abstract class LoadSuite {
    static final String FULL = "{inputs: [{file: '*.csv'}]}";
    static final String INCREMENTAL = "{inputs: [{file: '*.csv'}], load: incremental}";
    static final ModelRef SHOP = ModelRef.newBuilder().setModel("shop").build();

    @Inject
    Catalog catalog;

    @Inject
    DataSource database;

    final FakeLoadConfig settings = new FakeLoadConfig();
    Path home;
    TextFiles texts;
    FakeExtract extract;
    FakeTransform transform;
    RunningLoadService load;

    private Scratch scratch;
    private RpcServer workers;
    private ManagedChannel toWorkers;

    @BeforeEach
    void startServices() throws SQLException {
        execute("DELETE FROM models");
        execute("DELETE FROM leases");
        scratch = new FileStore(Path.of("target", "homes")).newScratch();
        home = scratch.folder();
        texts = new TextFiles(new FileStore(home));
        extract = new FakeExtract(texts);
        transform = new FakeTransform(texts);
        workers = RpcServer.start("127.0.0.1", 0, List.of(extract, transform));
        toWorkers = RpcServer.connect(workers.loopbackAddress());
        load = newInstance();
    }

    @AfterEach
    void stopServices() {
        load.close();
        toWorkers.shutdownNow();
        workers.close();
        scratch.close();
    }

    RunningLoadService newInstance() {
        return new RunningLoadService(new LoadService(
                settings,
                home,
                catalog,
                texts.store(),
                new Databases(Map.of()),
                new WorkerServices(toWorkers, toWorkers, settings.stageTimeout())));
    }

    void restart() {
        load.close();
        load = newInstance();
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** A model whose one fact has the columns item and amount of the source "orders". */
    static String yaml(String name, String orders) {
        return """
                format: 1
                name: %s
                sources:
                  orders: %s
                facts:
                  sale: {source: orders, attributes: [item], measures: {revenue: {sum: amount}}}
                """.formatted(name, orders);
    }

    SaveModelResponse save(String orders) {
        return saveYaml("shop", yaml("shop", orders));
    }

    SaveModelResponse saveYaml(String name, String yaml) {
        return load.models.saveModel(
                SaveModelRequest.newBuilder().setModel(name).setYaml(yaml).build());
    }

    static String csv(String... rows) {
        return Stream.concat(Stream.of("item,amount"), Stream.of(rows)).collect(joining("\n", "", "\n"));
    }

    void upload(String name, String... rows) {
        uploadText(name, csv(rows));
    }

    void uploadText(String name, String text) {
        load.models.putUpload(PutUploadRequest.newBuilder()
                .setModel("shop")
                .setName(name)
                .setFile(texts.put(text))
                .build());
    }

    void remove(String name) {
        load.models.removeUpload(
                UploadRef.newBuilder().setModel("shop").setName(name).build());
    }

    Run attempt(StartRunRequest.Builder request) {
        return load.await(load.runs.startRun(request.setModel("shop").build()));
    }

    Run run(StartRunRequest.Builder request) {
        return succeeded(attempt(request));
    }

    Run run() {
        return runAsOf("");
    }

    Run runAsOf(String asOf) {
        return run(StartRunRequest.newBuilder().setAsOf(asOf));
    }

    Run deliver(String name, String... rows) {
        upload(name, rows);
        return run();
    }

    static Run succeeded(Run run) {
        assertThat(run.getState()).as(run.getError().getMessage()).isEqualTo(Run.State.SUCCEEDED);
        return run;
    }

    Run assertRunFails(ErrorCode code, String... words) {
        Run run = attempt(StartRunRequest.newBuilder());
        assertThat(run.getState()).isEqualTo(Run.State.FAILED);
        assertThat(run.getError().getCode()).as(run.getError().getMessage()).isEqualTo(code.name());
        assertThat(run.getError().getMessage()).contains(words);
        return run;
    }

    static void assertRefused(ThrowingCallable call, ErrorCode code, String words) {
        assertThatThrownBy(call).satisfies(failure -> {
            assertThat(Errors.from(failure).code()).isEqualTo(code);
            assertThat(Errors.from(failure)).hasMessageContaining(words);
        });
    }

    Release rollback(long release) {
        return load.history.rollback(RollbackRequest.newBuilder()
                .setModel("shop")
                .setRelease(release)
                .build());
    }

    Run forget(String name, String hash) {
        return succeeded(load.await(load.history.forget(ForgetRequest.newBuilder()
                .setModel("shop")
                .setName(name)
                .setHash(hash)
                .build())));
    }

    void clean() {
        load.service.housekeeping.clean(Duration.ZERO);
    }

    List<Run> runs() {
        return load.runs
                .listRuns(ListRunsRequest.newBuilder().setModel("shop").build())
                .getRunsList();
    }

    List<Long> releaseNumbers() {
        return load.history.listReleases(SHOP).getReleasesList().stream()
                .map(Release::getNumber)
                .toList();
    }

    Manifest manifest() {
        return manifest(ResolveRequest.newBuilder());
    }

    Manifest manifest(ResolveRequest.Builder request) {
        return new ManifestStore(texts.store())
                .read(load.releases.resolve(request.setModel("shop").build()).getManifest());
    }

    /** The current release's table. */
    List<String> rows() {
        return rows(manifest());
    }

    List<String> rows(Manifest manifest) {
        return texts.lines(manifest.getWarehouse().getTables(0).getFiles(0).getFile());
    }

    static List<String> told(Run run, RunFile.Outcome outcome) {
        return run.getFilesList().stream()
                .filter(file -> file.getOutcome() == outcome)
                .map(RunFile::getName)
                .toList();
    }
}

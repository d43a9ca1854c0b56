package io.starloom.load.run;

import io.grpc.Channel;
import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.KeptRelease;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.catalog.ReleaseCommit;
import io.starloom.load.catalog.RunHandle;
import io.starloom.load.input.InputFolders;
import io.starloom.load.ledger.AsOf;
import io.starloom.load.ledger.Exclusions;
import io.starloom.load.release.ManifestStore;
import io.starloom.model.Model;
import io.starloom.rpc.load.Release;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.StartRunRequest;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.store.FileRef;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps what the load service's catalog would keep of one model. The real catalog needs Quarkus, and all else that a
 * run does is the load service's own code.
 */
public final class InMemoryCatalog {
    private final String name;
    private final RunAttempt.Parts parts;
    private final Map<String, Upload> uploads = new TreeMap<>();
    private final Map<Long, FileRef> manifests = new ConcurrentHashMap<>();
    private String yaml = "";
    private ModelMemory memory = ModelMemory.getDefaultInstance();
    private volatile long current;

    /** The channel leads to the extract and transform services. */
    public InMemoryCatalog(String name, Path home, FileStore store, Channel services) {
        this.name = name;
        this.parts = new RunAttempt.Parts(
                store,
                new InputFolders(home, List.of()),
                new ManifestStore(store),
                new WorkerServices(services, services, Duration.ofMinutes(10)));
    }

    public void save(String yaml) {
        Model.parse(yaml);
        this.yaml = yaml;
    }

    public void upload(String file, FileRef content) {
        uploads.put(file, Upload.newBuilder().setName(file).setFile(content).build());
    }

    public void remove(String file) {
        uploads.remove(file);
    }

    /** Gives the run's report, or throws what made it fail. */
    public Run run(Optional<String> asOf) {
        StartRunRequest.Builder request = StartRunRequest.newBuilder().setModel(name);
        asOf.map(time -> AsOf.parse(time, Model.parse(yaml).timezone(), Instant.now()))
                .ifPresent(request::setAsOf);
        ActiveRun run = new ActiveRun(RunHandle.draft(Run.newBuilder().setModel(name)), RunTask.load(request.build()));
        ReleaseCommit change = new RunAttempt(parts, run, state(), List.copyOf(uploads.values())).run();
        if (change.release().isPresent()) {
            current = change.base().nextRelease();
        }
        manifests.put(current, change.manifest());
        memory = change.memory();
        return run.succeeded().toBuilder().setRelease(current).build();
    }

    public void rollBackTo(long release) {
        ManifestStore files = parts.manifests();
        memory = Exclusions.afterRollback(memory, files.current(state()), files.read(manifests.get(release)));
        current = release;
    }

    /** Without a number, the current release. */
    public Optional<KeptRelease> release(OptionalLong number) {
        long wanted = number.orElse(current);
        return Optional.ofNullable(manifests.get(wanted))
                .map(manifest ->
                        new KeptRelease(Release.newBuilder().setNumber(wanted).build(), manifest));
    }

    private ModelState state() {
        return new ModelState(name, yaml, "", release(OptionalLong.empty()), manifests.size() + 1L, memory);
    }
}

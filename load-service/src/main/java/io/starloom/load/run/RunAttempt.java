package io.starloom.load.run;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.catalog.ReleaseCommit;
import io.starloom.load.input.InputFinder;
import io.starloom.load.input.InputFolders;
import io.starloom.load.input.InputNames;
import io.starloom.load.input.MatchedInput;
import io.starloom.load.ledger.AsOf;
import io.starloom.load.ledger.Exclusions;
import io.starloom.load.ledger.ForgetOperation;
import io.starloom.load.ledger.IdAllocator;
import io.starloom.load.ledger.LedgerMigration;
import io.starloom.load.ledger.LedgerUpdate;
import io.starloom.load.ledger.Ledgers;
import io.starloom.load.pull.DatabasePulls;
import io.starloom.load.release.ManifestStore;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.Release;
import io.starloom.rpc.load.StartRunRequest;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.SourceAccount;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A run's stages on one release: find, extract, transform and publish. It needs no catalog, and changes nothing. */
final class RunAttempt {
    private final Parts parts;
    private final ActiveRun run;
    private final StartRunRequest request;
    private final ModelState state;
    private final List<Upload> uploads;
    private final Manifest previous;
    private final String yaml;
    private final Model model;
    private final ModelMemory.Builder memory;
    private final Exclusions exclusions;
    private final String asOf;
    private final BatchReader reader;
    private final BatchRepair repair;

    /** What all attempts work with. */
    record Parts(FileStore store, InputFolders folders, ManifestStore manifests, WorkerServices workers) {}

    RunAttempt(Parts parts, ActiveRun run, ModelState state, List<Upload> uploads) {
        this.parts = parts;
        this.run = run;
        this.request = run.task().request();
        this.state = state;
        this.uploads = uploads;
        this.previous = parts.manifests().current(state);
        // A file may be what keeps the saved model from building, so it is forgotten under the release's own.
        this.yaml = run.task().forget().isPresent() ? previous.getModelYaml() : state.yaml();
        this.model = Model.parse(yaml);
        this.memory = state.memory().toBuilder();
        this.exclusions = new Exclusions(memory, model.sources());
        this.asOf =
                request.getAsOf().isEmpty() ? AsOf.next(memory, model.timezone(), Instant.now()) : request.getAsOf();
        this.reader = new BatchReader(model, yaml, previous, parts.workers(), run);
        this.repair = new BatchRepair(reader::reread, run);
    }

    /** Gives the change that the catalog has yet to make. */
    ReleaseCommit run() {
        run.attempt(asOf);
        Manifest ledgers = run.task().forget().map(this::forget).orElseGet(this::load);
        boolean changed = request.getRebuild() || !Ledgers.substance(ledgers).equals(Ledgers.substance(previous));
        Optional<Manifest> built = changed || repair.isNeeded()
                ? run.stage(
                        "transform",
                        () -> repair.build(ledgers, this::transform)
                                .or(() -> changed ? Optional.of(transform(ledgers)) : Optional.empty()))
                : Optional.empty();
        if (built.isEmpty()) {
            run.note("Nothing is new. Release %s stays current."
                    .formatted(state.release().orElseThrow().number()));
            run.report(withEverySource(BuildReport.getDefaultInstance()));
            return publish(
                    ledgers.toBuilder().setWarehouse(previous.getWarehouse()).build(), Optional.empty());
        }
        Release release = Release.newBuilder()
                .setRun(run.handle().queued().getId())
                .setAsOf(asOf)
                .addAllTables(ManifestStore.tableSizes(built.get()))
                .build();
        return publish(built.get(), Optional.of(release));
    }

    private Manifest load() {
        if (request.getReadmit()) {
            exclusions.readmit();
        }
        List<List<MatchedInput>> inputs = run.stage("find", this::find);
        return run.stage("extract", () -> extract(inputs));
    }

    /** For each source, in the model's order. */
    private List<List<MatchedInput>> find() throws IOException {
        run.unmatched(new InputNames(model, uploads, List.of()).unmatchedUploads());
        InputFinder finder = new InputFinder(state.model(), uploads, parts.folders(), parts.store(), run);
        List<List<MatchedInput>> inputs = new ArrayList<>();
        for (Source source : model.sources()) {
            inputs.add(
                    finder.find(source, file -> exclusions.reason(source, file).isPresent()));
        }
        finder.remember();
        return inputs;
    }

    private Manifest extract(List<List<MatchedInput>> files) {
        IdAllocator ids = new IdAllocator(memory);
        Manifest.Builder manifest =
                new LedgerMigration(model, previous, ids).manifest().setModelYaml(yaml);
        List<List<MatchedInput>> inputs =
                new DatabasePulls(parts.workers()::pull, run).addTo(files, model, manifest.build());
        for (int index = 0; index < inputs.size(); index++) {
            Source source = model.sources().get(index);
            SourceLedger extended = new LedgerUpdate(
                            source, asOf, load -> reader.input(source, load), exclusions, ids, run)
                    .extend(manifest.getSources(index), inputs.get(index));
            manifest.setSources(
                    index, repair.check(source, Ledgers.replace(extended, load -> reader.kept(source, load))));
        }
        return manifest.build();
    }

    private Manifest forget(ForgetRequest file) {
        return ForgetOperation.of(previous, file).apply(exclusions, run);
    }

    private Manifest transform(Manifest ledgers) {
        BuildRequest.Builder build = BuildRequest.newBuilder()
                .setModelYaml(yaml)
                .addAllSources(ledgers.getSourcesList())
                .putAllNextKeys(memory.getNextKeysMap())
                .setRebuild(request.getRebuild());
        if (state.release().isPresent()) {
            build.setPrevious(previous);
        }
        BuildResult result =
                parts.workers().build(build.build(), at -> run.working(at.getStep(), at.getDone(), at.getTotal()));
        if (result.hasFailure()) {
            run.report(result.getReport());
            throw new StarloomException(
                    ErrorCode.valueOf(result.getFailure().getCode()),
                    result.getFailure().getMessage());
        }
        run.report(withEverySource(result.getReport()));
        result.getNextKeysMap()
                .forEach((table, key) ->
                        memory.putNextKeys(table, Math.max(key, memory.getNextKeysOrDefault(table, 0))));
        return ledgers.toBuilder().setWarehouse(result.getWarehouse()).build();
    }

    private BuildReport withEverySource(BuildReport report) {
        BuildReport.Builder complete = report.toBuilder().clearSources();
        for (Source source : model.sources()) {
            complete.addSources(report.getSourcesList().stream()
                    .filter(account -> account.getSource().equals(source.name()))
                    .findFirst()
                    .orElseGet(() ->
                            SourceAccount.newBuilder().setSource(source.name()).build()));
        }
        return complete.build();
    }

    /** Without a new release, the current one takes the manifest, which then differs in its bookkeeping at most. */
    private ReleaseCommit publish(Manifest manifest, Optional<Release> release) {
        FileRef file = run.stage(
                "publish",
                () -> manifest.equals(previous) && release.isEmpty()
                        ? state.release().orElseThrow().manifest()
                        : parts.manifests().write(manifest));
        return new ReleaseCommit(state, file, yaml, release, memory.build());
    }
}

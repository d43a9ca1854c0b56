package io.starloom.load.run;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.catalog.ReleaseCommit;
import io.starloom.load.input.InputFolders;
import io.starloom.load.publish.TargetPublisher;
import io.starloom.load.release.ManifestStore;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import io.starloom.sqltarget.NumberedRelease;
import java.util.Optional;

/** Takes a run from its inputs to a release. */
public record RunPipeline(
        Catalog catalog,
        FileStore store,
        InputFolders folders,
        ManifestStore manifests,
        WorkerServices workers,
        TargetPublisher targets) {
    private static final int ATTEMPTS = 5;

    /** Gives the run as the catalog has it once it has succeeded. It starts over if the model moves on beneath it. */
    Run execute(ActiveRun run) {
        RunAttempt.Parts parts = new RunAttempt.Parts(store, folders, manifests, workers);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            ModelState state = catalog.models().state(run.handle().model());
            ReleaseCommit change =
                    new RunAttempt(parts, run, state, catalog.uploads().list(state.model())).run();
            Optional<Run> outcome = publish(run, change);
            if (outcome.isPresent()) {
                return outcome.get();
            }
        }
        throw new StarloomException(
                ErrorCode.UNAVAILABLE,
                "Each time this run was ready to publish, another release had become current. Run it again.");
    }

    /** Empty if another release became current meanwhile. Nothing has then changed. */
    private Optional<Run> publish(ActiveRun run, ReleaseCommit change) {
        ModelState state = change.base();
        if (TargetPublisher.databaseOf(state).isEmpty()) {
            return commit(run, change);
        }
        long number = change.release().isPresent()
                ? state.nextRelease()
                : state.release().orElseThrow().number();
        var target = new TargetPublisher.Request(
                state,
                new NumberedRelease(number, manifests.read(change.manifest())),
                run.task().request().getRebuild(),
                run::working,
                run::note);
        return run.stage("target", () -> targets.publish(target, () -> commit(run, change)))
                .map(committed -> catalog.runs().amend(run.handle(), run.succeeded()));
    }

    private Optional<Run> commit(ActiveRun run, ReleaseCommit change) {
        run.checkCancelled();
        return catalog.releases().commit(change, run.handle(), run.succeeded());
    }
}

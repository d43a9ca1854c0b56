package io.starloom.load.run;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.Commit;
import io.starloom.load.catalog.Head;
import io.starloom.load.input.Folders;
import io.starloom.load.publish.TargetPublisher;
import io.starloom.load.release.Manifests;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import io.starloom.sqltarget.NumberedRelease;
import java.util.Optional;

/** Takes a run from its inputs to a release. */
public record Pipeline(
        Catalog catalog, FileStore store, Folders folders, Manifests manifests, Peers peers, TargetPublisher targets) {
    private static final int ATTEMPTS = 5;

    /** Gives the run as the catalog has it once it has succeeded. It starts over if the model moves on beneath it. */
    Run execute(ActiveRun run) {
        Attempt.Parts parts = new Attempt.Parts(store, folders, manifests, peers);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Head head = catalog.models().head(run.ticket().model());
            Commit change = new Attempt(parts, run, head, catalog.uploads().list(head.model())).run();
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
    private Optional<Run> publish(ActiveRun run, Commit change) {
        Head head = change.base();
        if (TargetPublisher.databaseOf(head).isEmpty()) {
            return commit(run, change);
        }
        long number = change.release().isPresent()
                ? head.nextRelease()
                : head.release().orElseThrow().number();
        var target = new TargetPublisher.Request(
                head,
                new NumberedRelease(number, manifests.read(change.manifest())),
                run.order().request().getRebuild(),
                run::working,
                run::note);
        return run.stage("target", () -> targets.publish(target, () -> commit(run, change)))
                .map(committed -> catalog.runs().amend(run.ticket(), run.succeeded()));
    }

    private Optional<Run> commit(ActiveRun run, Commit change) {
        run.checkCancelled();
        return catalog.releases().commit(change, run.ticket(), run.succeeded());
    }
}

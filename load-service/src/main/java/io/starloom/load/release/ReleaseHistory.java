package io.starloom.load.release;

import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.KeptRelease;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.ledger.Exclusions;
import io.starloom.load.ledger.ForgetOperation;
import io.starloom.load.publish.TargetPublisher;
import io.starloom.rpc.load.ExportRequest;
import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.Release;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.store.FileRef;
import io.starloom.sqltarget.NumberedRelease;
import io.starloom.sqltarget.PublishProgress;
import io.starloom.sqltarget.ReleaseExporter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A model's releases, and the way back to an earlier one. */
public final class ReleaseHistory {
    private final Catalog catalog;
    private final ManifestStore manifests;
    private final TargetPublisher targets;
    private final ReleaseExporter exports;

    public ReleaseHistory(Catalog catalog, ManifestStore manifests, TargetPublisher targets, ReleaseExporter exports) {
        this.catalog = catalog;
        this.manifests = manifests;
        this.targets = targets;
        this.exports = exports;
    }

    List<Release> list(String model) {
        return catalog.releases().list(model).stream().map(KeptRelease::summary).toList();
    }

    Release get(String model, OptionalLong number) {
        return withFiles(catalog.releases().get(model, number));
    }

    Release rollback(String model, long number) {
        Optional<KeptRelease> current = Optional.empty();
        // A turn is lost only to a run or a rollback that has just committed.
        while (current.isEmpty()) {
            ModelState state = catalog.models().state(model);
            Manifest target = manifests.read(
                    catalog.releases().get(model, OptionalLong.of(number)).manifest());
            ModelMemory memory = Exclusions.afterRollback(state.memory(), manifests.current(state), target);
            current = targets.publish(
                    new TargetPublisher.Request(
                            state, new NumberedRelease(number, target), false, PublishProgress.IGNORED, note -> {}),
                    () -> catalog.releases().makeCurrent(state, number, memory));
        }
        return withFiles(current.get());
    }

    FileRef export(ExportRequest request) throws IOException {
        OptionalLong number = request.hasRelease() ? OptionalLong.of(request.getRelease()) : OptionalLong.empty();
        return exports.write(
                manifests.read(
                        catalog.releases().get(request.getModel(), number).manifest()),
                request.getFormat());
    }

    /** Refuses a file that the current release does not have. */
    void checkForgettable(ForgetRequest request) {
        KeptRelease current = catalog.releases().get(request.getModel(), OptionalLong.empty());
        ForgetOperation.of(manifests.read(current.manifest()), request);
    }

    private Release withFiles(KeptRelease release) {
        return release.summary().toBuilder()
                .addAllFiles(ManifestStore.loadedFiles(manifests.read(release.manifest())))
                .build();
    }
}

package io.starloom.load.saved;

import io.starloom.load.catalog.ModelCatalog;
import io.starloom.load.input.InputFolders;
import io.starloom.load.release.ManifestStore;
import io.starloom.load.run.ActiveRuns;
import io.starloom.load.run.Housekeeping;
import io.starloom.load.run.RefreshScheduler;
import io.starloom.load.run.RunQueue;
import io.starloom.model.Model;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Precondition;
import io.starloom.rpc.load.SaveModelResponse;
import io.starloom.rpc.load.SavedModel;
import java.util.List;

/** Saves and deletes models, and keeps their runs, schedules and folders in step. */
public record SavedModels(
        ModelCatalog catalog,
        ManifestStore manifests,
        InputFolders folders,
        ActiveRuns runs,
        RunQueue queue,
        RefreshScheduler scheduler,
        Housekeeping housekeeping) {

    List<SavedModel> list() {
        return catalog.list().stream().map(this::live).toList();
    }

    SavedModel get(String name) {
        return live(catalog.get(name));
    }

    SaveModelResponse save(String name, String yaml, Precondition precondition) {
        Model model = Model.parse(yaml);
        if (!model.name().equals(name)) {
            throw new StarloomException(
                    ErrorCode.INVALID_MODEL,
                    "The model's name is \"%s\", so it cannot be saved as \"%s\".".formatted(model.name(), name));
        }
        SaveModelResponse.Builder saved = catalog.save(name, yaml, precondition);
        scheduler.follow(get(name));
        return saved.setModel(live(saved.getModel()))
                .setImpact(ModelChangeImpact.of(model, yaml, manifests.current(catalog.state(name))))
                .build();
    }

    void delete(String name, Precondition precondition) throws InterruptedException {
        // Checked first too, so that a refused call stops no run.
        catalog.check(name, precondition);
        scheduler.drop(name);
        queue.cancelAll(name);
        catalog.delete(name, precondition);
        folders.remove(name);
        housekeeping.request();
    }

    private SavedModel live(SavedModel model) {
        return model.hasLastRun()
                ? model.toBuilder().setLastRun(runs.live(model.getLastRun())).build()
                : model;
    }
}

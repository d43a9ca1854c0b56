package io.starloom.load.catalog;

import io.starloom.rpc.load.Precondition;
import io.starloom.rpc.load.SaveModelResponse;
import io.starloom.rpc.load.SavedModel;
import io.starloom.rpc.release.ModelMemory;
import java.util.List;
import java.util.Optional;

/** The saved models. */
public final class ModelCatalog {
    private final Transactions transactions;

    ModelCatalog(Transactions transactions) {
        this.transactions = transactions;
    }

    /** In name order. */
    public List<SavedModel> list() {
        return transactions.read(
                () -> ModelRow.all().stream().map(ModelCatalog::describe).toList());
    }

    public SavedModel get(String model) {
        return transactions.read(() -> describe(ModelRow.named(model)));
    }

    public ModelState state(String model) {
        return transactions.read(() -> {
            ModelRow row = ModelRow.named(model);
            return new ModelState(
                    model,
                    row.yaml,
                    row.revision,
                    row.current().map(release -> release.kept(row)),
                    row.lastRelease + 1,
                    CatalogRow.decode(ModelMemory.parser(), row.memory));
        });
    }

    /** Gives the model as this call left it. Calls take turns, as a model that is not there yet has no row to lock. */
    public synchronized SaveModelResponse.Builder save(String model, String yaml, Precondition precondition) {
        return transactions.write(() -> {
            Optional<ModelRow> saved = ModelRow.lockIfPresent(model);
            check(precondition, model, saved);
            ModelRow row = saved.orElseGet(ModelRow::new);
            row.name = model;
            row.yaml = yaml;
            row.savedAt = Timestamps.now();
            row.persist();
            return SaveModelResponse.newBuilder().setModel(describe(row)).setCreated(saved.isEmpty());
        });
    }

    /** Fails as a change with this precondition would now. */
    public void check(String model, Precondition precondition) {
        check(precondition, model, Optional.of(transactions.read(() -> ModelRow.named(model))));
    }

    /** Its uploads, runs and releases go with it. */
    public void delete(String model, Precondition precondition) {
        transactions.change(model, row -> {
            check(precondition, model, Optional.of(row));
            row.delete();
        });
    }

    private static void check(Precondition precondition, String model, Optional<ModelRow> saved) {
        Preconditions.check(precondition, saved.map(ModelRow::version), "The model \"" + model + "\"");
    }

    private static SavedModel describe(ModelRow row) {
        SavedModel.Builder model = SavedModel.newBuilder()
                .setName(row.name)
                .setYaml(row.yaml)
                .setVersion(row.version())
                .setSavedAt(row.savedAt)
                .setUnbuilt(true);
        row.current()
                .ifPresent(release -> model.setRelease(release.number)
                        .setReleasedAt(release.summary().getCreatedAt())
                        .setUnbuilt(!release.yamlHash.equals(row.version())));
        RunRow.lookUp(row.name, row.lastRun).ifPresent(run -> model.setLastRun(run.run()));
        return model.build();
    }
}

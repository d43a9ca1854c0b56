package io.starloom.cli.run;

import io.starloom.cli.output.Terminal;
import io.starloom.cli.rest.Api;
import io.starloom.cli.rest.RequestBody;
import io.starloom.cli.warehouse.WarehouseConnection;
import io.starloom.gateway.load.ModelChange;
import io.starloom.gateway.load.ModelSummary;
import io.starloom.gateway.load.RunOptions;
import io.starloom.gateway.load.RunReport;
import io.starloom.model.Fingerprint;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes a model file to a release: saves the model, supplies its files, runs it and reports. */
public record ModelLoader(WarehouseConnection warehouse, Terminal terminal) {

    /** Replaces whatever model has the file's name, unless someone saves it while this call does. */
    public void load(ModelFile file, RunOptions options) throws IOException {
        load(file, options, saved -> {});
    }

    /** The same, but the check is first shown the model that will be replaced, if any, and throws to keep it. */
    public void load(ModelFile file, RunOptions options, Consumer<Optional<ModelSummary>> check) throws IOException {
        Api api = warehouse.api();
        String name = file.name();
        Closeable reservation = warehouse.reserve(name);
        try (reservation) {
            Optional<ModelSummary> saved = api.list("/models", ModelSummary[].class).stream()
                    .filter(model -> model.name().equals(name))
                    .findFirst();
            check.accept(saved);
            // Simulated and real rows never mix. A sample gives way to real rows, but real rows never to a sample.
            if (saved.isPresent() && ModelFile.SIMULATED.equals(saved.get().notice()) != file.isSample()) {
                if (file.isSample() && saved.get().release() != null) {
                    terminal.say(
                            name
                                    + " holds real rows here, so its simulated sample is not loaded. To see that, give another --home.");
                    return;
                }
                terminal.progress("Starting " + name + " afresh, so that simulated and real rows do not mix.");
                api.delete(Api.model(name));
                saved = Optional.empty();
            }
            terminal.progress("Loading " + name + (file.isSample() ? " from its simulated sample." : "."));
            ModelChange change = save(file, saved.map(ModelSummary::version));
            if (change.model().release() != null && change.model().unbuilt()) {
                terminal.progress(change.summary());
            }
            warehouse.supply(file.model(), file.folders());
            new RunFollower(api, name, terminal).follow(api.post(Api.model(name, "runs"), options, RunReport.class));
        }
    }

    private ModelChange save(ModelFile file, Optional<String> replaced) {
        try {
            return put(file, replaced);
        } catch (StarloomException e) {
            if (e.code() != ErrorCode.PRECONDITION_FAILED) {
                throw e;
            }
            // Nothing is lost if what was saved meanwhile is this very text.
            return put(file, Optional.of(Fingerprint.of(file.yaml())));
        }
    }

    private ModelChange put(ModelFile file, Optional<String> replaced) {
        return warehouse
                .api()
                .call(
                        "PUT",
                        Api.model(file.name()),
                        RequestBody.yaml(file.yaml()).replacing(replaced),
                        ModelChange.class);
    }
}

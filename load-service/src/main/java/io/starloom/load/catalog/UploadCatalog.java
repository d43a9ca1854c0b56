package io.starloom.load.catalog;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Precondition;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.store.FileRef;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The names under which files of the store were uploaded for models. */
public final class UploadCatalog {
    private final Transactions transactions;

    UploadCatalog(Transactions transactions) {
        this.transactions = transactions;
    }

    /** In name order. */
    public List<Upload> list(String model) {
        return transactions.read(() -> UploadRow.<UploadRow>list("model", ModelRow.named(model).name).stream()
                .map(UploadRow::upload)
                .sorted(Comparator.comparing(Upload::getName))
                .toList());
    }

    public Upload put(String model, String name, FileRef file, Precondition precondition) {
        return transactions.write(model, owner -> {
            Optional<UploadRow> held = UploadRow.lookUp(model, name);
            Preconditions.check(precondition, held.map(row -> row.file().getHash()), "The upload \"" + name + "\"");
            UploadRow row = held.orElseGet(UploadRow::new);
            row.model = model;
            row.name = name;
            row.uploadedAt = Timestamps.now();
            row.referTo(file);
            row.persist();
            return row.upload();
        });
    }

    public Upload get(String model, String name) {
        return transactions.read(() -> named(ModelRow.named(model).name, name).upload());
    }

    public void remove(String model, String name, Precondition precondition) {
        transactions.change(model, owner -> {
            UploadRow row = named(model, name);
            Preconditions.check(precondition, Optional.of(row.file().getHash()), "The upload \"" + name + "\"");
            row.delete();
        });
    }

    private static UploadRow named(String model, String name) {
        return UploadRow.lookUp(model, name)
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.NOT_FOUND, "The model \"" + model + "\" has no uploaded file \"" + name + "\"."));
    }
}

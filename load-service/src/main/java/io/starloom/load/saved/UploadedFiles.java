package io.starloom.load.saved;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.input.InputFolders;
import io.starloom.load.input.InputNames;
import io.starloom.load.release.ManifestStore;
import io.starloom.load.run.WorkerServices;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Precondition;
import io.starloom.rpc.load.SourceFit;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The input files that were sent for models. */
public record UploadedFiles(
        Catalog catalog, FileStore store, ManifestStore manifests, InputFolders folders, WorkerServices workers) {
    private static final int LONGEST_NAME = 512;

    // No control character or backslash; no part that is empty, is only dots, or ends in a space.
    private static final Pattern PART = Pattern.compile("(?!\\.+$)[^\\p{Cc}\\\\]+(?<! )");

    List<Upload> list(String model) throws IOException {
        ModelState state = catalog.models().state(model);
        InputNames names = names(state);
        RemovalImpact removal = new RemovalImpact(names, manifests.current(state));
        return names.uploads().stream()
                .map(upload -> withSources(upload, names)
                        .setIfRemoved(removal.of(upload))
                        .build())
                .toList();
    }

    List<SourceFit> fittingSources(String model, String name) throws IOException {
        ModelState state = catalog.models().state(model);
        return new SourceFitFinder(state.yaml(), names(state), workers)
                .find(catalog.uploads().get(model, name));
    }

    private InputNames names(ModelState state) throws IOException {
        return new InputNames(
                Model.parse(state.yaml()), catalog.uploads().list(state.model()), folders.of(state.model()));
    }

    Upload put(String model, String name, FileRef file, Precondition precondition) throws IOException {
        if (name.length() > LONGEST_NAME || !Stream.of(name.split("/", -1)).allMatch(PART.asMatchPredicate())) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "A file's name is a path such as orders.csv or 2024/orders.csv, of up to " + LONGEST_NAME
                            + " characters. It has no .., backslash or control character, and no space at its end.");
        }
        if (!store.claim(file) || Files.size(store.path(file)) != file.getSize()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, "The store does not have the bytes of " + name + ". Upload it again.");
        }
        Upload upload = catalog.uploads().put(model, name, file, precondition);
        Model saved = Model.parse(catalog.models().state(model).yaml());
        return withSources(upload, new InputNames(saved, List.of(upload), List.of()))
                .build();
    }

    private static Upload.Builder withSources(Upload upload, InputNames names) {
        return upload.toBuilder()
                .addAllSources(names.sourcesOf(upload.getName()).stream()
                        .map(Source::name)
                        .toList());
    }

    void remove(String model, String name, Precondition precondition) {
        catalog.uploads().remove(model, name, precondition);
    }
}

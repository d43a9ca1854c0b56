package io.starloom.load.saved;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.UploadCatalog;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The input files that were sent for models. */
public record Uploads(UploadCatalog catalog, FileStore store) {
    private static final int LONGEST_NAME = 512;

    // No control character or backslash; no part that is empty, is only dots, or ends in a space.
    private static final Pattern PART = Pattern.compile("(?!\\.+$)[^\\p{Cc}\\\\]+(?<! )");

    List<Upload> list(String model) {
        return catalog.list(model);
    }

    Upload put(String model, String name, FileRef file) throws IOException {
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
        return catalog.put(model, name, file);
    }

    void remove(String model, String name) {
        catalog.remove(model, name);
    }
}

package io.starloom.load.catalog;

import io.starloom.rpc.store.FileRef;
import jakarta.persistence.MappedSuperclass;

/** A row that refers to a file in the store. */
@MappedSuperclass
abstract class FileRow extends CatalogRow {
    String hash = "";
    long bytes;

    FileRef file() {
        return FileRef.newBuilder().setHash(hash).setSize(bytes).build();
    }

    void referTo(FileRef file) {
        hash = file.getHash();
        bytes = file.getSize();
    }
}

package io.starloom.gateway.profile;

import io.starloom.gateway.http.UploadReceiver;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.profile.NamedFile;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A file that was sent to be profiled or drafted from. No model keeps it, so the store's clean-up removes it. */
public record StoredFile(String name, String hash, long size) {

    static StoredFile store(@Nullable String name, InputStream bytes, UploadReceiver uploads) throws IOException {
        if (name == null || name.isBlank()) {
            throw new StarloomException(ErrorCode.INVALID_REQUEST, "Give the file's name, as in ?name=orders.csv.");
        }
        FileRef file = uploads.store(bytes);
        return new StoredFile(name, file.getHash(), file.getSize());
    }

    NamedFile toMessage() {
        return NamedFile.newBuilder()
                .setName(name)
                .setFile(FileRef.newBuilder().setHash(hash).setSize(size))
                .build();
    }
}

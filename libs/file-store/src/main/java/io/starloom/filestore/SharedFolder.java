package io.starloom.filestore;

import io.starloom.rpc.store.FileRef;
import java.nio.file.Path;

/** The store itself, for the load service and those in its process. Nothing is copied. */
public record SharedFolder(FileStore local) implements FileExchange {
    @Override
    public Path fetch(FileRef file) {
        return local.verifiedPath(file);
    }

    @Override
    public FileRef publish(Path finished) {
        return local.adopt(finished);
    }
}

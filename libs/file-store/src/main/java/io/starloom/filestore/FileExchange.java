package io.starloom.filestore;

import io.starloom.model.error.StarloomException;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How a service gets the store's files, and hands in those that it made. */
public interface FileExchange {

    /** The folder that fetched files are in, and scratch folders beside it. */
    FileStore local();

    /** The file on this machine, to read. Fails with {@code DAMAGED_STORE} rather than give other bytes. */
    Path fetch(FileRef file);

    /** Moves a finished file from a scratch folder into the store. */
    FileRef publish(Path finished);

    default FileRef publish(byte[] content) {
        try (Scratch scratch = local().newScratch()) {
            return publish(Files.write(scratch.resolve("content"), content));
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** Publishes a file that this service will not read, and so keeps no copy of it. */
    default FileRef passOn(Path finished) {
        return publish(finished);
    }
}

package io.starloom.gateway.http;

import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.rpc.store.FileRef;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes a request's body into the store, through the disk and never whole through memory. */
@Singleton
public final class UploadReceiver {
    private final FileExchange files;

    UploadReceiver(FileExchange files) {
        this.files = files;
    }

    public FileRef store(InputStream body) throws IOException {
        try (Scratch scratch = files.local().newScratch()) {
            Path received = scratch.resolve("upload");
            Files.copy(body, received);
            return files.passOn(received);
        }
    }
}

package io.starloom.load;

import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Text files in a store. */
record TextFiles(FileStore store) {
    FileRef put(String text) {
        try (Scratch scratch = store.newScratch()) {
            return store.adopt(Files.writeString(scratch.resolve("text"), text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> lines(FileRef file) {
        try {
            return Files.readAllLines(store.path(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether any file has these characters. */
    boolean mention(String word) {
        try (Stream<Path> files = Files.list(store.folder())) {
            for (Path file : files.toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(word)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

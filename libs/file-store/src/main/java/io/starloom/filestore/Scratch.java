package io.starloom.filestore;

import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder for work in progress, which closing removes with all that is in it. */
public final class Scratch implements AutoCloseable {
    private final Path folder;

    public Scratch(Path parent) {
        try {
            this.folder = Files.createTempDirectory(parent, "work");
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    public Path folder() {
        return folder;
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() {
        delete(folder);
    }

    static void delete(Path root) {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }
}

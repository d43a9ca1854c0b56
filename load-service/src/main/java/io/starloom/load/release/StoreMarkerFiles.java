package io.starloom.load.release;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.Catalog;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The two small files in a home that say which format its store has, and which catalog that belongs to. */
public final class StoreMarkerFiles {
    /** Goes up with any change that an older Starloom would misread. */
    public static final int FORMAT = 1;

    private StoreMarkerFiles() {}

    /** Stamps a new home, and refuses one in another format. Call it before anything in the home is opened. */
    public static void checkFormat(Path home) {
        Path mark = home.resolve("store.format");
        String format = read(mark);
        if (format.isEmpty()) {
            write(mark, String.valueOf(FORMAT));
        } else if (!format.equals(String.valueOf(FORMAT))) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    "The store in %s has format %s, and this Starloom reads format %s. Nothing was changed. Use the newer Starloom that wrote it."
                            .formatted(home, format, FORMAT));
        }
    }

    /** Ties the store to the catalog at first use, and refuses another, which would take every file for garbage. */
    public static void checkOwner(Path home, FileStore store, Catalog catalog) {
        Path mark = home.resolve("catalog.id");
        String owner = read(mark);
        if (owner.equals(catalog.identity())) {
            return;
        }
        if (!owner.isEmpty() && !isEmpty(store.folder())) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    ("The store in %s belongs to another catalog. Connect to that one, or use another home."
                                    + " To give up the store's files, delete %s.")
                            .formatted(home, mark));
        }
        write(mark, catalog.identity());
    }

    private static boolean isEmpty(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.findAny().isEmpty();
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    private static String read(Path mark) {
        try {
            return Files.exists(mark) ? Files.readString(mark).strip() : "";
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    private static void write(Path mark, String text) {
        try {
            Files.createDirectories(mark.toAbsolutePath().getParent());
            Files.writeString(mark, text + "\n");
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }
}

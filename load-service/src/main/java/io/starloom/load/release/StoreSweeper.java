package io.starloom.load.release;

import static java.util.stream.Collectors.toSet;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.NeededFile;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Removes the store's files that no kept release, lease, upload, run's report or run in progress needs. */
public final class StoreSweeper {
    // Some file systems keep times this coarsely.
    private static final Duration TIME_STEP = Duration.ofSeconds(2);
    private static final String DOOMED = ".doomed";

    private final Catalog catalog;
    private final FileStore store;
    private final ManifestStore manifests;

    public StoreSweeper(Catalog catalog, FileStore store, ManifestStore manifests) {
        this.catalog = catalog;
        this.store = store;
        this.manifests = manifests;
    }

    /** A file that was added or claimed within the grace stays, whether or not anything refers to it. */
    public void sweep(Duration grace) throws IOException {
        // Runs first: what one adds is newer than its start, until the release that is read below refers to it.
        Instant usedBefore = Instant.now().minus(grace);
        for (Run run : catalog.runs().unfinished()) {
            if (run.getState() == Run.State.RUNNING) {
                usedBefore = Collections.min(
                        List.of(usedBefore, Instant.parse(run.getStartedAt()).minus(TIME_STEP)));
            }
        }
        Set<String> needed = needed();
        for (Path file : files()) {
            String hash = file.getFileName().toString().replace(DOOMED, "");
            try {
                if (file.toString().endsWith(DOOMED)) {
                    Files.move(file, file.resolveSibling(hash), StandardCopyOption.ATOMIC_MOVE);
                } else if (!needed.contains(hash) && idle(file, usedBefore)) {
                    remove(file, usedBefore);
                }
            } catch (NoSuchFileException removedByAnother) {
                // Another load service on this store was quicker.
            }
        }
    }

    private Set<String> needed() {
        // Releases first: one that is dropped between the two reads was leased before that, or not at all.
        List<NeededFile> references = new ArrayList<>(catalog.contents().references());
        references.addAll(catalog.releases().leases());
        return new FileInventory(manifests)
                .of(references).keySet().stream().map(FileRef::getHash).collect(toSet());
    }

    /** Looks again once nobody can claim the file, as someone may have done so since the first look. */
    private static void remove(Path file, Instant usedBefore) throws IOException {
        Path doomed = file.resolveSibling(file.getFileName() + DOOMED);
        Files.move(file, doomed, StandardCopyOption.ATOMIC_MOVE);
        if (idle(doomed, usedBefore)) {
            Files.delete(doomed);
        } else {
            Files.move(doomed, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static boolean idle(Path file, Instant usedBefore) throws IOException {
        return Files.getLastModifiedTime(file).toInstant().isBefore(usedBefore);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(store.folder())) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}

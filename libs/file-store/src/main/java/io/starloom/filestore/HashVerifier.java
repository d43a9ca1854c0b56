package io.starloom.filestore;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.starloom.model.Fingerprint;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Checks files against their hashes. A file is read for that once, and again when someone else has written to it or an
 * hour has passed, since a disk can spoil a file without a trace.
 */
final class HashVerifier {
    private static final Duration TRUSTED_FOR = Duration.ofHours(1);

    private final Cache<Path, AtomicReference<FileTime>> checked =
            Caffeine.newBuilder().expireAfterWrite(TRUSTED_FOR).build();

    /** Throws {@link NoSuchFileException} for a file that is not there. */
    boolean check(Path path, FileRef file) throws IOException {
        FileTime modified = Files.getLastModifiedTime(path);
        AtomicReference<FileTime> known = checked.getIfPresent(path);
        if (known != null && modified.equals(known.get())) {
            return true;
        }
        boolean intact = Fingerprint.of(path).equals(file.getHash());
        if (intact) {
            checked.put(path, new AtomicReference<>(modified));
        }
        return intact;
    }

    /** For a file whose hash was just computed. */
    void trust(Path path) throws IOException {
        checked.put(path, new AtomicReference<>(Files.getLastModifiedTime(path)));
    }

    void doubt(Path path) {
        checked.invalidate(path);
    }

    /** Sets the modification time to now, and does not take that for a write. */
    synchronized void touch(Path path) throws IOException {
        FileTime before = Files.getLastModifiedTime(path);
        Files.setLastModifiedTime(path, FileTime.from(Instant.now()));
        AtomicReference<FileTime> known = checked.getIfPresent(path);
        if (known != null && before.equals(known.get())) {
            known.set(Files.getLastModifiedTime(path));
        }
    }
}

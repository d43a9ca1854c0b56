package io.starloom.query.release;

import io.starloom.filestore.FileExchange;
import io.starloom.rpc.store.FileRef;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps the releases that were asked last open. One that is dropped closes when its last reader has finished. */
public final class OpenReleases implements AutoCloseable {
    // Opening a release again marks its files as used, which keeps them in the file cache.
    private static final Duration LONGEST_OPEN = Duration.ofHours(1);

    private final FileExchange files;
    private final String memory;
    private final String spill;
    private final int capacity;
    private final Map<FileRef, Slot> leastRecentFirst = new LinkedHashMap<>();

    /** Each release's database may use this much memory, and spill this much to disk. Both are as {@code 1GB}. */
    public OpenReleases(FileExchange files, String memory, String spill, int capacity) {
        this.files = files;
        this.memory = memory;
        this.spill = spill;
        this.capacity = capacity;
    }

    /** Does the work with the release that has this manifest. */
    public <T> T with(FileRef manifest, Function<OpenRelease, T> work) {
        Slot slot = hold(manifest);
        try {
            return work.apply(slot.release());
        } finally {
            slot.letGo();
        }
    }

    private synchronized Slot hold(FileRef manifest) {
        Instant oldest = Instant.now().minus(LONGEST_OPEN);
        drop(slot -> slot.created.isBefore(oldest));
        Slot slot = Objects.requireNonNullElseGet(leastRecentFirst.remove(manifest), () -> new Slot(manifest));
        drop(any -> leastRecentFirst.size() >= capacity);
        leastRecentFirst.put(manifest, slot);
        slot.holders.incrementAndGet();
        return slot;
    }

    private void drop(Predicate<Slot> unwanted) {
        for (Slot slot : List.copyOf(leastRecentFirst.values())) {
            if (unwanted.test(slot)) {
                leastRecentFirst.remove(slot.manifest);
                slot.letGo();
            }
        }
    }

    @Override
    public synchronized void close() {
        drop(any -> true);
    }

    /** A release that its first reader opens, so that no reader of another release waits for its files. */
    private final class Slot {
        private final FileRef manifest;
        private final Instant created = Instant.now();
        // The map is one of the holders.
        private final AtomicInteger holders = new AtomicInteger(1);
        private @Nullable OpenRelease release;

        Slot(FileRef manifest) {
            this.manifest = manifest;
        }

        synchronized OpenRelease release() {
            if (release == null) {
                release = OpenRelease.open(manifest, files, memory, spill);
            }
            release.checkFiles(files);
            return release;
        }

        void letGo() {
            if (holders.decrementAndGet() == 0 && release != null) {
                release.close();
            }
        }
    }
}

package io.starloom.filestore;

import io.starloom.model.Fingerprint;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of immutable files that are named by their hash: the load service's store, or another's cache. */
public final class FileStore {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    private final Path folder;
    private final Path scratch;
    private final HashVerifier hashes = new HashVerifier();

    /** Keeps its files in {@code store}, and work in progress in {@code scratch}, under the home. */
    public FileStore(Path home) {
        try {
            this.folder = Files.createDirectories(home.resolve("store")).toRealPath();
            this.scratch = Files.createDirectories(home.resolve("scratch")).toRealPath();
        } catch (IOException e) {
            throw new StarloomException(ErrorCode.UNAVAILABLE, "Cannot use " + home + " as the home folder: " + e, e);
        }
    }

    public Path folder() {
        return folder;
    }

    /** Where the file is, or would be. */
    public Path path(FileRef file) {
        if (!HASH.matcher(file.getHash()).matches()) {
            throw new StarloomException(ErrorCode.INVALID_REQUEST, "A file is named by its SHA-256 hash.");
        }
        return folder.resolve(file.getHash());
    }

    /** Whether the file is here. If so it is marked as used now, by its modification time, which clean-up heeds. */
    public boolean claim(FileRef file) {
        try {
            hashes.touch(path(file));
            return true;
        } catch (NoSuchFileException absent) {
            return false;
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** Whether the file is here with the bytes that its hash names. It may go by a recent check. */
    public boolean isIntact(FileRef file) {
        try {
            return hashes.check(path(file), file);
        } catch (NoSuchFileException absent) {
            return false;
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** The same, after reading the file now. */
    public boolean verify(FileRef file) {
        hashes.doubt(path(file));
        return isIntact(file);
    }

    /** The file's path. Fails with {@code DAMAGED_STORE} unless it is intact. */
    public Path verifiedPath(FileRef file) {
        if (!isIntact(file)) {
            throw new StarloomException(
                    ErrorCode.DAMAGED_STORE,
                    "The store's file %s is %s. 'starloom verify' says what it held, and how to mend it."
                            .formatted(file.getHash(), Files.exists(path(file)) ? "damaged" : "missing"));
        }
        return path(file);
    }

    /** A new, empty folder on the store's file system. */
    public Scratch newScratch() {
        return new Scratch(scratch);
    }

    /** Removes the work that an earlier process left. Call it before any work begins. */
    public void clearScratch() {
        try (Stream<Path> left = Files.list(scratch)) {
            left.forEach(Scratch::delete);
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** Moves a finished file from a scratch folder into the store, whole and durably. */
    public FileRef adopt(Path finished) {
        FileRef file = identifyAndFlush(finished);
        move(finished, file);
        return file;
    }

    /** Adopts a file that arrived in chunks, if it is the one that was announced. */
    void adopt(Path received, FileRef expected) {
        if (!identifyAndFlush(received).equals(expected)) {
            Scratch.delete(received);
            throw new StarloomException(
                    ErrorCode.DAMAGED_STORE,
                    "The bytes of the store file " + expected.getHash() + " do not match its hash.");
        }
        move(received, expected);
    }

    /** Where the chunks of one transfer gather. */
    Path partial(UUID transfer) {
        return scratch.resolve(transfer + ".part");
    }

    static FileRef identify(Path file) {
        try {
            return FileRef.newBuilder()
                    .setHash(Fingerprint.of(file))
                    .setSize(Files.size(file))
                    .build();
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** One keeps a core busy and the other the disk, so they go side by side. */
    private static FileRef identifyAndFlush(Path finished) {
        CompletableFuture<FileRef> identified =
                CompletableFuture.supplyAsync(() -> identify(finished), task -> new Thread(task, "hash").start());
        try (FileChannel content = FileChannel.open(finished, StandardOpenOption.WRITE)) {
            content.force(true);
            return identified.join();
        } catch (IOException | CompletionException e) {
            throw StarloomException.of(e);
        }
    }

    private void move(Path finished, FileRef file) {
        try {
            Files.setLastModifiedTime(finished, FileTime.from(Instant.now()));
            Files.move(finished, path(file), StandardCopyOption.ATOMIC_MOVE);
            hashes.trust(path(file));
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }
}

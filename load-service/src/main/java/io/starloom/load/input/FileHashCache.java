package io.starloom.load.input;

import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Properties;
import java.util.regex.Pattern;

/** Remembers each file's hash with its size and times, so that a file that nobody touched is not opened again. */
final class FileHashCache {
    // A file system's clock moves in steps. A file that is younger than the coarsest of them can be rewritten
    // without its times showing it, so its hash is not remembered.
    private static final Duration COARSEST_STEP = Duration.ofSeconds(2);

    private final Path file;
    private final Clock clock;
    private final Properties before = new Properties();
    private final Properties after = new Properties();

    /** Gives the hash of a file that may have changed. */
    interface Hasher {
        FileRef hash(boolean sameSize) throws IOException;
    }

    FileHashCache(Path file, Clock clock) {
        this.file = file;
        this.clock = clock;
        try (InputStream text = Files.newInputStream(file)) {
            before.load(text);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            before.clear();
        }
    }

    FileRef identify(Path input, Hasher hasher) throws IOException {
        Instant settledBefore = clock.instant().minus(COARSEST_STEP);
        BasicFileAttributes attributes = Files.readAttributes(input, BasicFileAttributes.class);
        FileTime changed = changeTime(input, attributes);
        String stamp = attributes.size() + " " + attributes.lastModifiedTime() + " " + changed + " ";
        String known = before.getProperty(input.toString(), "");
        FileRef content = known.matches(Pattern.quote(stamp) + "[0-9a-f]{64}")
                ? FileRef.newBuilder()
                        .setHash(known.substring(stamp.length()))
                        .setSize(attributes.size())
                        .build()
                : hasher.hash(known.startsWith(attributes.size() + " "));
        boolean settled = changed.toInstant().isBefore(settledBefore);
        after.setProperty(input.toString(), settled ? stamp + content.getHash() : stamp);
        return content;
    }

    /** Unlike the modification time, no copy or archive can set it back. */
    private static FileTime changeTime(Path input, BasicFileAttributes attributes) throws IOException {
        return input.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (FileTime) Files.getAttribute(input, "unix:ctime")
                : attributes.lastModifiedTime();
    }

    /** Keeps the stamps of the files that were identified, and no others. A half-written stamp matches no file. */
    void save() throws IOException {
        if (!after.equals(before)) {
            Files.createDirectories(file.getParent());
            try (OutputStream text = Files.newOutputStream(file)) {
                after.store(text, null);
            }
        }
    }
}

package io.starloom.cli.backup;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.starloom.cli.rest.Api;
import io.starloom.cli.rest.ApiJson;
import io.starloom.cli.rest.RequestBody;
import io.starloom.gateway.load.BackupIndex;
import io.starloom.gateway.load.StoreFile;
import io.starloom.model.Fingerprint;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A backup on disk: {@code backup.json}, and in {@code files} each file that it lists, named by its hash. */
record BackupFolder(Path folder) {
    private static final String INDEX = "backup.json";
    private static final String FILES = "files";
    private static final String PART = "unfinished";
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    BackupIndex index() throws IOException {
        if (!Files.exists(folder.resolve(INDEX))) {
            throw new StarloomException(
                    ErrorCode.MISSING_FILE, "There is no backup in " + folder + ": it has no " + INDEX + ".");
        }
        try {
            BackupIndex index = ApiJson.parse(Files.readString(folder.resolve(INDEX)), BackupIndex.class);
            if (index.catalog() != null && index.files() != null) {
                return index;
            }
        } catch (JsonProcessingException unreadable) {
            // Refused below.
        }
        throw new StarloomException(ErrorCode.DAMAGED_STORE, folder.resolve(INDEX) + " is damaged.");
    }

    static List<StoreFile> filesOf(BackupIndex index) {
        return Stream.concat(Stream.of(index.catalog()), index.files().stream()).toList();
    }

    /** Makes the folder. Refuses one that holds anything but an earlier backup of this installation. */
    void prepareFor(BackupIndex next) throws IOException {
        if (Files.exists(folder) && !holdsOnlyABackup()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    folder + " holds something other than a backup. Give a new or an empty folder.");
        }
        if (Files.exists(folder.resolve(INDEX)) && !next.installation().equals(index().installation())) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    folder
                            + " holds the backup of another installation. Check --home or --server, or give another folder.");
        }
        Files.createDirectories(folder.resolve(FILES));
    }

    private boolean holdsOnlyABackup() {
        String[] names = folder.toFile().list();
        return names != null && Set.of(INDEX, FILES, PART).containsAll(List.of(names));
    }

    boolean hasSound(StoreFile file) throws IOException {
        return Files.isRegularFile(path(file)) && Fingerprint.of(path(file)).equals(file.hash());
    }

    void fetch(StoreFile file, Api api) throws IOException {
        try (InputStream bytes = api.open("GET", "/store/files/" + file.hash(), null, "application/octet-stream")) {
            put(bytes, path(file));
        }
        if (!hasSound(file)) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE, "The file " + file.hash() + " did not arrive whole. Back up again.");
        }
    }

    void send(StoreFile file, Api api) {
        if (!Files.exists(path(file))
                || !api.call("POST", "/store/files", RequestBody.file(path(file)), StoreFile.class)
                        .equals(file)) {
            throw new StarloomException(
                    ErrorCode.DAMAGED_STORE, "The backup's file " + path(file) + " is missing or damaged.");
        }
    }

    /** Until this, the folder is still the earlier backup. */
    void complete(BackupIndex index) throws IOException {
        put(new ByteArrayInputStream(ApiJson.pretty(index).getBytes(StandardCharsets.UTF_8)), folder.resolve(INDEX));
        Set<Path> listed = filesOf(index).stream().map(this::path).collect(toSet());
        try (Stream<Path> files = Files.list(folder.resolve(FILES))) {
            for (Path file : files.toList()) {
                if (HASH.matcher(file.getFileName().toString()).matches() && !listed.contains(file)) {
                    Files.delete(file);
                }
            }
        }
    }

    private void put(InputStream bytes, Path target) throws IOException {
        Path part = folder.resolve(PART);
        Files.copy(bytes, part, StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel content = FileChannel.open(part, StandardOpenOption.WRITE)) {
            content.force(true);
        }
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private Path path(StoreFile file) {
        if (!HASH.matcher(String.valueOf(file.hash())).matches()) {
            throw new StarloomException(
                    ErrorCode.DAMAGED_STORE, "The backup lists a file by something other than its hash.");
        }
        return folder.resolve(FILES).resolve(file.hash());
    }
}

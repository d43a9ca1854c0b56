package io.starloom.filestore;

import static io.starloom.filestore.StoreReader.CHUNK_DEADLINE;

import com.google.protobuf.ByteString;
import io.grpc.Channel;
import io.grpc.StatusRuntimeException;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.store.StoreGrpc;
import io.starloom.rpc.store.WriteChunk;
import io.starloom.rpc.wire.Errors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Copies of the store's files, for a service in another process than the load service. */
public final class FileCache implements FileExchange {

    // A file that was fetched this recently may still be in use, so it stays even in a cache that is too large.
    private static final Duration IN_USE = Duration.ofHours(6);

    private final FileStore local;
    private final long capacity;
    private final StoreGrpc.StoreBlockingStub store;

    /** Past {@code capacity} bytes, the files that were used longest ago are dropped. */
    public FileCache(FileStore local, long capacity, Channel load) {
        this.local = local;
        this.capacity = capacity;
        this.store = StoreGrpc.newBlockingStub(load);
    }

    @Override
    public FileStore local() {
        return local;
    }

    @Override
    public Path fetch(FileRef file) {
        if (!local.claim(file) || !local.isIntact(file)) {
            try (Scratch scratch = local.newScratch()) {
                download(file, scratch.resolve("download"));
                local.adopt(scratch.resolve("download"), file);
                trim();
            } catch (IOException | StatusRuntimeException e) {
                throw Errors.from(e);
            }
        }
        return local.path(file);
    }

    @Override
    public FileRef publish(Path finished) {
        FileRef file = local.adopt(finished);
        try {
            upload(file, local.path(file));
            trim();
        } catch (IOException | StatusRuntimeException e) {
            throw Errors.from(e);
        }
        return file;
    }

    @Override
    public FileRef passOn(Path finished) {
        FileRef file = FileStore.identify(finished);
        try {
            upload(file, finished);
        } catch (IOException | StatusRuntimeException e) {
            throw Errors.from(e);
        }
        return file;
    }

    private void download(FileRef file, Path target) throws IOException {
        try (OutputStream bytes = Files.newOutputStream(target)) {
            StoreReader.copy(store, file, bytes);
        }
    }

    private void upload(FileRef file, Path source) throws IOException {
        if (store.withDeadlineAfter(CHUNK_DEADLINE).has(file).getPresent()) {
            return;
        }
        WriteChunk.Builder chunk = WriteChunk.newBuilder()
                .setFile(file)
                .setTransfer(UUID.randomUUID().toString());
        try (InputStream bytes = Files.newInputStream(source)) {
            do {
                chunk.setOffset(chunk.getOffset() + chunk.getData().size())
                        .setData(ByteString.copyFrom(bytes.readNBytes(StoreService.CHUNK_BYTES)));
            } while (!store.withDeadlineAfter(CHUNK_DEADLINE)
                    .write(chunk.build())
                    .getPresent());
        }
    }

    private synchronized void trim() throws IOException {
        record Cached(Path path, long size, Instant used) {}
        List<Cached> files = new ArrayList<>();
        try (Stream<Path> paths = Files.list(local.folder())) {
            for (Path path : paths.toList()) {
                files.add(new Cached(
                        path, Files.size(path), Files.getLastModifiedTime(path).toInstant()));
            }
        }
        files.sort(Comparator.comparing(Cached::used));
        long excess = files.stream().mapToLong(Cached::size).sum() - capacity;
        Instant idleBefore = Instant.now().minus(IN_USE);
        for (Cached file : files) {
            if (excess > 0 && file.used().isBefore(idleBefore)) {
                Files.deleteIfExists(file.path());
                excess -= file.size();
            }
        }
    }
}

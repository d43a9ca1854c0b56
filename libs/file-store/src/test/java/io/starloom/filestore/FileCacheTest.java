package io.starloom.filestore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.ManagedChannel;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.RpcServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files between two services with folders of their own. */
class FileCacheTest {
    @TempDir
    Path folder;

    private FileStore store;
    private RpcServer server;
    private ManagedChannel channel;

    @BeforeEach
    void start() {
        store = new FileStore(folder.resolve("load"));
        server = RpcServer.start("127.0.0.1", 0, List.of(new StoreService(store)));
        channel = RpcServer.connect(server.loopbackAddress());
    }

    @AfterEach
    void stop() {
        channel.shutdownNow();
        server.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, StoreService.CHUNK_BYTES, 2 * StoreService.CHUNK_BYTES + 1})
    void aFileOfAnySizeArrivesWhole(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        FileRef file = publish(cache("writer", Long.MAX_VALUE), bytes);
        assertThat(Files.mismatch(
                        cache("reader", Long.MAX_VALUE).fetch(file), Files.write(folder.resolve("sent"), bytes)))
                .isEqualTo(-1);
    }

    @Test
    void aDamagedFileIsNamedAndNotKept() throws IOException {
        FileRef file = publish(cache("writer", Long.MAX_VALUE), new byte[] {1, 2, 3});
        Files.write(store.path(file), new byte[] {1, 2, 4});
        FileCache reader = cache("reader", Long.MAX_VALUE);
        assertThatThrownBy(() -> reader.fetch(file)).hasMessageContaining(file.getHash());
        assertThat(reader.local().folder()).isEmptyDirectory();
    }

    @Test
    void aDamagedCopyIsFetchedAgain() throws IOException {
        FileCache cache = cache("writer", Long.MAX_VALUE);
        FileRef file = publish(cache, new byte[] {1, 2, 3});
        Files.write(cache.fetch(file), new byte[] {1, 2, 4});
        assertThat(cache.fetch(file)).hasBinaryContent(new byte[] {1, 2, 3});
    }

    @Test
    void aDamagedFileIsMendedWhenItsBytesArriveAgain() throws IOException {
        FileRef file = publish(cache("writer", Long.MAX_VALUE), new byte[] {1, 2, 3});
        Files.write(store.path(file), new byte[] {1});
        assertThatThrownBy(() -> new SharedFolder(store).fetch(file))
                .hasMessageContainingAll(file.getHash(), "damaged");
        publish(cache("other", Long.MAX_VALUE), new byte[] {1, 2, 3});
        assertThat(new SharedFolder(store).fetch(file)).hasBinaryContent(new byte[] {1, 2, 3});
    }

    @Test
    void verifyingFindsDamageThatLeftNoTrace() throws IOException {
        FileRef file = publish(new SharedFolder(store), new byte[] {1, 2, 3});
        FileTime modified = Files.getLastModifiedTime(store.path(file));
        Files.setLastModifiedTime(Files.write(store.path(file), new byte[] {1, 2, 4}), modified);
        assertThat(store.verify(file)).isFalse();
        assertThat(store.isIntact(file)).isFalse();
    }

    @Test
    void anErrorKeepsItsCodeAcrossTheWire() {
        FileRef absent = FileRef.newBuilder().setHash("0".repeat(64)).setSize(1).build();
        assertThatThrownBy(() -> cache("reader", 0).fetch(absent))
                .isInstanceOfSatisfying(
                        StarloomException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.DAMAGED_STORE));
    }

    @Test
    void aHashCannotNameAFileOutsideTheStore() {
        assertThatThrownBy(() ->
                        store.path(FileRef.newBuilder().setHash("../catalog").build()))
                .hasMessageContaining("SHA-256");
    }

    @Test
    void aFullCacheDropsIdleFilesAndKeepsThoseInUse() throws IOException {
        FileCache cache = cache("writer", 0);
        Path idle = cache.fetch(publish(cache, new byte[] {1}));
        Path inUse = cache.fetch(publish(cache, new byte[] {2}));
        Files.setLastModifiedTime(idle, FileTime.from(Instant.EPOCH));
        publish(cache, new byte[] {3});
        assertThat(idle).doesNotExist();
        assertThat(inUse).exists();
    }

    private FileCache cache(String name, long capacity) {
        return new FileCache(new FileStore(folder.resolve(name)), capacity, channel);
    }

    private static FileRef publish(FileExchange files, byte[] bytes) throws IOException {
        try (Scratch scratch = files.local().newScratch()) {
            return files.publish(Files.write(scratch.resolve("file"), bytes));
        }
    }
}

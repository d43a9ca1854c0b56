package io.starloom.filestore;

import com.google.protobuf.ByteString;
import io.grpc.stub.StreamObserver;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.store.Chunk;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.store.Presence;
import io.starloom.rpc.store.ReadChunk;
import io.starloom.rpc.store.StoreGrpc;
import io.starloom.rpc.store.WriteChunk;
import io.starloom.rpc.wire.Calls;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Serves a store's files over gRPC, and takes new ones. The load service hosts it. */
public final class StoreService extends StoreGrpc.StoreImplBase {
    static final int CHUNK_BYTES = 4 << 20;

    private final FileStore store;

    public StoreService(FileStore store) {
        this.store = store;
    }

    @Override
    public void has(FileRef file, StreamObserver<Presence> caller) {
        Calls.answer(
                caller,
                () -> Presence.newBuilder()
                        .setPresent(store.claim(file) && store.isIntact(file))
                        .build());
    }

    @Override
    public void read(ReadChunk request, StreamObserver<Chunk> caller) {
        Calls.answer(caller, () -> {
            try (InputStream bytes = Files.newInputStream(store.verifiedPath(request.getFile()))) {
                bytes.skipNBytes(request.getOffset());
                return Chunk.newBuilder()
                        .setData(ByteString.copyFrom(bytes.readNBytes(CHUNK_BYTES)))
                        .build();
            }
        });
    }

    @Override
    public void write(WriteChunk chunk, StreamObserver<Presence> caller) {
        Calls.answer(caller, () -> {
            Path partial = store.partial(UUID.fromString(chunk.getTransfer()));
            try (OutputStream bytes =
                    Files.newOutputStream(partial, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                if (Files.size(partial) != chunk.getOffset()) {
                    throw new StarloomException(ErrorCode.UNAVAILABLE, "A file's transfer was interrupted. Try again.");
                }
                chunk.getData().writeTo(bytes);
            } catch (IOException | StarloomException e) {
                Files.deleteIfExists(partial);
                throw e;
            }
            boolean complete = Files.size(partial) >= chunk.getFile().getSize();
            if (complete) {
                store.adopt(partial, chunk.getFile());
            }
            return Presence.newBuilder().setPresent(complete).build();
        });
    }
}

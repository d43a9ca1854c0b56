package io.starloom.filestore;

import com.google.protobuf.ByteString;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.store.ReadChunk;
import io.starloom.rpc.store.StoreGrpc;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/** Reads a file from the load service's store, chunk by chunk. */
public final class StoreReader {
    static final Duration CHUNK_DEADLINE = Duration.ofMinutes(5);

    private StoreReader() {}

    public static void copy(StoreGrpc.StoreBlockingStub store, FileRef file, OutputStream target) throws IOException {
        ReadChunk.Builder range = ReadChunk.newBuilder().setFile(file);
        ByteString chunk;
        do {
            chunk = store.withDeadlineAfter(CHUNK_DEADLINE).read(range.build()).getData();
            chunk.writeTo(target);
            range.setOffset(range.getOffset() + chunk.size());
        } while (chunk.size() == StoreService.CHUNK_BYTES);
    }
}

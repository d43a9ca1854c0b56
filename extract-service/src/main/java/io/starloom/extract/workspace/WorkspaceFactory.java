package io.starloom.extract.workspace;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.rpc.wire.Calls;
import java.nio.file.Path;
import java.util.Collection;

/** Opens the places where files are read. */
public record WorkspaceFactory(FileStore store, ReadLimits limits) {

    /** A workspace that can reach these files. It is cancelled with the gRPC call that opened it, if one did. */
    public Workspace open(Collection<Path> files) {
        Scratch scratch = store.newScratch();
        try {
            Workspace workspace = new Workspace(Duck.open(limits.memory(), scratch.folder(), files), scratch, limits);
            Calls.whenEnded(workspace::cancel);
            return workspace;
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }
}

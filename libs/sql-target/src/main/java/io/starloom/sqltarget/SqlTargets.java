package io.starloom.sqltarget;

import io.starloom.filestore.FileExchange;
import io.starloom.jdbc.Databases;
import io.starloom.jdbc.JdbcSession;
import java.time.Duration;
import java.util.Map;

/**
 * The databases that releases can be published to.
 *
 * @param memory DuckDB's, for each publication
 * @param readerPatience how long readers may keep tables from being swapped
 */
public record SqlTargets(Databases databases, FileExchange store, String memory, Duration readerPatience) {
    /** Waits until no one else publishes in the database, and keeps the others waiting until the result is closed. */
    public Publication open(TableOwner owner, String database, PublishProgress progress) {
        ReleaseWorkspace workspace = ReleaseWorkspace.open(store, memory, progress);
        try {
            // The server names the file that it wants, so it gets no other folder than this.
            JdbcSession session = databases.connect(
                    database,
                    Map.of(
                            "allowLoadLocalInfileInPath",
                            workspace.scratch().folder().toString()));
            return new Publication(owner, workspace, session, readerPatience);
        } catch (RuntimeException e) {
            workspace.close();
            throw e;
        }
    }
}

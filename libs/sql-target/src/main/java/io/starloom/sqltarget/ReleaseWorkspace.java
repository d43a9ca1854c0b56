package io.starloom.sqltarget;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.rpc.release.Manifest;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarTable;
import java.util.List;

/** A DuckDB over the store's files, with a folder for what it writes. */
record ReleaseWorkspace(FileExchange store, Scratch scratch, Duck duck, PublishProgress progress)
        implements AutoCloseable {
    static ReleaseWorkspace open(FileExchange store, String memory, PublishProgress progress) {
        Scratch scratch = store.local().newScratch();
        return new ReleaseWorkspace(
                store,
                scratch,
                Duck.open(memory, scratch.folder(), List.of(store.local().folder())),
                progress);
    }

    PublishedStar star(Manifest manifest) {
        return PublishedStar.of(manifest, store, duck);
    }

    RowsToLoad rows(StarTable table, String query) {
        return new RowsToLoad(duck, table, query, scratch.resolve("rows.csv"));
    }

    @Override
    public void close() {
        try (scratch) {
            duck.close();
        }
    }
}

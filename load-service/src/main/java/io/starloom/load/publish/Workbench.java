package io.starloom.load.publish;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.load.publish.star.Star;
import io.starloom.load.publish.star.StarTable;
import io.starloom.rpc.release.Manifest;
import java.util.List;

/** A DuckDB over the store's files, with a folder for what it writes. */
record Workbench(FileExchange store, Scratch scratch, Duck duck, Progress progress) implements AutoCloseable {
    static Workbench open(FileExchange store, String memory, Progress progress) {
        Scratch scratch = store.local().newScratch();
        return new Workbench(
                store,
                scratch,
                Duck.open(memory, scratch.folder(), List.of(store.local().folder())),
                progress);
    }

    Star star(Manifest manifest) {
        return Star.of(manifest, store, duck);
    }

    LoadRows rows(StarTable table, String query) {
        return new LoadRows(duck, table, query, scratch.resolve("rows.csv"));
    }

    @Override
    public void close() {
        try (scratch) {
            duck.close();
        }
    }
}

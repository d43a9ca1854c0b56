package io.starloom.extract.database;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.filestore.SharedFolder;
import io.starloom.jdbc.Databases;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.database.PullRequest;
import io.starloom.rpc.database.PullResponse;
import io.starloom.rpc.database.PulledFile;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** RepeatedPulls one input again and again, remembering what it brought as a release would. */
final class RepeatedPulls {
    final List<PulledFile> release = new ArrayList<>();
    List<String> notes = List.of();

    private final FileExchange files;
    private final DatabasePuller puller;

    RepeatedPulls(TestDatabase database, Path home) {
        this.files = new SharedFolder(new FileStore(home));
        this.puller = new DatabasePuller(new Databases(database.settings("shop")), files, "128MB");
    }

    /** The rows that a pull brings, each as its values with | between them. */
    List<String> pull(String input, String source) {
        String yaml = "{format: 1, name: shop, sources: {orders: {inputs: [{database: shop, %s}], %s}}}";
        PullRequest.Builder request = PullRequest.newBuilder().setModelYaml(yaml.formatted(input, source));
        request.addInputsBuilder().setSource("orders").addAllEarlier(release);
        PullResponse.Result result = puller.pull(request.build(), stop -> {}).getResults(0);
        notes = result.getNotesList();
        if (!result.hasRows()) {
            return List.of();
        }
        release.add(result.getRows());
        return ask("SELECT concat_ws('|', *COLUMNS(*)) FROM (SELECT coalesce(COLUMNS(*)::VARCHAR, 'null') FROM %s)");
    }

    List<String> pull(String input) {
        return pull(input, "load: full");
    }

    /** The names and types of the last file's columns. */
    List<String> columns() {
        return ask("SELECT column_name || ' ' || column_type FROM (DESCRIBE FROM %s)");
    }

    private List<String> ask(String sql) {
        Path file = files.fetch(release.get(release.size() - 1).getFile());
        try (Scratch scratch = files.local().newScratch();
                Duck duck = Duck.open("128MB", scratch.folder(), List.of(file))) {
            return duck.list(sql.formatted(Sql.parquet(List.of(file))), row -> row.getString(1));
        }
    }
}

package io.starloom.query.release;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.model.Model;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.store.FileRef;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.TableColumns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One release's tables in a DuckDB of their own, which reaches no other file. */
public final class OpenRelease implements AutoCloseable {
    // A small table is read from its files once, and a large one for each query, where only some columns are read.
    private static final long MOST_ROWS_IN_MEMORY = 100_000;

    private final SemanticModel model;
    private final boolean uncheckedLines;
    private final Scratch scratch;
    private final Duck duck;
    private final List<Table> tables;
    private final List<Table> large;
    private final NativeCopies copies;

    private OpenRelease(SemanticModel model, Scratch scratch, Duck duck, Manifest manifest, String memory) {
        this.model = model;
        this.scratch = scratch;
        this.duck = duck;
        this.uncheckedLines = manifest.getSourcesList().stream()
                .flatMap(ledger -> ledger.getDeliveriesList().stream())
                .flatMap(delivery -> delivery.getLoadsList().stream())
                .map(Load::getBatch)
                .anyMatch(batch -> batch.getReaderVersion() == 0 && batch.getFirstLine() > 0);
        this.tables = manifest.getWarehouse().getTablesList();
        this.large = tables.stream()
                .filter(table -> rowsOf(table) > MOST_ROWS_IN_MEMORY)
                .toList();
        this.copies = new NativeCopies(duck.duplicate(), large, scratch.resolve("copies.duckdb"), memory);
    }

    static OpenRelease open(FileRef file, FileExchange files, String memory, String spill) {
        Manifest manifest = read(files.fetch(file));
        List<Table> tables = manifest.getWarehouse().getTablesList();
        SemanticModel model = new SemanticModel(Model.parse(manifest.getModelYaml()), columns(tables));
        List<Path> reachable = new ArrayList<>();
        List<String> setUp = new ArrayList<>(List.of(loads(manifest)));
        for (Table table : tables) {
            List<Path> paths = table.getFilesList().stream()
                    .map(part -> files.fetch(part.getFile()))
                    .toList();
            reachable.addAll(paths);
            setUp.add("CREATE %s %s AS FROM %s"
                    .formatted(
                            rowsOf(table) <= MOST_ROWS_IN_MEMORY ? "TABLE" : "VIEW",
                            identifier(table.getName()),
                            Sql.parquet(paths)));
        }
        Scratch scratch = files.local().newScratch();
        // The system caches the files once for all releases. DuckDB would keep them again for each.
        Map<String, String> settings = Map.of(
                "max_temp_directory_size",
                spill,
                "enable_external_file_cache",
                "false",
                "parquet_metadata_cache",
                "true");
        OpenRelease release = new OpenRelease(
                model, scratch, Duck.open(memory, scratch.folder(), reachable, settings), manifest, memory);
        try {
            release.duck.execute(String.join(";\n", setUp));
            return release;
        } catch (RuntimeException e) {
            release.close();
            throw e;
        }
    }

    private static TableColumns columns(List<Table> tables) {
        Map<String, Map<String, Type>> types = new HashMap<>();
        for (Table table : tables) {
            Map<String, Type> own = new LinkedHashMap<>();
            table.getColumnsList().forEach(column -> own.put(column.getName(), Type.parse(column.getType())));
            types.put(table.getName(), own);
        }
        return new TableColumns(types);
    }

    private static long rowsOf(Table table) {
        return table.getFilesList().stream().mapToLong(TableFile::getRows).sum();
    }

    public long rowsOf(String name) {
        return tables.stream()
                .filter(table -> table.getName().equals(name))
                .mapToLong(OpenRelease::rowsOf)
                .sum();
    }

    /** Whether a batch has lines that Starloom 1.0.0 took from an order of rows that it may have lost. */
    public boolean hasUncheckedLines() {
        return uncheckedLines;
    }

    private static Manifest read(Path file) {
        try {
            return Manifest.parseFrom(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new StarloomException(
                    ErrorCode.DAMAGED_STORE, "The release's manifest " + file.getFileName() + " cannot be read.", e);
        }
    }

    private static String loads(Manifest manifest) {
        Stream<String> rows = manifest.getSourcesList().stream()
                .flatMap(source -> source.getDeliveriesList().stream())
                .flatMap(delivery -> delivery.getLoadsList().stream())
                .map(load -> "(" + load.getId() + ", " + literal(load.getName()) + ")");
        // VALUES needs a row, and no fact matches this one.
        return "CREATE TABLE %s (id, name) AS VALUES %s"
                .formatted(
                        identifier(TableColumns.LOADS),
                        Stream.concat(Stream.of("(NULL::INTEGER, '')"), rows).collect(joining(", ")));
    }

    /** Fetches again each file that queries read and that was damaged since the release was opened. */
    void checkFiles(FileExchange files) {
        large.stream()
                .flatMap(table -> table.getFilesList().stream())
                .map(TableFile::getFile)
                .filter(file -> !files.local().isIntact(file))
                .forEach(files::fetch);
    }

    public SemanticModel model() {
        return model;
    }

    /** A connection for one thread, which the caller closes. */
    public synchronized Duck connect() {
        copies.countQuery();
        return duck.duplicate();
    }

    @Override
    public void close() {
        copies.close();
        duck.close();
        scratch.close();
    }
}

package io.starloom.load.publish;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.filestore.FileExchange;
import io.starloom.jdbc.Vendor;
import io.starloom.load.publish.star.Ddl;
import io.starloom.load.publish.star.Star;
import io.starloom.load.publish.star.StarTable;
import io.starloom.model.Spreadsheets;
import io.starloom.rpc.load.ExportRequest;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.Calls;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a release as a zip file in the store: the tables that a target would get, and their DDL for each server. */
public record Exports(FileExchange store, String memory) {

    public FileRef write(Manifest manifest, ExportRequest.Format format) throws IOException {
        boolean csv = format != ExportRequest.Format.PARQUET;
        try (Workbench bench = Workbench.open(store, memory, Progress.UNSEEN)) {
            Calls.whenEnded(bench.duck()::cancel);
            Star star = bench.star(manifest);
            Path archive = bench.scratch().resolve("export.zip");
            Path rows = bench.scratch().resolve("rows");
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
                zip.setLevel(csv ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
                for (StarTable table : star.tables()) {
                    bench.duck()
                            .execute("COPY (SELECT %s FROM (%s) ORDER BY %s) TO %s (%s, USE_TMP_FILE false)"
                                    .formatted(
                                            format == ExportRequest.Format.CSV ? inert(table) : "*",
                                            table.rows(),
                                            identifier(table.key()),
                                            literal(rows),
                                            csv ? "FORMAT csv, HEADER" : "FORMAT parquet"));
                    zip.putNextEntry(new ZipEntry(table.name() + (csv ? ".csv" : ".parquet")));
                    Files.copy(rows, zip);
                }
                for (Vendor vendor : Vendor.values()) {
                    zip.putNextEntry(new ZipEntry("schema." + vendor.name().toLowerCase(Locale.ROOT) + ".sql"));
                    zip.write(Ddl.of(vendor, Ddl.Naming.PLAIN).script(star).getBytes(StandardCharsets.UTF_8));
                }
            }
            return store.publish(archive);
        }
    }

    private static String inert(StarTable table) {
        return table.columns().stream()
                .map(column -> {
                    String name = identifier(column.name());
                    return column.isText() ? Spreadsheets.inertSql(name) + " AS " + name : name;
                })
                .collect(joining(", "));
    }
}

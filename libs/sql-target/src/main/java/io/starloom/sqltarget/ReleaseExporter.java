package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.filestore.FileExchange;
import io.starloom.model.FormulaEscaping;
import io.starloom.rpc.load.ExportRequest;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.Calls;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarDdl;
import io.starloom.sqltarget.star.StarTable;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a release as a zip file in the store: the tables that a target would get, and their DDL for each server. */
public record ReleaseExporter(FileExchange store, String memory) {

    public FileRef write(Manifest manifest, ExportRequest.Format format) throws IOException {
        boolean csv = format != ExportRequest.Format.PARQUET;
        try (ReleaseWorkspace workspace = ReleaseWorkspace.open(store, memory, PublishProgress.IGNORED)) {
            Calls.whenEnded(workspace.duck()::cancel);
            PublishedStar star = workspace.star(manifest);
            Path archive = workspace.scratch().resolve("export.zip");
            Path rows = workspace.scratch().resolve("rows");
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
                zip.setLevel(csv ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
                for (StarTable table : star.tables()) {
                    workspace
                            .duck()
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
                for (TargetDialect dialect : TargetDialect.ALL) {
                    zip.putNextEntry(new ZipEntry("schema." + dialect.jdbc().name() + ".sql"));
                    zip.write(dialect.ddl()
                            .apply(StarDdl.Naming.PLAIN)
                            .script(star)
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
            return store.publish(archive);
        }
    }

    private static String inert(StarTable table) {
        return table.columns().stream()
                .map(column -> {
                    String name = identifier(column.name());
                    return column.isText() ? FormulaEscaping.inertSql(name) + " AS " + name : name;
                })
                .collect(joining(", "));
    }
}

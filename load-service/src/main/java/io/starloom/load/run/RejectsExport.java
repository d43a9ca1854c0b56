package io.starloom.load.run;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.model.FormulaEscaping;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.transform.SourceAccount;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a run's rejected rows as CSV that is safe to open in a spreadsheet. */
public record RejectsExport(FileExchange files) {
    private static final String HEADER = "source,file,line,column,value,reason\n";

    FileRef export(Run run) throws IOException {
        List<String> selects = new ArrayList<>();
        List<Path> parquet = new ArrayList<>();
        for (SourceAccount account : run.getReport().getSourcesList()) {
            if (account.hasRejects()) {
                Path rejects = files.fetch(account.getRejects());
                parquet.add(rejects);
                selects.add("SELECT %s AS source, * FROM %s"
                        .formatted(literal(account.getSource()), Sql.parquet(List.of(rejects))));
            } else if (account.getRejected() > 0) {
                throw new StarloomException(
                        ErrorCode.NOT_FOUND,
                        "The rejects of run " + run.getId() + " are no longer kept, as its release is not.");
            }
        }
        try (Scratch scratch = files.local().newScratch()) {
            Path csv = scratch.resolve("rejects.csv");
            if (selects.isEmpty()) {
                return files.publish(Files.writeString(csv, HEADER));
            }
            try (Duck duck = Duck.open("256MB", scratch.folder(), parquet)) {
                duck.execute("CREATE MACRO inert(cell) AS " + FormulaEscaping.inertSql("cell"));
                duck.execute("""
                        COPY (
                            SELECT source, inert(file) AS file, line, inert("column") AS "column",
                                inert("value") AS "value", inert(reason) AS reason
                            FROM (%s) AS rejects
                            ORDER BY source, rejects.file, line
                        ) TO %s (FORMAT csv, HEADER)
                        """.formatted(String.join(" UNION ALL ", selects), literal(csv)));
            }
            return files.publish(csv);
        }
    }
}

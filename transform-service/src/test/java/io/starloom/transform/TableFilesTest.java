package io.starloom.transform;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.filestore.SharedFolder;
import io.starloom.model.sql.Sql;
import io.starloom.transform.engine.DuckDbEngine;
import io.starloom.transform.engine.Engine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    // Too many values for a dictionary, and the widest steps between them that each type allows.
    private static final String ROWS = """
            SELECT n,
                   CASE n % 4 WHEN 0 THEN 9223372036854775807 - n WHEN 1 THEN -9223372036854775807 + n
                              WHEN 2 THEN CAST(hash(n) >> 1 AS BIGINT) END AS whole,
                   CAST((9999999 - n) * (1 - n % 2 * 2) + 0.25 AS DECIMAL(9,2)) AS narrow,
                   CAST((9999999999999999 - n) * (1 - n % 2 * 2) + 0.25 AS DECIMAL(18,2)) AS middling,
                   CAST(hash(n) AS DECIMAL(38,4)) * CAST(1 - n % 2 * 2 AS TINYINT) AS wide,
                   nullif(n, 7) / 3 AS quotient,
                   DATE '0001-01-01' + CAST(hash(n) % 3650000 AS INTEGER) AS on_day,
                   TIMESTAMP '0001-01-01' + to_microseconds(CAST(hash(n) % 315000000000000000 AS BIGINT)) AS at_time,
                   repeat('é', n % 5) || nullif(n, 9) AS word,
                   nullif(n % 3, 2) = 1 AS flag
            FROM range(20000) numbers (n)
            """;

    @Test
    void theSuitesEngineKeepsEveryValueOfAFileThatDuckDbWrote(@TempDir Path home) {
        FileStore store = new FileStore(home);
        try (Scratch scratch = store.newScratch();
                Engine.Session writer = new DuckDbEngine(store.folder(), "200MB").begin(scratch);
                Engine.Session reader = TestEngine.over(new SharedFolder(store)).begin(scratch);
                Duck duck = Duck.open("200MB", scratch.folder(), List.of())) {
            reader.open("stored", paths(writer.write(ROWS, true)));
            String columns = "n, whole, narrow, middling, wide, quotient, on_day, at_time, word, flag";
            String again = Sql.parquet(paths(reader.write("SELECT " + columns + " FROM stored", true)));

            assertThat(duck.number("SELECT count(*) FROM ((" + ROWS + ") INTERSECT FROM " + again + ")"))
                    .isEqualTo(20_000);
        }
    }

    private static List<Path> paths(List<Engine.Written> files) {
        return files.stream().map(Engine.Written::path).toList();
    }
}

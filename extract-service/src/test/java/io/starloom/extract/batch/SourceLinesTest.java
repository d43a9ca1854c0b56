package io.starloom.extract.batch;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.extract.file.TypedTable;
import io.starloom.extract.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row of these files holds its own line. They are long enough for several row groups and several threads. */
@Tag("slow")
class SourceLinesTest extends ReadingTestBase {
    private static final int LINES = 300_000;
    private static final String HEADER = "note,paid,line\n";
    private static final String NOTE = "padding to pass two buffers";

    /** DuckDB looks a list of this length up with a join, which keeps no order. */
    private static final List<String> MANY_NULLS = List.of("NA", "N/A", "null", "none", "?", "-", "unknown");

    @Test
    void aBooleanColumnLeavesARegularFileItsLines() {
        assertLines(read(HEADER + lines(2, SourceLinesTest::row), "line:integer", "paid:boolean"), LINES - 1);
    }

    @Test
    void manyNullsLeaveARegularFileItsLines() {
        nulls = MANY_NULLS;

        Result result = read(HEADER + lines(2, SourceLinesTest::row), "line:integer", "note");

        assertLines(result, LINES - 1);
        assertThat(result.stored()).containsKey("_line");
    }

    @ParameterizedTest
    @ValueSource(strings = {",,", ""})
    void rowsKeepTheirLinesAmongBlankRowsMisfitsAndATotal(String blank) {
        nulls = MANY_NULLS;
        String rows = lines(2, line -> switch (line % 1000) {
            case 1 -> blank;
            case 2 -> NOTE + ",perhaps," + line;
            default -> row(line);
        });

        Result result = read(withTotal(HEADER + rows), "line:integer", "paid:boolean", "note");

        assertThat(result.batch().getTotalRows()).isEqualTo(1);
        assertThat(result.lines()).last().isEqualTo(LINES + 1L);
        assertThat(result.column("paid").getMisfits()).isEqualTo(300);
        assertLines(result, LINES - 1 - 299);
    }

    @Test
    void jsonRecordsKeepTheirLines() {
        nulls = MANY_NULLS;
        String records = lines(1, line -> "{\"line\": " + line + ", \"note\": \"a\"}");

        assertLines(read(records, "line:integer", "note"), LINES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"other", "file_row_number"})
    void parquetRowsKeepTheirNumbers(String column) throws IOException {
        nulls = MANY_NULLS;
        byte[] parquet;
        try (Workspace workspace = workspaces.open(List.of())) {
            Path file = workspace.newFile();
            workspace.duck().execute("""
                    COPY (SELECT range + 1 AS line, 'a' AS note, 0 AS %s FROM range(%s) ORDER BY line)
                    TO %s (FORMAT parquet, ROW_GROUP_SIZE 10000)""".formatted(column, LINES, literal(file)));
            parquet = Files.readAllBytes(file);
        }

        assertLines(read(parquet, "line:integer", "note"), LINES);
    }

    @Test
    void aFileWithManyClosingRowsHasOnlyGrown() {
        String rows = HEADER + lines(2, SourceLinesTest::row);
        String notes = "Source: the ledger\n".repeat(6);
        request.setContinues(keep(utf8(withTotal(rows) + notes)));

        Result result = read(withTotal(rows + row(LINES + 1) + "\n") + notes, "line:integer");

        assertThat(result.batch().getTotalRows()).isEqualTo(7);
        assertLines(result, 1);
    }

    @Test
    void aTableToProfileIsInTheOrderOfItsFile() {
        nulls = MANY_NULLS;
        Path file = files.fetch(
                keep(utf8(HEADER + "\n" + lines(3, SourceLinesTest::row).replace("\n", "\r"))));

        try (Workspace workspace = workspaces.open(List.of(file))) {
            TypedTable typed = TypedTable.read(workspace, file, "orders.csv", options.build(), nulls);

            assertThat(workspace.duck().number("SELECT count(*) FROM " + typed.table() + " WHERE _line = rowid + 3"))
                    .isEqualTo(LINES - 2);
        }
    }

    private static String row(int line) {
        return NOTE + "," + line % 2 + "," + line;
    }

    private static String lines(int first, IntFunction<String> line) {
        return IntStream.rangeClosed(first, LINES).mapToObj(line).collect(joining("\n", "", "\n"));
    }

    private static String withTotal(String rows) {
        long sum = rows.lines()
                .filter(row -> row.startsWith(NOTE))
                .mapToLong(row -> Long.parseLong(row.substring(row.lastIndexOf(',') + 1)))
                .sum();
        return rows + "Total,," + sum + "\n";
    }

    private static void assertLines(Result result, int dataRows) {
        List<Long> lines = result.lines();
        List<String> written = result.values("line");
        assertThat(IntStream.range(0, lines.size())
                        .filter(row -> lines.get(row).toString().equals(written.get(row)))
                        .count())
                .as("rows that have their own line")
                .isEqualTo(dataRows)
                .isEqualTo(result.batch().getRows() - result.batch().getTotalRows());
    }
}

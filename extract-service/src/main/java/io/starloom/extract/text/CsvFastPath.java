package io.starloom.extract.text;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellStatistics;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.Header;
import io.starloom.extract.table.InPlaceFile;
import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.StagingTable;
import io.starloom.extract.table.TableFinder;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Type;
import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fast path, for a file in which each line below the header is one row of the header's width. A {@link CsvPrescan}
 * proves that, and learns enough about the columns that DuckDB mostly has to parse the file only once.
 */
final class CsvFastPath {
    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|", "^", "~");
    private static final long BYTES_A_THREAD = 4 << 20;

    private final CsvRows rows;
    private final Header header;
    private final ReadJob job;
    private final List<RawRow> head;
    private final long firstLine;
    private final LineRange body;

    private CsvFastPath(CsvRows rows, Header header, List<RawRow> head, LineRange body) {
        this.rows = rows;
        this.header = header;
        this.job = rows.job();
        this.head = head;
        this.firstLine = head.get(0).line();
        this.body = body;
    }

    /** Empty if the file is not regular. */
    static Optional<CellTable> read(CsvRows rows, Header header) throws IOException {
        rows.job().checkWidth(header.width());
        List<RawRow> head = rows.head(header.line() + 1);
        if (head.isEmpty()
                || header.width() < 2
                || rows.quoting() != Quoting.STANDARD
                || !SEPARATORS.contains(rows.separator())) {
            return Optional.empty();
        }
        Optional<LineRange> body = LineRange.from(rows.file(), head.get(0).line());
        return body.isPresent() ? new CsvFastPath(rows, header, head, body.get()).read() : Optional.empty();
    }

    private Optional<CellTable> read() throws IOException {
        Optional<CsvPrescan> regular = prescan(body);
        if (regular.isEmpty()) {
            return Optional.empty();
        }
        CsvPrescan prescan = regular.get();
        InPlaceFile.Parser parser = parser();
        if (prescan.hasOddRows() || !TableFinder.isBare(header, head, lastRow())) {
            String table = job.workspace().newName("staged");
            job.duck().execute("CREATE TABLE " + table + " AS FROM " + parser.cellsSql(Map.of()));
            StagingTable staging = new StagingTable(table, header, "(rowid + " + firstLine + ")", false);
            return Optional.of(TableFinder.of(staging, rows.usualMark(), job));
        }
        List<CellColumn> columns = IntStream.range(0, header.width())
                .mapToObj(index -> column(index, prescan.column(index)))
                .toList();
        return Optional.of(new InPlaceFile(parser, firstLine, columns, job).table(prescan.rows(), rows.usualMark()));
    }

    private Optional<CsvPrescan> prescan(LineRange lines) throws IOException {
        long threads = Math.min(
                Runtime.getRuntime().availableProcessors(), (lines.end() - lines.start()) / BYTES_A_THREAD + 1);
        byte separator = (byte) rows.separator().charAt(0);
        return lines.split((int) threads).parallelStream()
                .map(part -> Optional.of(new CsvPrescan(
                                header, separator, lines.lineEnd().length() == 2))
                        .filter(prescan -> part.showTo(prescan, job)))
                .reduce((one, other) -> one.flatMap(earlier -> other.map(earlier::merge)))
                .orElseThrow();
    }

    private RawRow lastRow() throws IOException {
        Path last = Files.writeString(job.workspace().newFile(), body.lastLine());
        return new CsvRows(last, rows.separator(), rows.quoting(), 1, job)
                .head(1).stream().findFirst().orElse(head.get(0));
    }

    private CellColumn column(int index, CellStatisticsCollector collector) {
        CellStatistics cellStatistics = collector.cellStatistics(head.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList());
        return new CellColumn(index, header.texts().get(index), Optional.empty(), "false", Optional.of(cellStatistics));
    }

    /** DuckDB counts the lines to skip in a way of its own, so it gets a copy without any but a regular header. */
    private InPlaceFile.Parser parser() throws IOException {
        Optional<LineRange> whole = LineRange.from(rows.file(), 1);
        boolean skips = firstLine == 2
                && whole.isPresent()
                && prescan(whole.get().before(body)).isPresent();
        Path file = skips ? rows.file() : body.copyTo(job.workspace().newFile());
        return types -> """
                read_csv(
                    %s, columns = {%s}, skip = %s, delim = %s, buffer_size = %s,
                    header = false, quote = '"', escape = '"', strict_mode = true,
                    auto_detect = false, compression = 'none', hive_partitioning = false)
                """.formatted(
                literal(file), columnsSql(types), skips ? 1 : 0, literal(rows.separator()), 8 * LineRange.BUFFER);
    }

    private String columnsSql(Map<Integer, Type> types) {
        return IntStream.range(0, header.width())
                .mapToObj(index ->
                        CellColumn.nameAt(index) + ": " + literal(Sql.type(types.getOrDefault(index, Type.TEXT))))
                .collect(joining(", "));
    }
}

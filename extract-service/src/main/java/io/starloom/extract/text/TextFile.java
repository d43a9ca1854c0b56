package io.starloom.extract.text;

import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.Header;
import io.starloom.extract.table.RowSource;
import io.starloom.extract.table.StagingTable;
import io.starloom.extract.table.TableFinder;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a text file: separated values, or JSON. */
public final class TextFile {
    private static final int HEAD = 1024;
    private static final Pattern JSON =
            Pattern.compile("\\s*(?:\\[\\s*]\\s*$|\\[\\s*\\[\\s*[-\"\\d]|(?:\\[\\s*)?\\{\\s*[\"}])");
    private static final Pattern JSON_AFTER_REMARK = Pattern.compile("\\s*(?:```|//|/\\*|#).*\\R" + JSON.pattern());
    private static final Pattern MARKUP =
            Pattern.compile("\\s*<(?:\\?xml|!doctype|html|table|head)\\b", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final ReadJob job;
    private final String head;

    private TextFile(Path file, ReadJob job) throws IOException {
        this.file = file;
        this.job = job;
        this.head = new String(EncodingDetector.head(file, HEAD), StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    public static CellTable read(Path file, ReadJob job) throws IOException {
        // The fast path checks every byte itself, which spares a clean file the search for its encoding.
        Optional<CellTable> table =
                EncodingDetector.beginsAsUtf8(file, job) ? new TextFile(file, job).regular() : Optional.empty();
        if (table.isPresent()) {
            return table.get();
        }
        TextFile text = new TextFile(EncodingDetector.toUtf8(file, job), job);
        table = text.file.equals(file) ? Optional.empty() : text.regular();
        return table.isPresent() ? table.get() : text.irregular();
    }

    private Optional<CellTable> regular() throws IOException {
        if (JSON_AFTER_REMARK.matcher(head).lookingAt()) {
            throw job.error(ErrorCode.UNREADABLE_INPUT, "has a comment or a code fence above its JSON. Take that out.");
        }
        if (JSON.matcher(head).lookingAt() || MARKUP.matcher(head).lookingAt()) {
            return Optional.empty();
        }
        CsvRows rows = rows();
        return CsvFastPath.read(rows, Header.of(rows, job));
    }

    private CellTable irregular() throws IOException {
        if (JSON.matcher(head).lookingAt()) {
            return JsonRows.read(file, head.stripLeading().startsWith("["), job);
        }
        if (MARKUP.matcher(head).lookingAt()) {
            throw job.error(
                    ErrorCode.UNREADABLE_INPUT,
                    "is HTML or XML, which Starloom does not read. If it holds a table, save that as CSV or xlsx.");
        }
        CsvRows rows = rows();
        Header header = Header.of(rows, job);
        int width = header.named();
        LongSummaryStatistics shortLines = new LongSummaryStatistics();
        RowSource counted = taker -> rows.scan(row -> {
            if (row.cells().size() < width && row.line() > header.line() && row.reach() > 0) {
                shortLines.accept(row.line());
            }
            return taker.test(row);
        });
        CellTable table = TableFinder.of(StagingTable.of(counted, header, job), rows.usualMark(), job);
        // It is also how a file that was cut short looks, and a line break that has no quotes.
        if (shortLines.getCount() > table.totalRows()) {
            job.note("rows with fewer cells than the header are padded, the first in line " + shortLines.getMin());
        }
        return table;
    }

    private CsvRows rows() throws IOException {
        return CsvDialectDetector.rows(file, head.lines().findFirst().orElse(""), job);
    }
}

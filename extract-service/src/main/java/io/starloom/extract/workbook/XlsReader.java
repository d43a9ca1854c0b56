package io.starloom.extract.workbook;

import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RawRowBuilder;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;

/** Streams the sheets of an Excel 97 to 2003 file, record by record. */
final class XlsReader implements Closeable {
    private static final String STREAM = "Workbook";

    private final POIFSFileSystem container;
    private final NumericCells numbers = new NumericCells();
    private SSTRecord strings = new SSTRecord();

    /** Whether the file names the version of a spreadsheet program that calculated it. */
    private boolean calculated;

    XlsReader(Path file) throws IOException {
        this.container = new POIFSFileSystem(file.toFile(), true);
    }

    /** Reads what the sheets share, which comes before them. */
    List<Sheet> sheets(ReadJob job) throws IOException {
        if (!container.getRoot().hasEntryCaseInsensitive(STREAM)) {
            throw unreadable(job);
        }
        List<BoundSheetRecord> listed = new ArrayList<>();
        try (InputStream input = container.createDocumentInputStream(STREAM)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(input, false);
            for (var next = records.nextRecord();
                    next != null && !(next instanceof EOFRecord);
                    next = records.nextRecord()) {
                if (next instanceof BoundSheetRecord sheet) {
                    listed.add(sheet);
                } else if (next instanceof SSTRecord table) {
                    strings = table;
                } else if (next instanceof FormatRecord format) {
                    numbers.addFormat(format.getIndexCode(), format.getFormatString());
                } else if (next instanceof ExtendedFormatRecord style) {
                    numbers.addStyle(style.getFormatIndex());
                } else if (next instanceof RecalcIdRecord calculation) {
                    calculated = calculation.getEngineId() != 0;
                } else if (next instanceof DateWindow1904Record window && window.getWindowing() == 1) {
                    numbers.countFrom1904();
                }
            }
        } catch (EncryptedDocumentException | OldExcelFormatException e) {
            throw unreadable(job);
        }
        List<BoundSheetRecord> stored = List.of(BoundSheetRecord.orderByBofPosition(listed));
        return listed.stream()
                .map(sheet -> new Sheet(
                        sheet.getSheetname(),
                        sheet.isHidden() || sheet.isVeryHidden(),
                        taker -> scan(stored.indexOf(sheet) + 1, taker),
                        () -> merged(stored.indexOf(sheet) + 1)))
                .toList();
    }

    private static StarloomException unreadable(ReadJob job) {
        return job.error(
                ErrorCode.UNREADABLE_INPUT,
                "is a workbook with a password, one from before Excel 97, or another kind of Office document."
                        + " Save it as xlsx or CSV, with no password.");
    }

    /**
     * Gives a sheet's records until the taker answers false. The last one is an {@link EOFRecord}.
     *
     * @param part the sheet's place among the parts of the stream, after the shared one at 0
     */
    private void records(int part, Predicate<org.apache.poi.hssf.record.Record> taker) throws IOException {
        try (InputStream input = container.createDocumentInputStream(STREAM)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(input, false);
            int current = -1;
            // A chart in a sheet is a part within a part.
            int depth = 0;
            for (var next = records.nextRecord(); next != null && current <= part; next = records.nextRecord()) {
                if (next instanceof BOFRecord) {
                    current += depth++ == 0 ? 1 : 0;
                } else if (current == part && depth == 1 && !taker.test(next)) {
                    return;
                }
                depth -= next instanceof EOFRecord ? 1 : 0;
            }
        }
    }

    private List<CellRangeAddress> merged(int part) throws IOException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        records(part, next -> {
            if (next instanceof MergeCellsRecord merged) {
                IntStream.range(0, merged.getNumAreas())
                        .mapToObj(merged::getAreaAt)
                        .forEach(ranges::add);
            }
            return true;
        });
        return ranges;
    }

    /** Whether a formula was saved with more than what libraries put in place of a result: zero, or empty text. */
    private static boolean hasResult(FormulaRecord formula) {
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> formula.getValue() != 0;
            case STRING -> formula.hasCachedResultString();
            default -> true;
        };
    }

    /** Whether any of a sheet's formulas has a result, so that its zeros are results too. */
    private boolean hasResults(int part) throws IOException {
        AtomicBoolean found = new AtomicBoolean();
        records(part, next -> {
            found.set(next instanceof FormulaRecord formula && hasResult(formula));
            return !found.get();
        });
        return found.get();
    }

    private void scan(int part, Predicate<RawRow> taker) throws IOException {
        boolean hasResults = hasResults(part);
        var open = new Object() {
            RawRowBuilder row = new RawRowBuilder(0);
            int column;
        };
        records(part, next -> {
            if (next instanceof EOFRecord) {
                return taker.test(open.row.build());
            }
            if (next instanceof StringRecord formulaResult) {
                open.row.text(open.column, formulaResult.getString());
            } else if (next instanceof CellValueRecordInterface cell) {
                if (cell.getRow() + 1L != open.row.line()) {
                    if (!taker.test(open.row.build())) {
                        return false;
                    }
                    open.row = new RawRowBuilder(cell.getRow() + 1L);
                }
                open.column = cell.getColumn();
                if (!hasResults && cell instanceof FormulaRecord formula && (!calculated || formula.isCalcOnLoad())) {
                    UncalculatedFormulas.mark(open.row, open.column);
                } else {
                    add(open.row, cell);
                }
            }
            return true;
        });
    }

    private void add(RawRowBuilder row, CellValueRecordInterface cell) {
        int column = cell.getColumn();
        if (cell instanceof LabelSSTRecord label) {
            row.text(column, strings.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            row.text(column, label.getValue());
        } else if (cell instanceof NumberRecord number) {
            addNumber(row, cell, number.getValue());
        } else if (cell instanceof BoolErrRecord flag) {
            row.text(column, flag.isBoolean() ? String.valueOf(flag.getBooleanValue()) : error(flag.getErrorValue()));
        } else if (cell instanceof FormulaRecord formula) {
            switch (formula.getCachedResultTypeEnum()) {
                case NUMERIC -> addNumber(row, cell, formula.getValue());
                case BOOLEAN -> row.text(column, String.valueOf(formula.getCachedBooleanValue()));
                case ERROR -> row.text(column, error(formula.getCachedErrorValue()));
                default -> {
                    // Text follows in a record of its own.
                }
            }
        }
    }

    private void addNumber(RawRowBuilder row, CellValueRecordInterface cell, double value) {
        numbers.add(row, cell.getColumn(), BigDecimal.valueOf(value), Short.toUnsignedInt(cell.getXFIndex()));
    }

    private static String error(int code) {
        return FormulaError.forInt(code).getString();
    }

    @Override
    public void close() throws IOException {
        container.close();
    }
}

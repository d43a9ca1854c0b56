package io.starloom.gateway.query;

import io.starloom.model.Type;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes an answer as a workbook while it arrives. Rows that one sheet has no room for go on in the next. */
public final class XlsxExport {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int ROWS_BETWEEN_FLUSHES = 500;
    private static final int LONGEST_TEXT = 32_767;
    private static final int EXACT_DIGITS = 15;
    private static final int COLUMN_WIDTH = 20;
    // A workbook has no day before 1900, and counts a 29 February in that year.
    private static final String FIRST_DAY = "1900-03-01";

    private final Workbook workbook;
    private final List<AnswerColumn> columns;
    private final List<Type> types;
    private Worksheet sheet;
    private int sheets;
    private int row;

    private XlsxExport(AnswerStream answer, OutputStream bytes) {
        this.workbook = new Workbook(bytes, "Starloom", "1.0");
        this.columns = answer.columns();
        this.types = answer.types();
        this.sheet = newSheet();
    }

    static void write(AnswerStream answer, OutputStream bytes) throws IOException {
        XlsxExport xlsx = new XlsxExport(answer, bytes);
        answer.forEachExportedRow(xlsx::add);
        xlsx.sheet.finish();
        xlsx.workbook.finish();
    }

    private Worksheet newSheet() {
        Worksheet next = workbook.newWorksheet(++sheets == 1 ? "Answer" : "Answer " + sheets);
        next.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            next.width(column, COLUMN_WIDTH);
            next.inlineString(0, column, columns.get(column).name());
            next.style(0, column).bold().set();
        }
        row = 1;
        return next;
    }

    private void add(List<@Nullable Object> values) {
        try {
            if (row == Worksheet.MAX_ROWS) {
                sheet.finish();
                sheet = newSheet();
            } else if (row % ROWS_BETWEEN_FLUSHES == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof BigDecimal number) {
                number(column, number);
            } else if (value instanceof Boolean truth) {
                sheet.value(row, column, truth);
            } else if (value instanceof String text) {
                text(column, text);
            }
        }
        row++;
    }

    /** A workbook's numbers are doubles, so an exact number that one would change is written as text. */
    private void number(int column, BigDecimal number) {
        if (!types.get(column).equals(Type.DOUBLE)
                && number.stripTrailingZeros().precision() > EXACT_DIGITS) {
            sheet.inlineString(row, column, number.toPlainString());
            return;
        }
        sheet.value(row, column, number);
        String format = columns.get(column).format();
        if (format != null) {
            // A model quotes text as Java does, and a workbook with double quotes, in an XML attribute.
            sheet.style(row, column).format(format.replace('\'', '"')).set();
        }
    }

    private void text(int column, String text) {
        Type type = types.get(column);
        if (!type.isTime() || text.compareTo(FIRST_DAY) < 0) {
            sheet.inlineString(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        } else if (type.equals(Type.DATE)) {
            sheet.value(row, column, LocalDate.parse(text));
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else {
            sheet.value(row, column, LocalDateTime.parse(text));
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        }
    }
}

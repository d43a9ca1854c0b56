package io.starloom.extract.workbook;

import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RawRowBuilder;
import io.starloom.extract.table.RowSource;
import io.starloom.extract.workbook.XlsxCells.Cell;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.function.Predicate;

/** Streams a sheet of an xlsx file. A formula gives the result that was saved with it. */
record XlsxRows(Sheet.Part<XmlCursor> part, SharedStrings strings, NumericCells numbers, XlsxFormulaResults results)
        implements RowSource {

    @Override
    public void scan(Predicate<RawRow> taker) throws IOException {
        try (XmlCursor xml = part.read()) {
            XlsxCells cells = new XlsxCells(xml);
            while (cells.nextRow()) {
                RawRowBuilder row = new RawRowBuilder(cells.line());
                for (Cell cell : cells.read()) {
                    if (results.isMissing(cell)) {
                        UncalculatedFormulas.mark(row, cell.column());
                    } else {
                        cell.value().filter(value -> !value.isEmpty()).ifPresent(value -> add(row, cell, value));
                    }
                }
                if (!taker.test(row.build())) {
                    return;
                }
            }
        }
    }

    private void add(RawRowBuilder row, Cell cell, String value) {
        int column = cell.column();
        switch (cell.type()) {
            case "", "n" -> addNumber(row, column, value.strip(), cell.style());
            case "s" ->
                row.text(column, strings.get(Integer.parseInt(value.strip())).replace("\r\n", "\n"));
            case "b" -> row.text(column, String.valueOf(value.equals("1") || value.equals("true")));
            case "d" -> row.text(column, value.replaceFirst("(T00:00:00(\\.0+)?)?Z?$", ""));
            default -> row.text(column, value.replace("\r\n", "\n"));
        }
    }

    private void addNumber(RawRowBuilder row, int column, String value, int style) {
        try {
            BigDecimal number = new BigDecimal(value);
            if (Math.abs((long) number.scale()) <= Double.MAX_EXPONENT) {
                numbers.add(row, column, number, style);
                return;
            }
        } catch (NumberFormatException notFinite) {
            // Some libraries write NaN.
        }
        row.text(column, value);
    }
}

package io.starloom.extract.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;

/** Walks a sheet of an xlsx file row by row, and gives its cells as they are stored. */
final class XlsxCells {
    private static final int LETTERS = 26;
    private static final Pattern ROW_NUMBER = Pattern.compile("(?<=[A-Z])\\d+");

    private final XmlCursor xml;
    private final List<CellRangeAddress> arrayFormulas = new ArrayList<>();
    private long line;

    /**
     * A cell.
     *
     * @param value absent if the cell has no element for one
     * @param formula if it has one: a text that is the same for all of the cells that the formula was copied to
     */
    record Cell(int column, String type, int style, Optional<String> value, Optional<String> formula) {}

    XlsxCells(XmlCursor xml) {
        this.xml = xml;
    }

    /** Moves to the next row, if there is one. */
    boolean nextRow() throws IOException {
        while (xml.nextIn("sheetData")) {
            if (xml.is("row")) {
                String number = xml.attribute("r");
                line = Math.max(line + 1, number.isEmpty() ? 0 : Long.parseLong(number));
                return true;
            }
        }
        return false;
    }

    long line() {
        return line;
    }

    /** The cells of the row that it moved to. */
    List<Cell> read() throws IOException {
        List<Cell> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextIn("row")) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : column(reference);
                cells.add(cell(column));
            }
        }
        arrayFormulas.removeIf(range -> range.getLastRow() + 1L < line);
        return arrayFormulas.isEmpty() ? cells : withArrayFormulas(cells);
    }

    private static int column(String reference) {
        int number = 0;
        for (int index = 0; index < Math.min(reference.length(), 3) && reference.charAt(index) >= 'A'; index++) {
            number = number * LETTERS + Character.toUpperCase(reference.charAt(index)) - 'A' + 1;
        }
        return number - 1;
    }

    private Cell cell(int column) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        Optional<String> value = Optional.empty();
        Optional<String> formula = Optional.empty();
        while (xml.nextIn("c")) {
            if (xml.is("f")) {
                formula = Optional.of(formula(column));
            } else if (xml.is("v") || xml.is("is")) {
                value = Optional.of(xml.is("v") ? xml.text(line) : xml.richText(line));
            }
        }
        return new Cell(column, type, style.isEmpty() ? 0 : Integer.parseInt(style), value, formula);
    }

    private String formula(int column) throws IOException {
        String type = xml.attribute("t");
        if (type.equals("shared")) {
            return type + xml.attribute("si");
        }
        if (type.equals("array") && xml.attribute("ref").contains(":")) {
            arrayFormulas.add(CellRangeAddress.valueOf(xml.attribute("ref")));
        }
        return column + "=" + ROW_NUMBER.matcher(xml.text(line)).replaceAll("");
    }

    /** Only the first cell of an array formula's range says that it has one, and the others may be left out. */
    private List<Cell> withArrayFormulas(List<Cell> stored) {
        TreeMap<Integer, Cell> cells = new TreeMap<>();
        stored.forEach(cell -> cells.put(cell.column(), cell));
        for (CellRangeAddress range : arrayFormulas) {
            Optional<String> formula = Optional.of(range.formatAsString());
            for (int column = range.getFirstColumn(); column <= range.getLastColumn(); column++) {
                Cell cell = cells.getOrDefault(column, new Cell(column, "", 0, Optional.empty(), formula));
                cells.put(column, new Cell(column, cell.type(), cell.style(), cell.value(), formula));
            }
        }
        return List.copyOf(cells.values());
    }
}

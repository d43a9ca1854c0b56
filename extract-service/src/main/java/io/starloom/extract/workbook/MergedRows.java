package io.starloom.extract.workbook;

import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A sheet's rows, where a label or a date that is merged down several of them is in each. A number stays in the first
 * alone, so that it is added up once.
 */
final class MergedRows implements RowSource {
    private final RowSource rows;
    private final Map<Long, List<CellRangeAddress>> byFirstLine;

    private record Label(String text, long lastLine) {}

    MergedRows(Sheet sheet) throws IOException {
        this.rows = sheet.rows();
        this.byFirstLine = sheet.merged().read().stream()
                .filter(range -> range.getLastRow() > range.getFirstRow())
                .collect(Collectors.groupingBy(range -> range.getFirstRow() + 1L));
    }

    @Override
    public void scan(Predicate<RawRow> taker) throws IOException {
        Map<Integer, Label> open = new HashMap<>();
        rows.scan(row -> {
            open.values().removeIf(label -> label.lastLine() < row.line());
            RawRow filled = open.isEmpty() || row.reach() == 0 ? row : fill(row, open);
            for (CellRangeAddress range : byFirstLine.getOrDefault(row.line(), List.of())) {
                int column = range.getFirstColumn();
                if (!row.numbers().get(column) && !row.cell(column).isEmpty()) {
                    open.put(column, new Label(row.cell(column), range.getLastRow() + 1L));
                }
            }
            return taker.test(filled);
        });
    }

    private static RawRow fill(RawRow row, Map<Integer, Label> open) {
        List<String> cells = new ArrayList<>(row.cells());
        open.forEach((column, label) -> {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, label.text());
        });
        return new RawRow(row.line(), cells, row.numbers(), row.problem());
    }
}

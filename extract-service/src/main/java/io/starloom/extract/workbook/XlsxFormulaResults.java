package io.starloom.extract.workbook;

import io.starloom.extract.workbook.XlsxCells.Cell;
import io.starloom.extract.workspace.Workspace;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the results of a sheet's formulas from what libraries save in their place: openpyxl nothing, XlsxWriter 0 and
 * POI's streaming writer 0.0. The last two save true results if they are given them, and then not all are zero.
 */
final class XlsxFormulaResults {
    private static final Set<String> PLACEHOLDERS = Set.of("", "0", "0.0");

    private final Sheet.Part<XmlCursor> part;
    private final Calculation calculation;
    private final Workspace workspace;
    private @Nullable Set<String> formulasWithResults;

    /** What a workbook says about the calculation of its formulas. */
    enum Calculation {
        DONE,
        /** It is left to the program that opens the workbook. */
        PENDING,
        UNSTATED
    }

    XlsxFormulaResults(Sheet.Part<XmlCursor> part, Calculation calculation, Workspace workspace) {
        this.part = part;
        this.calculation = calculation;
        this.workspace = workspace;
    }

    /** Whether the cell has a formula, and no result of it. */
    boolean isMissing(Cell cell) throws IOException {
        if (cell.formula().isEmpty() || hasResult(cell)) {
            return false;
        }
        String value = cell.value().orElse("");
        boolean emptyText = cell.value().isPresent() && cell.type().equals("str");
        if (value.isEmpty() && !emptyText) {
            return true;
        }
        return switch (calculation) {
            case DONE -> false;
            case PENDING -> !formulasWithResults().contains(cell.formula().get());
            case UNSTATED -> value.equals("0.0") && formulasWithResults().isEmpty();
        };
    }

    /** Whether it has a value that is no library's placeholder. */
    private static boolean hasResult(Cell cell) {
        String value = cell.value().orElse("");
        boolean zeroIsAValue = cell.type().equals("b") || cell.type().equals("s");
        return zeroIsAValue ? !value.isEmpty() : !PLACEHOLDERS.contains(value);
    }

    /** It takes another pass over the sheet, which most workbooks never need. */
    private Set<String> formulasWithResults() throws IOException {
        if (formulasWithResults == null) {
            Set<String> found = new HashSet<>();
            try (XmlCursor xml = part.read()) {
                for (XlsxCells cells = new XlsxCells(xml); cells.nextRow(); ) {
                    workspace.checkCancelled();
                    cells.read().stream()
                            .filter(XlsxFormulaResults::hasResult)
                            .forEach(cell -> cell.formula().ifPresent(found::add));
                }
            }
            formulasWithResults = found;
        }
        return formulasWithResults;
    }
}

package io.starloom.extract.workbook;

import io.starloom.extract.table.RowSource;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** A workbook's sheet, with the ranges of its cells that are merged into one. */
record Sheet(String name, boolean hidden, RowSource rows, Part<List<CellRangeAddress>> merged) {

    /** Something that is read only if it is needed. */
    interface Part<T> {
        T read() throws IOException;
    }
}

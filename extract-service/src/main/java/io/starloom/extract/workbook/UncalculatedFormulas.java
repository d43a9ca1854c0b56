package io.starloom.extract.workbook;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.ColumnNames;
import io.starloom.extract.table.RawRowBuilder;
import io.starloom.extract.table.StagingTable;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Names;

/** Keeps a formula that has no result from loading as a value. It rejects its row, if its column is used. */
final class UncalculatedFormulas {
    /** It counts as a number while the header and total rows are found, and no stored number is spelled like it. */
    private static final String MARK = "-0";

    private static final String ADVICE =
            " never calculated. Open the workbook in a spreadsheet program, recalculate it and save it";

    private UncalculatedFormulas() {}

    static void mark(RawRowBuilder row, int column) {
        row.number(column, MARK);
    }

    /** The table with its marked cells emptied, and a problem in each row that needs one of them. */
    static CellTable reject(CellTable table, StagingTable staging, ReadJob job) {
        for (CellColumn column : table.columns()) {
            String cell = CellColumn.nameAt(column.index());
            String isMarked = "%s = %s AND %s".formatted(cell, literal(MARK), column.isNumberSql());
            String count = "SELECT count(%s) FROM %s WHERE NOT _total".formatted(cell, table.view());
            long marked = job.duck().number(count + " AND " + isMarked);
            if (marked == 0) {
                continue;
            }
            String name = new ColumnNames(table, job).of(column);
            // With no model to ask, a column is of use if it has any value.
            boolean used = job.wanted().isEmpty()
                    ? job.duck().number(count) > marked
                    : job.wanted().contains(Names.key(name));
            if (used || job.wanted().isEmpty()) {
                job.warn(
                        "uncalculated_formulas",
                        name + ": " + marked + (marked == 1 ? " formula was" : " formulas were") + ADVICE);
            }
            String problem = used ? literal("column " + name + " has a formula that was" + ADVICE) : "NULL";
            job.duck()
                    .execute("UPDATE %s SET %s = NULL, problem = coalesce(problem, %s) WHERE %s"
                            .formatted(staging.table(), cell, problem, isMarked));
        }
        return CellTable.of(job.duck(), table.view(), table.columns(), table.usualMark());
    }
}

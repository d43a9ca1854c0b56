package io.starloom.extract.table;

import io.starloom.extract.spelling.CellText;
import io.starloom.model.Type;
import java.util.Optional;

/**
 * A column of a {@link CellTable}.
 *
 * @param index its place in the file, from 0
 * @param header as the file has it, tidied; empty if it has none
 * @param storedType the type that the file gives the whole column, as Parquet does
 * @param isNumberSql SQL for whether the file stores a row's cell as a number, as a workbook may
 * @param quoted whether its stored type is text only because the file has its values in quotes, as JSON may numbers
 */
public record CellColumn(
        int index,
        String header,
        Optional<Type> storedType,
        String isNumberSql,
        Optional<CellStatistics> cellStatistics,
        boolean quoted) {

    public CellColumn(
            int index,
            String header,
            Optional<Type> storedType,
            String isNumberSql,
            Optional<CellStatistics> cellStatistics) {
        this(index, header, storedType, isNumberSql, cellStatistics, false);
    }

    public CellColumn asQuoted() {
        return new CellColumn(index, header, Optional.of(Type.TEXT), isNumberSql, cellStatistics, true);
    }

    /** The name in SQL of the column at this place. */
    public static String nameAt(int index) {
        return "cell_" + index;
    }

    /** Whether its filled cells are known to be all plain numbers, or all plain times. */
    public boolean isPlain() {
        return cellStatistics
                .filter(known -> known.numbers().isPresent() || known.times().isPresent())
                .isPresent();
    }

    /** SQL for the cell, tidied. */
    public String tidySql() {
        return storedType.filter(type -> !type.equals(Type.TEXT)).isPresent()
                        || cellStatistics.filter(CellStatistics::tidy).isPresent()
                ? nameAt(index)
                : CellText.tidySql(nameAt(index));
    }
}

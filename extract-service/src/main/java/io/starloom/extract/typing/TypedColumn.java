package io.starloom.extract.typing;

import io.starloom.model.Type;
import io.starloom.model.sql.Sql;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How a column's cells become values. All SQL is over {@link CellConversion#from}.
 *
 * @param type {@link Type#NULL} if it is not declared and no cell gave a value
 * @param instantSql the value in UTC, for times that carried an offset in a model whose zone is not UTC
 * @param wholeDigits for a number: no value has more digits before the decimal mark
 * @param allFit whether it is known that every cell of the rows that are data has a value
 * @param spareZeros if it is known that each value, cast to text, is its cell, once up to so many zeros are cut off
 */
public record TypedColumn(
        CellConversion conversion,
        Type type,
        String valueSql,
        Optional<String> instantSql,
        int wholeDigits,
        boolean allFit,
        OptionalInt spareZeros) {

    static final OptionalInt VERBATIM = OptionalInt.of(0);

    static TypedColumn text(CellConversion conversion) {
        return new TypedColumn(conversion, Type.TEXT, conversion.text(), Optional.empty(), 0, true, VERBATIM);
    }

    static TypedColumn withoutValues(CellConversion conversion, boolean allFit) {
        return new TypedColumn(conversion, Type.NULL, "CAST(NULL AS VARCHAR)", Optional.empty(), 0, allFit, VERBATIM);
    }

    static String castSql(CellConversion conversion, Type type) {
        return "TRY_CAST(" + conversion.plain() + " AS " + Sql.type(type) + ")";
    }

    /** Whether every cell has only to be cast, which a parser can do without making a text of it first. */
    public boolean needsOnlyCast() {
        return allFit && conversion.isUntouched() && valueSql.equals(castSql(conversion, type));
    }
}

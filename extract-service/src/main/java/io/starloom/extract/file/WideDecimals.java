package io.starloom.extract.file;

import io.starloom.extract.workspace.Workspace;
import io.starloom.model.Type;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.parquet.format.SchemaElement;

/**
 * Reads Parquet's decimals of more than 38 digits exactly. DuckDB makes doubles of them, and for most widths wrong ones,
 * so it is made to hand over their bytes instead.
 */
final class WideDecimals {
    /** A scale past this is room that a warehouse's type came with, and says nothing about the values. */
    private static final int GREATEST_KEPT_SCALE = 9;

    private WideDecimals() {}

    static boolean isOne(SchemaElement element) {
        return (hasLogicalType(element) ? element.getLogicalType().getDECIMAL().getPrecision() : element.getPrecision())
                > Type.MAX_PRECISION;
    }

    /** A copy of the file in which each wide decimal is a binary column. */
    static Path asBytes(Path file, Workspace workspace) throws IOException {
        Path copy = workspace.newFile();
        ParquetFooter.copy(file, copy, element -> {
            if (isOne(element)) {
                element.unsetLogicalType();
                element.unsetConverted_type();
            }
        });
        return copy;
    }

    /** SQL for the plain digits of such a binary column. */
    static String digitsSql(String bytesSql, SchemaElement element, Workspace workspace) {
        int scale =
                hasLogicalType(element) ? element.getLogicalType().getDECIMAL().getScale() : element.getScale();
        String decode = workspace.define(hex -> {
            BigInteger unscaled = hex.isEmpty()
                    ? BigInteger.ZERO
                    : new BigInteger(HexFormat.of().parseHex(hex));
            BigDecimal number = new BigDecimal(unscaled, scale);
            return Optional.of((scale > GREATEST_KEPT_SCALE ? number.stripTrailingZeros() : number).toPlainString());
        });
        return decode + "(hex(" + bytesSql + "))";
    }

    private static boolean hasLogicalType(SchemaElement element) {
        return element.isSetLogicalType() && element.getLogicalType().isSetDECIMAL();
    }
}

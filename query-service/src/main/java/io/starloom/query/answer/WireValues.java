package io.starloom.query.answer;

import io.starloom.model.Type;
import io.starloom.rpc.query.Column;
import io.starloom.rpc.query.Row;
import io.starloom.rpc.query.Value;
import io.starloom.semantic.catalog.Field;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Columns and values as the wire carries them: as text, with every digit. */
final class WireValues {
    private static final double LARGEST_PLAIN = 1e21;
    private static final double SMALLEST_PLAIN = 1e-7;

    private WireValues() {}

    static Column column(Field field) {
        Column.Builder column = Column.newBuilder()
                .setName(field.name())
                .setType(field.type().toString())
                .setLabel(field.label())
                .addAllOrder(field.order());
        field.caption().format().ifPresent(column::setFormat);
        return column.build();
    }

    static Row row(ResultSet result, List<Field> columns) throws SQLException {
        Row.Builder row = Row.newBuilder();
        for (int i = 0; i < columns.size(); i++) {
            String text = text(result, i + 1, columns.get(i).type());
            row.addValues(
                    text == null
                            ? Value.getDefaultInstance()
                            : Value.newBuilder().setText(text).build());
        }
        return row.build();
    }

    /** Null for NULL, and for a double that is no number or is infinite, which JSON cannot say. */
    static @Nullable String text(ResultSet result, int column, Type type) throws SQLException {
        Object value = result.getObject(column);
        if (value == null) {
            return null;
        }
        if (type.equals(Type.TIMESTAMP)) {
            return result.getObject(column, LocalDateTime.class).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? text(number) : null;
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static String text(double number) {
        double size = Math.abs(number);
        BigDecimal digits = BigDecimal.valueOf(number).stripTrailingZeros();
        return size >= LARGEST_PLAIN || size < SMALLEST_PLAIN ? digits.toString() : digits.toPlainString();
    }
}

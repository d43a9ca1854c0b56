package io.starloom.gateway.query;

import io.starloom.model.Type;
import io.starloom.rpc.query.AnswerPart;
import io.starloom.rpc.query.Column;
import io.starloom.rpc.query.Ending;
import io.starloom.rpc.query.Heading;
import io.starloom.rpc.query.Row;
import io.starloom.rpc.query.RowBatch;
import io.starloom.rpc.query.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An answer on its way from the query service. Making one waits for the heading, or throws the refusal. */
final class AnswerStream {
    /** What an export shows for a field that a total rolls up. */
    static final String ALL = "(all)";

    private final Iterator<AnswerPart> parts;
    private final Heading heading;
    private final List<Type> types;
    private Ending ending = Ending.getDefaultInstance();

    AnswerStream(Iterator<AnswerPart> parts) {
        this.parts = parts;
        this.heading = parts.next().getHeading();
        this.types = heading.getColumnsList().stream()
                .map(column -> Type.parse(column.getType()))
                .toList();
    }

    Heading heading() {
        return heading;
    }

    List<AnswerColumn> columns() {
        return heading.getColumnsList().stream().map(AnswerColumn::of).toList();
    }

    List<Type> types() {
        return types;
    }

    /** Known once the batches were read. */
    Ending ending() {
        return ending;
    }

    void forEachBatch(Consumer<RowBatch> receiver) {
        parts.forEachRemaining(part -> {
            if (part.hasEnding()) {
                ending = part.getEnding();
            } else {
                receiver.accept(part.getBatch());
            }
        });
    }

    /** The cells and then the totals, with {@link #ALL} in the fields that are rolled up. */
    void forEachExportedRow(Consumer<List<@Nullable Object>> receiver) {
        List<String> names =
                heading.getColumnsList().stream().map(Column::getName).toList();
        forEachBatch(batch -> {
            int[] rolledUp =
                    batch.getRolledUpList().stream().mapToInt(names::indexOf).toArray();
            for (Row row : batch.getRowsList()) {
                List<@Nullable Object> values = values(row);
                for (int column : rolledUp) {
                    values.set(column, ALL);
                }
                receiver.accept(values);
            }
        });
    }

    /** Each is null, a BigDecimal, a Boolean or a String. */
    List<@Nullable Object> values(Row row) {
        List<@Nullable Object> values = new ArrayList<>(types.size());
        for (int i = 0; i < types.size(); i++) {
            Value value = row.getValues(i);
            values.add(value.hasText() ? read(types.get(i), value.getText()) : null);
        }
        return values;
    }

    private static Object read(Type type, String text) {
        return switch (type.kind()) {
            case INTEGER, DECIMAL, DOUBLE -> new BigDecimal(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case TEXT, DATE, TIMESTAMP, NULL -> text;
        };
    }
}

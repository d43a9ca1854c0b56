package io.starloom.transform.source;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Type;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.extract.BatchColumn;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.Step;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of several batches as one relation, with the source's column types. Each row also has {@code _delivery},
 * its asOf as {@code _seen}, {@code _load}, {@code _line}, and what its batch said about it.
 */
final class TypedRows {
    private final SourceColumns columns;
    private final List<Delivery> deliveries;
    private final List<UsedColumn> withMisfits;

    TypedRows(SourceColumns columns, List<Delivery> deliveries) {
        this.columns = columns;
        this.deliveries = deliveries;
        this.withMisfits = columns.inputs().keySet().stream()
                .filter(column -> DeliveryScope.loads(deliveries).anyMatch(load -> hasMisfits(load, column)))
                .toList();
    }

    String addTo(Plan plan, String name) {
        List<SqlTemplate> parts = new ArrayList<>();
        for (Delivery delivery : deliveries) {
            for (Load load : delivery.getLoadsList()) {
                Step batch = new Step.OpenNumbered(
                        name + ": load " + load.getId(), load.getBatch().getFile());
                parts.add(select(delivery, load, plan.add(batch)));
            }
        }
        if (parts.isEmpty()) {
            Delivery none =
                    Delivery.newBuilder().setAsOf(BookkeepingColumns.BEGINNING).build();
            parts.add(
                    select(none, Load.getDefaultInstance(), "(SELECT CAST(0 AS BIGINT) AS _line WHERE FALSE) nothing"));
        }
        return plan.view(name + ": typed", SqlTemplate.unionAll(parts));
    }

    /** The rules that reject rows that could not be read, and cells that do not fit their column. */
    List<RejectRule> rejectRules() {
        Stream<RejectRule> misfits =
                withMisfits.stream().map(column -> RejectRule.misfit(column.name(), misfit(column), expected(column)));
        return Stream.concat(Stream.of(RejectRule.unreadable()), misfits).toList();
    }

    private SqlTemplate select(Delivery delivery, Load load, String batch) {
        long firstLine = load.getBatch().getFirstLine();
        List<String> cells = new ArrayList<>();
        cells.add((load.getBatch().getTotalRows() > 0 ? "_total" : "FALSE") + " AS _total");
        cells.add((load.getBatch().getProblems() > 0 ? "_problem" : "CAST(NULL AS STRING)") + " AS _problem");
        columns.inputs().forEach((column, type) -> {
            String cell =
                    ColumnTypes.in(load, column).map(held -> cell(held, type)).orElse("NULL");
            cells.add(Coercion.exactly(type, cell).sql() + " AS " + identifier(SourceColumns.nameOf(column)));
        });
        for (UsedColumn column : withMisfits) {
            String value = ColumnTypes.in(load, column)
                    .map(held -> cell(held, Type.NULL))
                    .orElse("NULL");
            String text = hasMisfits(load, column)
                    ? "CASE WHEN " + value + " IS NULL THEN " + identifier("text_" + column.key()) + " END"
                    : "CAST(NULL AS STRING)";
            cells.add(text + " AS " + misfit(column));
        }
        columns.zonedTime().ifPresent(column -> {
            boolean held = ColumnTypes.in(load, column)
                    .filter(BatchColumn::getHasInstant)
                    .isPresent();
            cells.add((held ? identifier("instant_" + column.key()) : "CAST(NULL AS TIMESTAMP)") + " AS _instant");
        });
        return sql("""
                SELECT ${delivery} AS _delivery, ${seen} AS _seen, CAST(${load} AS BIGINT) AS _load, ${line},
                       ${cells}
                FROM ${batch}
                """)
                .with("delivery", delivery.getId())
                .with("seen", Sql.literal(LocalDateTime.parse(delivery.getAsOf())))
                .with("load", load.getId())
                .with("line", firstLine > 0 ? Step.ROW + " + " + firstLine + " AS _line" : "_line")
                .with("cells", cells.stream())
                .with("batch", batch);
    }

    private static String cell(BatchColumn held, Type wanted) {
        if (wanted.equals(Type.TEXT) && held.getHasText()) {
            return identifier("text_" + held.getKey());
        }
        String value = held.getType().isEmpty() ? "NULL" : identifier("value_" + held.getKey());
        return wanted.equals(Type.TEXT) && held.getSpareZeros() > 0
                ? "regexp_replace(CAST(%s AS STRING), '[.]?0{1,%s}$', '')".formatted(value, held.getSpareZeros())
                : value;
    }

    private static boolean hasMisfits(Load load, UsedColumn column) {
        return ColumnTypes.in(load, column)
                .filter(held -> held.getMisfits() > 0)
                .isPresent();
    }

    private static String misfit(UsedColumn column) {
        return identifier("_misfit_" + column.key());
    }

    private static String expected(UsedColumn column) {
        return column.declared()
                .map(RejectRule::describe)
                .orElse(column.use() == UsedColumn.Use.TIME ? "a date or a time" : "a number");
    }
}

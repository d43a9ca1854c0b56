package io.starloom.semantic.planner;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Measure;
import io.starloom.model.Type;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.catalog.TableColumns;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.QueryPlan;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.Scalar.ColumnRef;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.MeasureTerm;
import io.starloom.semantic.resolve.PointInTime;
import io.starloom.semantic.resolve.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Plans the lineage of one cell: the fact rows that an aggregate takes for it, each with its source line. */
public final class DrillThroughPlanner {
    private static final String ROW = "the row";

    private final PlanBuilder plan;
    private final MeasureTerm.Aggregated term;
    private final Star star;
    private final StarJoin join;
    private final List<Field> columns = new ArrayList<>();
    private final List<PlanNode.Output> outputs = new ArrayList<>();

    public DrillThroughPlanner(SemanticModel model, RowPolicy policy, PointInTime time, MeasureTerm.Aggregated term) {
        this.plan = new PlanBuilder(model, policy, time);
        this.term = term;
        this.star = term.rows().star();
        this.join = new StarJoin(plan, star);
        add(new Field("", "source_file", Type.TEXT), new ColumnRef(TableColumns.LOADS, "name", Type.TEXT));
        add(new Field("", "source_line", Type.INTEGER), join.column(BookkeepingColumns.LINE, Type.INTEGER));
        if (star.isTimed()) {
            add(new Field("", "fact_time", Type.TIMESTAMP), join.column(BookkeepingColumns.TIME, Type.TIMESTAMP));
        }
        Stream.concat(
                        star.roles().stream()
                                .filter(role -> role.child().isEmpty())
                                .flatMap(role -> star.key(role).stream()),
                        star.fields().stream().filter(field -> field.role().isEmpty()))
                .forEach(field -> add(field, join.value(field)));
        for (Measure measure : term.rows().fact().measures()) {
            Scalar value = contribution(model.factMeasure(measure.name()));
            add(new Field("", measure.name(), value.type(), measure.caption(), List.of()), value);
        }
    }

    private void add(Field column, Scalar value) {
        columns.add(column);
        outputs.add(value.as(column.name()));
    }

    /** A count is shown as 1 or 0, so that its column adds up to the cell as a sum's does. */
    private static Scalar contribution(FactMeasure measure) {
        Scalar argument = AggregatePlanner.argument(measure);
        return measure.measure().aggregate() == Measure.Aggregate.COUNT
                        && measure.measure().argument().isPresent()
                ? Scalar.test("%s IS NOT NULL", argument).to(Type.INTEGER)
                : argument;
    }

    /** The source line, the time, the key of each role, the fact's attributes, and what the row gives to each measure. */
    public List<Field> columns() {
        return List.copyOf(columns);
    }

    /** The rows of the cell, which is given as an {@code eq} for each of its fields. */
    public QueryPlan plan(List<Predicate.Comparison> cell) {
        Scalar key = join.column(star.surrogateKey(), Type.INTEGER);
        PlanNode counted = plan.step("rows that count", AggregatePlanner.rows(plan, term.rows(), List.of(key.as(ROW))));
        PlanNode.StepRef inCell =
                plan.step("rows of the cell", new PlanNode.Filter(counted, TimeWindowPlanner.isTakenBy(term, cell)));
        Scalar load = join.column(BookkeepingColumns.LOAD, Type.INTEGER);
        PlanNode named = new Join(
                Join.Kind.LEFT,
                join.rows(),
                new PlanNode.Alias(plan.scan(TableColumns.LOADS), TableColumns.LOADS),
                List.of(Scalar.test("%s = %s", new ColumnRef(TableColumns.LOADS, "id", Type.INTEGER), load)));
        PlanNode rows = new Join(
                Join.Kind.SEMI,
                named,
                inCell,
                List.of(Scalar.test("%s = %s", new ColumnRef(inCell.name(), ROW, Type.INTEGER), key)));
        return plan.build(
                new PlanNode.Project(rows, outputs),
                Stream.of(load, join.column(BookkeepingColumns.LINE, Type.INTEGER), key)
                        .map(SortKey::ascending)
                        .toList());
    }
}

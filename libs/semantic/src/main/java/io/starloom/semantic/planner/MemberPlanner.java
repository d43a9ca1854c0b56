package io.starloom.semantic.planner;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Names;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Aggregate;
import io.starloom.semantic.plan.PlanNode.Filter;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.PlanNode.Project;
import io.starloom.semantic.plan.PlanNode.Union;
import io.starloom.semantic.plan.QueryPlan;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.PointInTime;
import io.starloom.semantic.resolve.Predicate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans what reads tables as they are, with no measures. */
public final class MemberPlanner {
    private final PlanBuilder plan;

    public MemberPlanner(SemanticModel model, RowPolicy policy) {
        this.plan = new PlanBuilder(model, policy, PointInTime.NOW);
    }

    /** The current values of the context's fields that occur together, without UNKNOWN. */
    static CellSet currentValues(PlanBuilder plan, EvaluationContext context) {
        List<Field> fields = context.mentioned();
        // A dimension that has all of the fields comes first, so that members with no facts are listed too.
        List<Star> stars = Stream.of(plan.model().dimensions(), plan.model().facts())
                .map(all -> all.stream()
                        .filter(star -> fields.stream().allMatch(star::has))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> InvalidQuery.of("No fact has all of the fields "
                        + String.join(", ", Names.of(fields)) + ", so they cannot be listed together."));
        return plan.cells(
                "members",
                context.fields(),
                new Union(
                        stars.stream()
                                .map(star -> currentValues(plan, star, context))
                                .toList(),
                        true));
    }

    private static PlanNode currentValues(PlanBuilder plan, Star star, EvaluationContext context) {
        StarJoin join = new StarJoin(plan, star, List.of(), star.fact().isPresent());
        List<Output> outputs = join.outputs(context.fields());
        List<Scalar> conditions = new ArrayList<>(join.tests(context.filters()));
        for (RolePath role : star.roles()) {
            List<Field> reached = context.on(role.steps().get(0).name()).fields();
            if (role.child().isEmpty() && !reached.isEmpty()) {
                conditions.add(isInForce(join, role, plan.pointInTime()));
            }
            // A member whose parent is UNKNOWN is still a member, unless that parent is all that is shown of it.
            if (!reached.isEmpty() && reached.stream().allMatch(field -> field.isUnder(role.name()))) {
                conditions.add(join.isKnown(role));
            }
        }
        return new Aggregate(join.where(conditions), outputs, List.of());
    }

    private static Scalar isInForce(StarJoin join, RolePath role, PointInTime time) {
        return time.asOf()
                .map(asOf -> Scalar.test(
                        "%1$s <= %3$s AND (%2$s > %3$s) IS NOT FALSE",
                        join.column(role, BookkeepingColumns.DATE_FROM, Type.TIMESTAMP),
                        join.column(role, BookkeepingColumns.DATE_TO, Type.TIMESTAMP),
                        new Scalar.Parameter(asOf)))
                .orElseGet(() -> join.column(role, BookkeepingColumns.IS_CURRENT, Type.BOOLEAN));
    }

    /**
     * The values that a field has in any version, and that hold the search text in any case and with any accents.
     * Those that start with it come first, and case and accents do not count for the order either.
     */
    public QueryPlan search(Field field, Literal search) {
        List<PlanNode> values = plan.model()
                .stars()
                .filter(star -> star.has(field))
                .map(star -> values(field, star))
                .distinct()
                .toList();
        Scalar value = FieldColumns.of(field);
        Scalar text = plain(Scalar.apply(Type.TEXT, "CAST(%s AS VARCHAR)", value));
        Scalar wanted = plain(new Scalar.Parameter(search));
        Scalar position =
                field.type().equals(Type.TEXT) && field.order().isEmpty() ? text : FieldColumns.position(field, value);
        return plan.build(
                new Filter(new Union(values, true), List.of(Scalar.test("contains(%s, %s)", text, wanted))),
                List.of(
                        new SortKey(Scalar.test("starts_with(%s, %s)", text, wanted), true),
                        SortKey.ascending(position),
                        SortKey.ascending(value)));
    }

    private static Scalar plain(Scalar text) {
        return Scalar.apply(Type.TEXT, "strip_accents(lower(%s))", text);
    }

    private PlanNode values(Field field, Star star) {
        Field own = star.own(field).orElseThrow();
        Optional<Dimension> dimension = star.role(own.role()).map(RolePath::dimension);
        List<Scalar> isKnown = dimension.stream()
                .map(members -> Scalar.test("%s <> 0", Scalar.column(members.surrogateKey(), Type.INTEGER)))
                .toList();
        Scalar value = Scalar.column(own.column(), own.type()).to(field.type());
        PlanNode rows = new Filter(plan.scan(dimension.map(Dimension::table).orElse(star.table())), isKnown);
        return new Aggregate(rows, List.of(value.as(field.name())), List.of());
    }

    /**
     * The versions of the member that has this key.
     *
     * @param star a dimension's
     * @param bookkeeping columns of the dimension's table, which come before the fields
     */
    public QueryPlan versions(Star star, List<Field> bookkeeping, List<Field> fields, List<Predicate.Comparison> key) {
        StarJoin join = new StarJoin(plan, star);
        List<Output> outputs = FieldColumns.concat(
                FieldColumns.outputs(bookkeeping, column -> join.column(column.column(), column.type())),
                join.outputs(fields));
        List<Scalar> isMember = FieldColumns.concat(
                join.tests(key), List.of(join.isKnown(star.roles().get(0))));
        return plan.build(
                new Project(join.where(isMember), outputs),
                List.of(SortKey.ascending(join.column(BookkeepingColumns.VERSION, Type.INTEGER))));
    }

    /** In the order of the surrogate key. */
    public QueryPlan table(Star star, List<Field> columns) {
        return plan.build(
                new Project(plan.scan(star.table()), FieldColumns.outputs(columns)),
                List.of(SortKey.ascending(Scalar.column(star.surrogateKey(), Type.INTEGER))));
    }

    /** The first and the last time of a fact's rows. */
    public QueryPlan timeRange(Fact fact) {
        Scalar time = Scalar.column(BookkeepingColumns.TIME, Type.TIMESTAMP);
        return plan.build(AggregatePlanner.timeRange(plan.scan(fact.table()), time), List.of());
    }
}

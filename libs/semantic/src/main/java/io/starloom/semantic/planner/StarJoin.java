package io.starloom.semantic.planner;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Alias;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.Scalar.ColumnRef;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.EvaluationContext.TimeOffset;
import io.starloom.semantic.resolve.Predicate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins a star's table to just those dimensions whose columns were asked for. Ask for all, and then take the rows. */
final class StarJoin {
    private final PlanBuilder plan;
    private final Star star;
    private final List<TimeOffset> offsets;
    private final boolean currentVersions;
    private final Map<String, Set<ColumnRef>> columnsByRole = new HashMap<>();

    StarJoin(PlanBuilder plan, Star star) {
        this(plan, star, List.of(), plan.pointInTime().currentVersions());
    }

    /** @param currentVersions whether members are read at their latest versions, whichever version is pointed at */
    StarJoin(PlanBuilder plan, Star star, List<TimeOffset> offsets, boolean currentVersions) {
        this.plan = plan;
        this.star = star;
        this.offsets = offsets;
        this.currentVersions = currentVersions;
    }

    /** The name that the star's own table has among the rows. */
    String centre() {
        return star.fact().map(Fact::table).orElseGet(() -> star.roles().get(0).name());
    }

    /** A column of the star's own table. */
    Scalar column(String name, Type type) {
        return new ColumnRef(centre(), name, type);
    }

    Scalar column(RolePath role, String name, Type type) {
        role.child().ifPresent(child -> column(child, role.column(), Type.INTEGER));
        columnsByRole
                .computeIfAbsent(role.name(), absent -> new LinkedHashSet<>())
                .add(new ColumnRef("", name, type));
        return new ColumnRef(role.name(), name, type);
    }

    Scalar value(Field field) {
        Field own = star.own(field).orElseThrow();
        Scalar stored = own.role().isEmpty()
                ? column(own.column(), own.type())
                : column(star.role(own.role()).orElseThrow(), own.column(), own.type());
        return stored.to(field.type());
    }

    List<Output> outputs(List<Field> fields) {
        return FieldColumns.outputs(fields, this::value);
    }

    Scalar test(Predicate predicate) {
        return PredicatePlanner.plan(predicate, this::value);
    }

    List<Scalar> tests(List<? extends Predicate> predicates) {
        return PredicatePlanner.plan(predicates, this::value);
    }

    /** That the role's member is not UNKNOWN. */
    Scalar isKnown(RolePath role) {
        return Scalar.test("%s <> 0", column(role, role.dimension().surrogateKey(), Type.INTEGER));
    }

    /** The joined rows that pass the conditions. Facts after the plan's point in time are left out. */
    PlanNode where(List<Scalar> conditions) {
        List<Scalar> inTime = plan.pointInTime().asOf().filter(any -> star.isTimed()).stream()
                .map(asOf -> Scalar.test(
                        "%s <= %s", column(BookkeepingColumns.TIME, Type.TIMESTAMP), new Scalar.Parameter(asOf)))
                .toList();
        return new PlanNode.Filter(rows(), FieldColumns.concat(inTime, conditions));
    }

    PlanNode rows() {
        PlanNode rows = new Alias(plan.scan(star.table()), centre());
        for (RolePath role : star.roles()) {
            Set<ColumnRef> columns = columnsByRole.get(role.name());
            if (columns != null && !(star.fact().isEmpty() && role.child().isEmpty())) {
                Scalar key = new ColumnRef(role.name(), role.dimension().surrogateKey(), Type.INTEGER);
                Scalar reference =
                        new ColumnRef(role.child().map(RolePath::name).orElse(centre()), role.column(), Type.INTEGER);
                rows = new Join(
                        Join.Kind.INNER,
                        rows,
                        new Alias(members(role, columns), role.name()),
                        List.of(Scalar.test("%s = %s", key, reference)));
            }
        }
        return rows;
    }

    private PlanNode members(RolePath role, Set<ColumnRef> asked) {
        Dimension dimension = role.dimension();
        List<ColumnRef> columns = asked.stream()
                .filter(column -> !column.name().equals(dimension.surrogateKey()))
                .toList();
        if (dimension instanceof CalendarDimension) {
            return OffsetCalendar.plan(
                    plan, role, offsets, columns.stream().map(ColumnRef::name).toList());
        }
        return currentVersions ? latestVersions(dimension, columns) : plan.scan(dimension.table());
    }

    /** The dimension with each version's surrogate key beside these columns of its member's latest version. */
    private PlanNode latestVersions(Dimension dimension, List<ColumnRef> columns) {
        Scalar member = Scalar.column(BookkeepingColumns.MEMBER, Type.TEXT);
        Scalar version = Scalar.column(BookkeepingColumns.VERSION, Type.INTEGER);
        Scalar from = Scalar.column(BookkeepingColumns.DATE_FROM, Type.TIMESTAMP);
        // Before its first version began, a member is described by that one.
        List<SortKey> latestFirst = plan.pointInTime()
                .asOf()
                .map(asOf -> Scalar.apply(
                        Type.INTEGER, "CASE WHEN %s <= %s THEN %s END", from, new Scalar.Parameter(asOf), version))
                .map(begun -> List.of(new SortKey(begun, true), SortKey.ascending(version)))
                .orElse(List.of(new SortKey(version, true)));
        PlanNode latest = new PlanNode.Window(
                plan.scan(dimension.table()),
                List.of(),
                List.of(WindowFunctions.isFirst(List.of(member), latestFirst)));
        PlanNode pairs = new Join(
                Join.Kind.INNER,
                new Alias(plan.scan(dimension.table()), "any version"),
                new Alias(latest, "latest"),
                List.of(Scalar.test(
                        "%s IS NOT DISTINCT FROM %s",
                        new ColumnRef("latest", BookkeepingColumns.MEMBER, Type.TEXT),
                        new ColumnRef("any version", BookkeepingColumns.MEMBER, Type.TEXT))));
        List<Output> outputs = new ArrayList<>();
        outputs.add(new ColumnRef("any version", dimension.surrogateKey(), Type.INTEGER).as(dimension.surrogateKey()));
        columns.forEach(column -> outputs.add(new ColumnRef("latest", column.name(), column.type()).as(column.name())));
        return plan.step("latest " + dimension.name(), new PlanNode.Project(pairs, outputs));
    }
}

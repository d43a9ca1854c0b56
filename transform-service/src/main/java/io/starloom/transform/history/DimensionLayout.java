package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.model.Attribute;
import io.starloom.model.BookkeepingColumns;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Dimension;
import io.starloom.model.Model;
import io.starloom.model.Named;
import io.starloom.model.Role;
import io.starloom.model.SourcedDimension;
import io.starloom.model.Type;
import io.starloom.model.sql.Typed;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.source.SourceColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/**
 * A dimension's columns, each with the SQL that gives it from a source's row.
 *
 * @param values the key, the attributes and the parents' natural keys: all that an observation says
 * @param tracked those of the values whose changes start a version
 */
record DimensionLayout(
        SourcedDimension dimension,
        PlanColumn member,
        List<PlanColumn> key,
        List<PlanColumn> values,
        List<PlanColumn> tracked) {

    static DimensionLayout of(
            Model model,
            SourcedDimension dimension,
            SourceColumns source,
            SurrogateKeyLookup parents,
            List<InferredMembers> inferences) {
        List<Typed> parts = source.compile(
                dimension.key().stream().map(Attribute::expression).toList());
        List<PlanColumn> key = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            // An inferred member brings its key along, so the column must hold what refers to it too.
            Type type = parts.get(i).type();
            for (InferredMembers inference : inferences) {
                type = type.widen(inference.key().get(i).type());
            }
            key.add(PlanColumn.of(dimension.key().get(i).name(), MemberKey.as(type.stored(), parts.get(i))));
        }
        List<PlanColumn> values = new ArrayList<>(key);
        List<PlanColumn> tracked = new ArrayList<>();
        BiConsumer<Named, PlanColumn> add = (part, column) -> {
            values.add(column);
            if (dimension.tracked().contains(part.name())) {
                tracked.add(column);
            }
        };
        dimension
                .attributes()
                .forEach(attribute ->
                        add.accept(attribute, PlanColumn.of(attribute.name(), source.compile(attribute.expression()))));
        List<PlanColumn> parentKeys = parents.keys(source);
        for (int i = 0; i < parentKeys.size(); i++) {
            Role role = dimension.parents().get(i);
            add.accept(role, withinGrain(model.dimension(role.dimension()), parentKeys.get(i)));
        }
        return new DimensionLayout(
                dimension, PlanColumn.of(BookkeepingColumns.MEMBER, MemberKey.of(parts)), key, values, tracked);
    }

    /** Two times on one day are the same parent in a calendar of days, so they start no version. */
    private static PlanColumn withinGrain(Dimension parent, PlanColumn key) {
        return parent instanceof CalendarDimension calendar
                ? PlanColumn.of(
                        key.name(),
                        new Typed(
                                "date_trunc(" + literal(calendar.grain().name().toLowerCase(Locale.ROOT)) + ", "
                                        + key.value() + ")",
                                key.type()))
                : key;
    }

    String table() {
        return dimension.table();
    }

    /** The values that all of a member's versions share. */
    List<PlanColumn> untracked() {
        return values.stream().filter(column -> !tracked.contains(column)).toList();
    }

    /** Whether its own observations can give a member several versions. */
    boolean keepsHistory() {
        return !tracked.isEmpty() || dimension.closeOnDelete();
    }
}

package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.Objects.requireNonNull;

import io.starloom.model.SourcedDimension;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.source.StagedSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Plans one dimension with a source: type 2 in what it tracks, and type 1 in the rest. It finds the members that this
 * build affects, and derives those alone anew.
 */
public final class SlowlyChangingDimensionPlan {
    private final BuildContext context;
    private final Plan plan;
    private final String name;
    private final StagedSource source;
    private final SurrogateKeyLookup parents;
    private final DimensionLayout layout;
    private final List<SqlTemplate> referenced;
    private final DimensionTable table;

    /**
     * Prepares the dimension, after its parents.
     *
     * @param sameMembers whether the previous release has this dimension with the same key, so that its surrogate
     *     keys still mean the same
     */
    public SlowlyChangingDimensionPlan(
            BuildContext context,
            SourcedDimension dimension,
            Map<String, StagedSource> sources,
            Map<String, BuiltDimension> members,
            boolean sameMembers) {
        this.context = context;
        this.plan = context.plan();
        this.name = dimension.table();
        this.source = requireNonNull(sources.get(dimension.source()));
        this.parents = new SurrogateKeyLookup(context, name, dimension.parents(), members);
        List<InferredMembers> inferences = InferredMembers.of(context.model(), dimension, sources);
        this.layout = DimensionLayout.of(context.model(), dimension, source.columns(), parents, inferences);
        this.referenced = inferences.stream()
                .flatMap(inference -> inference.referenced(layout).stream())
                .toList();
        this.table = new DimensionTable(context, layout, parents, sameMembers);
    }

    public BuiltDimension plan() {
        Observations observations = new Observations(context, layout, source);
        if (context.fromScratch()) {
            return members(table.replace(derive(observations, Optional.empty())), Optional.empty());
        }
        List<SqlTemplate> reasons = reasons(observations);
        if (reasons.isEmpty()) {
            return members(table.reuse(), Optional.empty());
        }
        AffectedMembers affected = AffectedMembers.of(plan, name, table.stored(), reasons);
        DimensionTable.Patched patched = table.patch(affected, derive(observations, Optional.of(affected)));
        return members(patched.table(), Optional.of(patched.changed()));
    }

    private BuiltDimension members(String relation, Optional<String> changed) {
        return new BuiltDimension(layout.dimension(), relation, layout.keepsHistory() || hasVersionedParent(), changed);
    }

    private boolean hasVersionedParent() {
        return layout.dimension().parents().stream()
                .flatMap(role -> parents.membersOf(role).stream())
                .anyMatch(BuiltDimension::versioned);
    }

    /** A query for each reason that a member's versions may be different after this build. */
    private List<SqlTemplate> reasons(Observations observations) {
        List<SqlTemplate> reasons = new ArrayList<>();
        observations.incoming().ifPresent(incoming -> reasons.addAll(affectedBy(incoming)));
        referenced.forEach(keys -> reasons.add(AffectedMembers.wholly(
                sql("SELECT _member FROM (${keys}) referenced ANTI JOIN ${stored} USING (_member)")
                        .with("keys", keys)
                        .with("stored", table.stored()))));
        parents.affected(table::stored, false).map(AffectedMembers::wholly).ifPresent(reasons::add);
        return reasons;
    }

    private List<SqlTemplate> affectedBy(String incoming) {
        if (layout.dimension().closeOnDelete()) {
            return List.of(allOf(incoming), allOf(table.stored()));
        }
        // A parent starts versions where there is no observation to resume from, and a repeated hour looks back.
        return layout.keepsHistory()
                        && !hasVersionedParent()
                        && !source.columns().hasInstants()
                ? AffectedMembers.by(incoming, layout, table.stored())
                : List.of(allOf(incoming));
    }

    private static SqlTemplate allOf(String relation) {
        return AffectedMembers.wholly(sql("SELECT _member FROM ${relation}").with("relation", relation));
    }

    /** The rows that are affected, or all, without their own surrogate keys. */
    private String derive(Observations observations, Optional<AffectedMembers> affected) {
        String observed = observations.of(affected);
        SqlTemplate spans = layout.dimension().closeOnDelete()
                ? MemberVersions.spans(
                        layout, DeleteDetector.timeline(layout, observed, source.deliveryScope()), DeleteDetector.ORDER)
                : MemberVersions.spans(
                        layout,
                        sql("SELECT *, FALSE AS _closing FROM ${observed}").with("observed", observed),
                        observations.readingOrder());
        String versions = plan.materialize(
                name + ": versions", MemberVersions.cut(layout, plan.materialize(name + ": spans", spans), parents));
        String linked = plan.view(name + ": linked", parents.resolve(name + ": versions", versions, true));
        parents.requireMembers(linked);

        List<SqlTemplate> rows = new ArrayList<>();
        rows.add(sql("""
                SELECT _member, ${version} AS version, _time AS date_from, date_to, date_to IS NULL AS is_current, FALSE AS _inferred, ${columns}
                FROM ${linked}${affected}
                """)
                .with("version", affected.isPresent() ? "_settled + version" : "version")
                .with(
                        "affected",
                        affected.map(some -> " JOIN " + some.relation() + " USING (_member)")
                                .orElse(""))
                .with("columns", PlanColumn.names(PlanColumn.concat(layout.values(), parents.columns())))
                .with("linked", linked));
        inferred(versions, affected).ifPresent(rows::add);
        return plan.view(name + ": derived", SqlTemplate.unionAll(rows));
    }

    /** The members that something refers to and nothing has shown. They have a key and no more. */
    private Optional<SqlTemplate> inferred(String versions, Optional<AffectedMembers> affected) {
        List<SqlTemplate> keys = new ArrayList<>(referenced);
        affected.ifPresent(some -> keys.add(sql("SELECT _member, ${key} FROM ${stored} WHERE _inferred")
                .with("key", PlanColumn.names(layout.key()))
                .with("stored", table.stored())));
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        Stream<String> values = Stream.concat(
                layout.values().stream()
                        .map(column -> layout.key().contains(column) ? "min(" + column.quoted() + ")" : column.empty()),
                parents.columns().stream().map(parent -> "0"));
        return Optional.of(sql("""
                SELECT _member, ${always}, TRUE, ${values}
                FROM (${keys}) referenced
                ANTI JOIN ${versions} USING (_member)
                WHERE ${wanted}
                GROUP BY _member
                """)
                .with("always", ValidityColumns.ALWAYS.stream().map(PlanColumn::value))
                .with("values", values)
                .with("keys", SqlTemplate.unionAll(keys))
                .with("versions", versions)
                .with(
                        "wanted",
                        affected.map(some -> "_member IN (SELECT _member FROM " + some.relation() + ")")
                                .orElse("_member IS NOT NULL")));
    }
}

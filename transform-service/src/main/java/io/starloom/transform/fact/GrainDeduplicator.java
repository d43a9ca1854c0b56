package io.starloom.transform.fact;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Fact;
import io.starloom.transform.history.ConflictFinder;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.source.Lineage;
import io.starloom.transform.source.StagedSource;
import java.util.List;
import java.util.Optional;

/**
 * Picks one row for each value of a fact's grain, the way a source's key does. Over an incremental source it keeps
 * the others too, since one of them takes over when the chosen row is withdrawn.
 */
final class GrainDeduplicator {
    private final BuildContext context;
    private final Fact fact;
    private final boolean incremental;
    private final List<PlanColumn> grain;
    private final List<PlanColumn> content;
    private final StoredTable candidates;

    /** {@code content} is what the rows of one grain should agree on. */
    GrainDeduplicator(
            BuildContext context,
            Fact fact,
            StagedSource source,
            List<PlanColumn> content,
            List<PlanColumn> lineageColumns) {
        this.context = context;
        this.fact = fact;
        this.incremental = source.source().incremental();
        this.grain = RowIdentity.columns(fact, source.columns());
        this.content = content;
        this.candidates =
                context.state(fact.table() + ": candidates", PlanColumn.concat(content, lineageColumns, grain));
    }

    void idle() {
        if (incremental) {
            candidates.reuse();
        }
    }

    /** For a table that is written whole. */
    FactChanges pickAll(String incoming) {
        if (incremental) {
            candidates.replace(sql("SELECT * FROM ${incoming}").with("incoming", incoming));
        }
        return new FactChanges(pick(incoming), Optional.empty());
    }

    /** Picks again for the grains that gain or lose a row. {@code stored} is the fact's table before the build. */
    FactChanges pickAgain(FactChanges offered, String stored) {
        Plan plan = context.plan();
        RowLookup withdrawn = Lineage.among(offered.removed());
        String affected = plan.materialize(
                fact.table() + ": affected grains",
                sql("""
                SELECT ${grain} FROM ${incoming}
                UNION
                SELECT ${grain} FROM ${candidates} stored ${withdrawn}
                """)
                        .with("grain", PlanColumn.names(grain))
                        .with("incoming", offered.added())
                        .with("candidates", candidates.stored())
                        .with("withdrawn", withdrawn.only("stored")));
        String contenders = plan.materialize(
                fact.table() + ": contenders", within(candidates.patch(withdrawn, offered.added()), affected));
        String picked = pick(contenders);
        String added = plan.materialize(fact.table() + ": newly picked", without(picked, stored));
        String earlier = plan.view(fact.table() + ": earlier contenders", within(candidates.stored(), affected));
        SqlTemplate passedOver = sql("SELECT _load, _line, ${grain} FROM (${rows}) passed")
                .with("grain", PlanColumn.names(grain))
                .with("rows", without(earlier, picked));
        return new FactChanges(added, Optional.of(plan.materialize(fact.table() + ": passed over", passedOver)));
    }

    private SqlTemplate within(String rows, String affected) {
        return sql("SELECT * FROM ${rows} candidate SEMI JOIN ${affected} affected ON ${sameGrain}")
                .with("rows", rows)
                .with("affected", affected)
                .with("sameGrain", PlanColumn.same(grain, "candidate", "affected"));
    }

    private static SqlTemplate without(String rows, String others) {
        return sql("SELECT * FROM ${rows} ANTI JOIN ${others} USING (_load, _line)")
                .with("rows", rows)
                .with("others", others);
    }

    private String pick(String contenders) {
        String group = PlanColumn.names(grain).collect(joining(", "));
        if (!content.isEmpty()) {
            context.reportConflicts(
                    fact.table(), ConflictFinder.among(contenders, group, "concat_ws(', ', " + group + ")", content));
        }
        return context.plan()
                .materialize(
                        fact.table() + ": picked",
                        sql("""
                SELECT *
                FROM (SELECT *, row_number() OVER (PARTITION BY ${grain} ORDER BY ${latestFirst}) AS _rank FROM ${contenders}) ranked
                WHERE _rank = 1
                """)
                                .with("grain", group)
                                .with("latestFirst", Lineage.LATEST_FIRST)
                                .with("contenders", contenders));
    }
}

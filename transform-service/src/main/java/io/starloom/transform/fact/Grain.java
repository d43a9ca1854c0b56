package io.starloom.transform.fact;

import static io.starloom.transform.plan.Template.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Fact;
import io.starloom.transform.history.Disagreements;
import io.starloom.transform.plan.Column;
import io.starloom.transform.plan.Draft;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.Selection;
import io.starloom.transform.plan.StoredTable;
import io.starloom.transform.plan.Template;
import io.starloom.transform.source.Origin;
import io.starloom.transform.source.StagedSource;
import java.util.List;
import java.util.Optional;

/**
 * Picks one row for each value of a fact's grain, the way a source's key does. Over an incremental source it keeps
 * the others too, since one of them takes over when the chosen row is withdrawn.
 */
final class Grain {
    private final Draft draft;
    private final Fact fact;
    private final boolean incremental;
    private final List<Column> grain;
    private final List<Column> content;
    private final StoredTable candidates;

    /** {@code content} is what the rows of one grain should agree on. */
    Grain(Draft draft, Fact fact, StagedSource source, List<Column> content, List<Column> origin) {
        this.draft = draft;
        this.fact = fact;
        this.incremental = source.source().incremental();
        this.grain = RowIdentity.columns(fact, source.columns());
        this.content = content;
        this.candidates = draft.state(fact.table() + ": candidates", Column.concat(content, origin, grain));
    }

    void idle() {
        if (incremental) {
            candidates.reuse();
        }
    }

    /** For a table that is written whole. */
    Changes pickAll(String incoming) {
        if (incremental) {
            candidates.replace(sql("SELECT * FROM ${incoming}").with("incoming", incoming));
        }
        return new Changes(pick(incoming), Optional.empty());
    }

    /** Picks again for the grains that gain or lose a row. {@code stored} is the fact's table before the build. */
    Changes pickAgain(Changes offered, String stored) {
        Plan plan = draft.plan();
        Selection withdrawn = Origin.among(offered.removed());
        String touched = plan.keep(
                fact.table() + ": touched grains",
                sql("""
                SELECT ${grain} FROM ${incoming}
                UNION
                SELECT ${grain} FROM ${candidates} stored ${withdrawn}
                """)
                        .with("grain", Column.names(grain))
                        .with("incoming", offered.added())
                        .with("candidates", candidates.stored())
                        .with("withdrawn", withdrawn.only("stored")));
        String contenders =
                plan.keep(fact.table() + ": contenders", within(candidates.patch(withdrawn, offered.added()), touched));
        String picked = pick(contenders);
        String added = plan.keep(fact.table() + ": newly picked", without(picked, stored));
        String earlier = plan.view(fact.table() + ": earlier contenders", within(candidates.stored(), touched));
        Template passedOver = sql("SELECT _load, _line, ${grain} FROM (${rows}) passed")
                .with("grain", Column.names(grain))
                .with("rows", without(earlier, picked));
        return new Changes(added, Optional.of(plan.keep(fact.table() + ": passed over", passedOver)));
    }

    private Template within(String rows, String touched) {
        return sql("SELECT * FROM ${rows} candidate SEMI JOIN ${touched} touched ON ${sameGrain}")
                .with("rows", rows)
                .with("touched", touched)
                .with("sameGrain", Column.same(grain, "candidate", "touched"));
    }

    private static Template without(String rows, String others) {
        return sql("SELECT * FROM ${rows} ANTI JOIN ${others} USING (_load, _line)")
                .with("rows", rows)
                .with("others", others);
    }

    private String pick(String contenders) {
        String group = Column.names(grain).collect(joining(", "));
        if (!content.isEmpty()) {
            draft.reportConflicts(
                    fact.table(), Disagreements.among(contenders, group, "concat_ws(', ', " + group + ")", content));
        }
        return draft.plan()
                .keep(
                        fact.table() + ": picked",
                        sql("""
                SELECT *
                FROM (SELECT *, row_number() OVER (PARTITION BY ${grain} ORDER BY ${latestFirst}) AS _rank FROM ${contenders}) ranked
                WHERE _rank = 1
                """)
                                .with("grain", group)
                                .with("latestFirst", Origin.LATEST_FIRST)
                                .with("contenders", contenders));
    }
}

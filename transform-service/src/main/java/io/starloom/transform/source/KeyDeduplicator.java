package io.starloom.transform.source;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Source;
import io.starloom.model.Type;
import io.starloom.model.sql.Dialect;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import io.starloom.transform.plan.StoredTable;
import java.util.List;
import java.util.Optional;

/**
 * Decides which of the rows with one key counts: the latest, and of those the one read last. A filtered row takes
 * part, as it withdraws earlier ones. An incremental source remembers each key's winner for the rows still to come.
 */
final class KeyDeduplicator {
    private final BuildContext context;
    private final Source source;
    private final Dialect dialect;
    private final String name;
    private final List<PlanColumn> key;
    private final List<PlanColumn> entry;

    KeyDeduplicator(BuildContext context, SourceColumns columns, String name) {
        this.context = context;
        this.source = columns.source();
        this.dialect = columns.dialect();
        this.name = name;
        this.key = columns.key();
        this.entry = PlanColumn.concat(key, Lineage.COLUMNS);
    }

    void idle() {
        if (source.incremental()) {
            winners().reuse();
        }
    }

    /** The {@code _load}, {@code _line} and key of the rows that lost, whether new or remembered. */
    String losers(String validated) {
        Plan plan = context.plan();
        String candidates = plan.view(
                name + ": candidates",
                sql("""
                SELECT _delivery, ${entry}
                FROM ${validated}
                WHERE _status IN ('accepted', 'filtered') AND _time IS NOT NULL AND NOT ${noKey}
                """)
                        .with("entry", PlanColumn.definitions(entry))
                        .with("validated", validated)
                        .with("noKey", PlanColumn.allNull(key.stream().map(PlanColumn::value))));
        if (!source.incremental()) {
            return rank(candidates, PlanColumn.concat(List.of(PlanColumn.of("_delivery", Type.INTEGER)), key));
        }
        StoredTable winners = winners();
        String losers = rank(context.fromScratch() ? candidates : withStoredWinners(candidates, winners), key);
        RowLookup lost = Lineage.among(Optional.of(losers));
        String won = plan.view(
                name + ": won",
                sql("SELECT * FROM ${candidates} candidate ${notLost}")
                        .with("candidates", candidates)
                        .with("notLost", lost.except("candidate")));
        if (context.fromScratch()) {
            winners.replace(sql("SELECT * FROM ${won}").with("won", won));
        } else {
            winners.patch(lost, won);
        }
        return losers;
    }

    private String withStoredWinners(String candidates, StoredTable winners) {
        return context.plan()
                .materialize(
                        name + ": contenders",
                        sql("""
                SELECT ${entry} FROM ${candidates}
                UNION ALL
                SELECT ${entry} FROM ${winners} winner
                SEMI JOIN ${candidates} candidate ON ${sameKey}
                """)
                                .with("entry", PlanColumn.names(entry))
                                .with("candidates", candidates)
                                .with("winners", winners.stored())
                                .with("sameKey", PlanColumn.same(key, "winner", "candidate")));
    }

    private String rank(String contenders, List<PlanColumn> within) {
        // Most keys come once, and finding those that do not, by their hash, is cheaper than sorting them all.
        return context.plan()
                .materialize(
                        name + ": losers",
                        sql("""
                WITH repeated AS (SELECT ${hash} AS _hash FROM ${contenders} GROUP BY 1 HAVING count(*) > 1)
                SELECT _load, _line, ${parts}
                FROM (SELECT _load, _line, ${parts}, row_number() OVER (PARTITION BY ${key} ORDER BY ${latestFirst}) AS _rank
                      FROM ${contenders} contender
                      SEMI JOIN repeated ON _hash = ${hash}) ranked
                WHERE _rank > 1
                """)
                                .with("parts", PlanColumn.names(key))
                                .with("key", PlanColumn.names(within))
                                .with("contenders", contenders)
                                .with("latestFirst", Lineage.LATEST_FIRST)
                                .with(
                                        "hash",
                                        dialect.hash(PlanColumn.names(within).collect(joining(", ")))));
    }

    private StoredTable winners() {
        return context.state(name + ": winners", entry);
    }
}

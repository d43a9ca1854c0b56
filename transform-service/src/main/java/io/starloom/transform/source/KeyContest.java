package io.starloom.transform.source;

import static io.starloom.transform.plan.Template.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Source;
import io.starloom.model.Type;
import io.starloom.model.sql.Dialect;
import io.starloom.transform.plan.Column;
import io.starloom.transform.plan.Draft;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.Selection;
import io.starloom.transform.plan.StoredTable;
import java.util.List;
import java.util.Optional;

/**
 * Decides which of the rows with one key counts: the latest, and of those the one read last. A filtered row takes
 * part, as it withdraws earlier ones. An incremental source remembers each key's winner for the rows still to come.
 */
final class KeyContest {
    private final Draft draft;
    private final Source source;
    private final Dialect dialect;
    private final String name;
    private final List<Column> key;
    private final List<Column> entry;

    KeyContest(Draft draft, SourceColumns columns, String name) {
        this.draft = draft;
        this.source = columns.source();
        this.dialect = columns.dialect();
        this.name = name;
        this.key = columns.key();
        this.entry = Column.concat(key, Origin.COLUMNS);
    }

    void idle() {
        if (source.incremental()) {
            winners().reuse();
        }
    }

    /** The {@code _load}, {@code _line} and key of the rows that lost, whether new or remembered. */
    String losers(String judged) {
        Plan plan = draft.plan();
        String entrants = plan.view(
                name + ": entrants",
                sql("""
                SELECT _delivery, ${entry}
                FROM ${judged}
                WHERE _status IN ('accepted', 'filtered') AND _time IS NOT NULL AND NOT ${noKey}
                """)
                        .with("entry", Column.definitions(entry))
                        .with("judged", judged)
                        .with("noKey", Column.allNull(key.stream().map(Column::value))));
        if (!source.incremental()) {
            return rank(entrants, Column.concat(List.of(Column.of("_delivery", Type.INTEGER)), key));
        }
        StoredTable winners = winners();
        String losers = rank(draft.fromScratch() ? entrants : withHolders(entrants, winners), key);
        Selection lost = Origin.among(Optional.of(losers));
        String won = plan.view(
                name + ": won",
                sql("SELECT * FROM ${entrants} entrant ${notLost}")
                        .with("entrants", entrants)
                        .with("notLost", lost.except("entrant")));
        if (draft.fromScratch()) {
            winners.replace(sql("SELECT * FROM ${won}").with("won", won));
        } else {
            winners.patch(lost, won);
        }
        return losers;
    }

    private String withHolders(String entrants, StoredTable winners) {
        return draft.plan()
                .keep(
                        name + ": contenders",
                        sql("""
                SELECT ${entry} FROM ${entrants}
                UNION ALL
                SELECT ${entry} FROM ${winners} holder
                SEMI JOIN ${entrants} entrant ON ${sameKey}
                """)
                                .with("entry", Column.names(entry))
                                .with("entrants", entrants)
                                .with("winners", winners.stored())
                                .with("sameKey", Column.same(key, "holder", "entrant")));
    }

    private String rank(String contenders, List<Column> within) {
        // Most keys come once, and finding those that do not, by their hash, is cheaper than sorting them all.
        return draft.plan()
                .keep(
                        name + ": losers",
                        sql("""
                WITH contested AS (SELECT ${hash} AS _hash FROM ${contenders} GROUP BY 1 HAVING count(*) > 1)
                SELECT _load, _line, ${parts}
                FROM (SELECT _load, _line, ${parts}, row_number() OVER (PARTITION BY ${key} ORDER BY ${latestFirst}) AS _rank
                      FROM ${contenders} contender
                      SEMI JOIN contested ON _hash = ${hash}) ranked
                WHERE _rank > 1
                """)
                                .with("parts", Column.names(key))
                                .with("key", Column.names(within))
                                .with("contenders", contenders)
                                .with("latestFirst", Origin.LATEST_FIRST)
                                .with("hash", dialect.hash(Column.names(within).collect(joining(", ")))));
    }

    private StoredTable winners() {
        return draft.state(name + ": winners", entry);
    }
}

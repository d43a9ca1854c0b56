package io.starloom.transform.source;

import static io.starloom.transform.plan.Template.sql;

import io.starloom.model.Source;
import io.starloom.rpc.release.Delivery;
import io.starloom.transform.plan.Draft;
import java.util.List;
import java.util.Optional;

/**
 * What a build reads of one source.
 *
 * @param judged the staged rows with their {@code _status}; empty if the source brings nothing
 * @param added the rows that join the source's table; for a full source they replace it
 * @param withdrawn the origins and keys of rows that no longer count, because another with their key won
 */
public record StagedSource(
        SourceColumns columns,
        Arrivals arrivals,
        Optional<String> judged,
        Optional<String> added,
        Optional<String> withdrawn) {

    public static StagedSource stage(Draft draft, SourceColumns columns, Arrivals arrivals) {
        Source source = columns.source();
        String name = "source_" + source.name();
        Accounts accounts = new Accounts(draft, source, name, arrivals);
        Optional<KeyContest> contest =
                source.key().isEmpty() ? Optional.empty() : Optional.of(new KeyContest(draft, columns, name));
        if (arrivals.staged().isEmpty() && !draft.fromScratch()) {
            contest.ifPresent(KeyContest::idle);
            return new StagedSource(columns, arrivals, Optional.empty(), Optional.empty(), Optional.empty());
        }
        TypedRows typed = new TypedRows(columns, arrivals.staged());
        Judgement judgement = new Judgement(draft.model(), columns, typed);
        String judged = draft.plan().view(name + ": judged", judgement.judge(typed.addTo(draft.plan(), name)));
        Optional<String> losers = contest.map(keyed -> keyed.losers(judged));
        accounts.count(judged, losers, judgement.rejects(judged));

        List<Delivery> table = source.incremental()
                ? arrivals.staged()
                : Arrivals.latest(arrivals.all()).filter(arrivals.staged()::contains).stream()
                        .toList();
        if (table.isEmpty() && !draft.fromScratch()) {
            return new StagedSource(columns, arrivals, Optional.of(judged), Optional.empty(), Optional.empty());
        }
        String added = draft.plan()
                .view(
                        name + ": added",
                        sql("""
                SELECT * FROM ${judged} judged ${notLost}
                WHERE _status = 'accepted' AND _delivery IN (${deliveries})
                """)
                                .with("judged", judged)
                                .with("notLost", Origin.among(losers).except("judged"))
                                .with("deliveries", Arrivals.ids(table)));
        return new StagedSource(columns, arrivals, Optional.of(judged), Optional.of(added), losers);
    }

    public Source source() {
        return columns.source();
    }
}

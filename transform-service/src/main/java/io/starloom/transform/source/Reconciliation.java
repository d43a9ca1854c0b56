package io.starloom.transform.source;

import static io.starloom.model.sql.Sql.literal;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.RejectLimit;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.transform.SourceAccount;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.ResultRow;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reconciles a source's rows read with those loaded, filtered, duplicate and rejected. It keeps the rejects, and stops
 * the build where they are too many.
 */
final class Reconciliation {
    private static final int EXAMPLES = 5;

    private final BuildContext context;
    private final Source source;
    private final String name;
    private final DeliveryScope deliveryScope;
    private final SourceAccount.Builder account;
    private final Map<Long, String> fileNames = new HashMap<>();
    private Optional<ResultRow> overLimit = Optional.empty();

    Reconciliation(BuildContext context, Source source, String name, DeliveryScope deliveryScope) {
        this.context = context;
        this.source = source;
        this.name = name;
        this.deliveryScope = deliveryScope;
        this.account = context.report().addSourcesBuilder().setSource(source.name());
        DeliveryScope.loads(deliveryScope.staged()).forEach(load -> fileNames.put((long) load.getId(), load.getName()));
    }

    void count(String validated, Optional<String> losers, SqlTemplate rejected) {
        Plan plan = context.plan();
        plan.ask(
                name + ": reconciliation",
                sql("""
                SELECT _delivery AS delivery,
                       count(*) AS seen,
                       count(*) FILTER (WHERE _status IN ('filtered', 'total')) AS filtered,
                       count(*) FILTER (WHERE _status = 'accepted' AND ${lost}) AS duplicates,
                       count(*) FILTER (WHERE _status = 'rejected') AS rejected
                FROM ${validated} validated ${losers}
                GROUP BY _delivery
                ORDER BY _delivery
                """)
                        .with("lost", losers.isPresent() ? "loser._line IS NOT NULL" : "FALSE")
                        .with(
                                "losers",
                                losers.map(lost -> "LEFT JOIN " + lost + " loser USING (_load, _line)")
                                        .orElse(""))
                        .with("validated", validated),
                deliveries -> deliveries.forEach(this::add));

        String rejects = plan.materialize(name + ": rejects", rejected);
        SqlTemplate listed = sql("""
                SELECT file, _line AS line, _column AS "column", _value AS value, _reason AS reason
                FROM ${rejects}
                JOIN (VALUES ${files}) files (_load, file) USING (_load)
                WHERE _delivery IN (${reconciled})
                ORDER BY _load, _line
                """)
                .with("rejects", rejects)
                .with(
                        "files",
                        Stream.concat(
                                Stream.of("(-1, '')"),
                                fileNames.entrySet().stream()
                                        .map(file -> "(" + file.getKey() + ", " + literal(file.getValue()) + ")")))
                .with("reconciled", DeliveryScope.ids(deliveryScope.reconciled()));
        plan.add(new Step.Write(name + ": listed rejects", listed.render(), Optional.empty(), false, files -> {
            if (account.getRejected() > 0) {
                account.setRejects(files.get(0).getFile());
            }
        }));
        plan.ask(
                name + ": first rejects",
                sql("""
                SELECT *
                FROM (SELECT *, row_number() OVER (PARTITION BY _delivery ORDER BY _load, _line) AS _rank FROM ${rejects}) ranked
                WHERE _rank <= ${examples}
                ORDER BY _load, _line
                """).with("rejects", rejects).with("examples", EXAMPLES),
                this::enforceLimit);
    }

    /** The limit holds for each delivery alone, so that a rebuild allows what the runs allowed. */
    private void add(ResultRow delivery) {
        long read = delivery.number("seen");
        long rejected = delivery.number("rejected");
        if (deliveryScope.reconciled().stream().noneMatch(counted -> counted.getId() == delivery.number("delivery"))) {
            if (!source.incremental() && !source.maxRejects().allows(rejected, read)) {
                context.report()
                        .addNotes("History leaves out " + rejected + " rejected rows of an earlier export of \""
                                + source.name() + "\".");
            }
            return;
        }
        account.setRead(account.getRead() + read)
                .setFiltered(account.getFiltered() + delivery.number("filtered"))
                .setDuplicates(account.getDuplicates() + delivery.number("duplicates"))
                .setRejected(account.getRejected() + rejected)
                .setLoaded(account.getRead() - account.getFiltered() - account.getDuplicates() - account.getRejected());
        if (overLimit.isEmpty() && !source.maxRejects().allows(rejected, read)) {
            overLimit = Optional.of(delivery);
        }
    }

    private void enforceLimit(List<ResultRow> examples) {
        if (overLimit.isEmpty()) {
            return;
        }
        ResultRow delivery = overLimit.get();
        StringBuilder message = new StringBuilder();
        for (ResultRow reject : examples) {
            if (reject.number("_delivery") == delivery.number("delivery")) {
                String column = reject.text("_column").isEmpty() ? "" : ", column " + reject.text("_column");
                message.append(fileNames.get(reject.number("_load")) + " line " + reject.text("_line") + column + ": "
                        + reject.text("_reason") + ".\n");
            }
        }
        long rejected = delivery.number("rejected");
        if (rejected > EXAMPLES) {
            message.append("In all, " + rejected + " of " + delivery.number("seen") + " rows were rejected.\n");
        }
        message.append("Nothing was published. Fix the file, or ")
                .append(
                        source.maxRejects().equals(RejectLimit.NONE)
                                ? "set max_rejects"
                                : "raise max_rejects from " + source.maxRejects())
                .append(" on the source \"" + source.name() + "\" to set such rows aside.");
        throw new StarloomException(ErrorCode.TOO_MANY_REJECTS, message.toString());
    }
}

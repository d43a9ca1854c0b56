package io.starloom.transform.source;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.Source;
import io.starloom.rpc.release.Delivery;
import io.starloom.transform.plan.BuildContext;
import java.util.List;
import java.util.Optional;

/**
 * What a build reads of one source.
 *
 * @param validated the staged rows with their {@code _status}; empty if the source brings nothing
 * @param added the rows that join the source's table; for a full source they replace it
 * @param withdrawn the lineage and keys of rows that no longer count, because another with their key won
 */
public record StagedSource(
        SourceColumns columns,
        DeliveryScope deliveryScope,
        Optional<String> validated,
        Optional<String> added,
        Optional<String> withdrawn) {

    public static StagedSource stage(BuildContext context, SourceColumns columns, DeliveryScope deliveryScope) {
        Source source = columns.source();
        String name = "source_" + source.name();
        Reconciliation reconciliation = new Reconciliation(context, source, name, deliveryScope);
        Optional<KeyDeduplicator> deduplicator =
                source.key().isEmpty() ? Optional.empty() : Optional.of(new KeyDeduplicator(context, columns, name));
        if (deliveryScope.staged().isEmpty() && !context.fromScratch()) {
            deduplicator.ifPresent(KeyDeduplicator::idle);
            return new StagedSource(columns, deliveryScope, Optional.empty(), Optional.empty(), Optional.empty());
        }
        TypedRows typed = new TypedRows(columns, deliveryScope.staged());
        RowValidator validator = new RowValidator(context.model(), columns, typed);
        String validated =
                context.plan().view(name + ": validated", validator.validate(typed.addTo(context.plan(), name)));
        Optional<String> losers = deduplicator.map(keyed -> keyed.losers(validated));
        reconciliation.count(validated, losers, validator.rejects(validated));

        List<Delivery> table = source.incremental()
                ? deliveryScope.staged()
                : DeliveryScope.latest(deliveryScope.all()).filter(deliveryScope.staged()::contains).stream()
                        .toList();
        if (table.isEmpty() && !context.fromScratch()) {
            return new StagedSource(columns, deliveryScope, Optional.of(validated), Optional.empty(), Optional.empty());
        }
        String added = context.plan()
                .view(
                        name + ": added",
                        sql("""
                SELECT * FROM ${validated} validated ${notLost}
                WHERE _status = 'accepted' AND _delivery IN (${deliveries})
                """)
                                .with("validated", validated)
                                .with("notLost", Lineage.among(losers).except("validated"))
                                .with("deliveries", DeliveryScope.ids(table)));
        return new StagedSource(columns, deliveryScope, Optional.of(validated), Optional.of(added), losers);
    }

    public Source source() {
        return columns.source();
    }
}

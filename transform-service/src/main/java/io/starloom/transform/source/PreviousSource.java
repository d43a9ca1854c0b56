package io.starloom.transform.source;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.sql.Dialect;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import java.util.List;

/** A source as the previous release read it: with that release's model and batches. */
public record PreviousSource(Model model, Source source, SourceLedger ledger, Dialect dialect) {
    public SourceColumns columns() {
        return new SourceColumns(model, source, ledger, dialect);
    }

    /** The {@code _load} and {@code _line} of the rows that made its table, with values that were compiled over it. */
    public String select(Plan plan, String name, List<PlanColumn> values) {
        SourceColumns columns = columns();
        List<Delivery> deliveries = source.incremental()
                ? ledger.getDeliveriesList()
                : DeliveryScope.latest(ledger.getDeliveriesList()).stream().toList();
        TypedRows typed = new TypedRows(columns, deliveries);
        return plan.view(
                name,
                sql("SELECT _load, _line, ${values}\nFROM (${rows}) earlier\nWHERE _status = 'accepted'")
                        .with("values", PlanColumn.definitions(values))
                        .with("rows", new RowValidator(model, columns, typed).validate(typed.addTo(plan, name))));
    }
}

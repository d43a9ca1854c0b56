package io.starloom.load.catalog;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import io.starloom.rpc.audit.Change;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** The audit trail. An entry outlives its model, and nothing removes one. */
public final class ChangeCatalog {
    private static final int LONGEST_NAME = 64;

    private final Transactions transactions;

    ChangeCatalog(Transactions transactions) {
        this.transactions = transactions;
    }

    public Change add(Change change) {
        Change timed = change.toBuilder().setRecordedAt(Timestamps.now()).build();
        ChangeRow row = new ChangeRow();
        row.micros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
        // A refused request can name anything as its model.
        row.model = change.getModel().length() > LONGEST_NAME ? "" : change.getModel();
        row.details = timed.toByteArray();
        return transactions.write(() -> {
            row.persist();
            return timed;
        });
    }

    /** Newest first. */
    public List<Change> list(Optional<String> model, int offset, int limit) {
        Sort newest = Sort.descending("micros", "id");
        return transactions.read(() -> {
            PanacheQuery<ChangeRow> rows =
                    model.isPresent() ? ChangeRow.find("model", newest, model.get()) : ChangeRow.findAll(newest);
            return rows.range(offset, offset + limit - 1).stream()
                    .map(row -> CatalogRow.decode(Change.parser(), row.details))
                    .toList();
        });
    }
}

package io.starloom.load.catalog;

import io.starloom.rpc.backup.CatalogTable;
import io.starloom.rpc.transform.SourceAccount;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The catalog as a whole: what it needs from the store, and its rows for a backup. */
public final class CatalogContents {
    // Leases are for the readers of one store, and the identity ties a catalog to one.
    private static final Set<String> NOT_COPIED = Set.of("leases", "catalog_identity");

    private final Transactions transactions;
    private final List<String> tables;

    /** The catalog's tables at one moment, and what their rows refer to. */
    public record Snapshot(List<CatalogTable> tables, List<NeededFile> references) {}

    CatalogContents(Transactions transactions, List<String> tables) {
        this.transactions = transactions;
        this.tables =
                tables.stream().filter(table -> !NOT_COPIED.contains(table)).toList();
    }

    /** Those of uploads, runs and kept releases. A model's newest release comes first. */
    public List<NeededFile> references() {
        return transactions.read(CatalogContents::readReferences);
    }

    public Snapshot snapshot() {
        return transactions.readAtOneMoment(connection -> {
            List<CatalogTable> copies = new ArrayList<>();
            for (String table : tables) {
                copies.add(TableCopier.read(connection, table));
            }
            return new Snapshot(copies, readReferences());
        });
    }

    /** Adds all of these rows, or none. */
    public void fill(List<CatalogTable> copies) {
        transactions.writeRows(connection -> {
            for (CatalogTable copy : copies) {
                if (!tables.contains(copy.getName())) {
                    throw TableCopier.tooNew();
                }
                TableCopier.write(connection, copy);
            }
            return copies;
        });
    }

    private static List<NeededFile> readReferences() {
        List<NeededFile> references = new ArrayList<>();
        for (ReleaseRow row : ReleaseRow.<ReleaseRow>list("order by model, number desc")) {
            references.add(new NeededFile(row.file(), true, "release " + row.number + " of " + row.model));
        }
        for (UploadRow row : UploadRow.<UploadRow>listAll()) {
            references.add(new NeededFile(row.file(), false, "the upload " + row.name + " of " + row.model));
        }
        for (RunRow row : RunRow.<RunRow>list("hasRejects", true)) {
            row.run().getReport().getSourcesList().stream()
                    .filter(SourceAccount::hasRejects)
                    .map(account -> new NeededFile(
                            account.getRejects(), false, "the rejects of run " + row.number + " of " + row.model))
                    .forEach(references::add);
        }
        return references;
    }
}

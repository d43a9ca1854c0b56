package io.starloom.load.saved;

import io.starloom.load.ledger.IdAllocator;
import io.starloom.load.ledger.LedgerMigration;
import io.starloom.load.ledger.Ledgers;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.TransformRules;
import io.starloom.model.reading.ReadSpec;
import io.starloom.rpc.load.Impact;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.wire.InputOptionsMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Foretells what the next run will do about a changed model. */
final class ModelChangeImpact {
    private ModelChangeImpact() {}

    /** The current manifest is empty before the first release. */
    static Impact of(Model model, String yaml, Manifest current) {
        List<String> tables = Stream.concat(
                        model.dimensions().stream().map(Dimension::table),
                        model.facts().stream().map(Fact::table))
                .toList();
        Impact.Builder impact = Impact.newBuilder();
        if (current.getModelYaml().isEmpty()) {
            return impact.addAllRebuiltTables(tables)
                    .setSummary("The first run will build every table.")
                    .build();
        }
        if (current.getModelYaml().equals(yaml)) {
            return impact.setSummary("The current release was built from this model. Nothing will be rebuilt.")
                    .build();
        }
        impact.addAllRereadSources(reread(model, current));
        current.getWarehouse().getTablesList().stream()
                .map(Table::getName)
                .filter(table -> !tables.contains(table))
                .forEach(impact::addRemovedTables);
        if (impact.getRereadSourcesCount() > 0 || !TransformRules.same(model, Model.parse(current.getModelYaml()))) {
            impact.addAllRebuiltTables(tables);
        }
        return impact.setSummary(summary(impact)).build();
    }

    private static List<String> reread(Model model, Manifest current) {
        return new LedgerMigration(model, current, new IdAllocator(ModelMemory.newBuilder()))
                .manifest().getSourcesList().stream()
                        .filter(ledger -> Ledgers.loads(ledger).stream()
                                .anyMatch(load -> !ReadSpec.of(
                                                model,
                                                model.source(ledger.getSource()),
                                                InputOptionsMapper.from(load.getOptions()))
                                        .fingerprint()
                                        .equals(load.getReading())))
                        .map(SourceLedger::getSource)
                        .toList();
    }

    private static String summary(Impact.Builder impact) {
        List<String> work = new ArrayList<>();
        if (impact.getRereadSourcesCount() > 0) {
            work.add("read the kept files of " + String.join(", ", impact.getRereadSourcesList()) + " again");
        }
        if (impact.getRebuiltTablesCount() > 0) {
            work.add("rebuild every table, with its history");
        }
        if (impact.getRemovedTablesCount() > 0) {
            work.add("drop " + String.join(", ", impact.getRemovedTablesList()));
        }
        return work.isEmpty()
                ? "The model has changed, but not in how its tables are derived."
                : "The model has changed, so running it will " + String.join(", and ", work) + ".";
    }
}

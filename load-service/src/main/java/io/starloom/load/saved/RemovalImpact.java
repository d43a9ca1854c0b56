package io.starloom.load.saved;

import static java.util.stream.Collectors.joining;

import io.starloom.load.input.InputNames;
import io.starloom.load.input.InputSelector;
import io.starloom.load.ledger.IdAllocator;
import io.starloom.load.ledger.LedgerMigration;
import io.starloom.load.ledger.Ledgers;
import io.starloom.model.Input.FileInput;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.SourcedDimension;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.release.SourceLedger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Foretells what the next run will do if an upload is removed. */
final class RemovalImpact {
    private final InputNames names;
    private final Model model;
    /** By source, the loads whose rows the current release has. */
    private final Map<String, List<Load>> loaded = new HashMap<>();

    RemovalImpact(InputNames names, Manifest current) {
        this.names = names;
        this.model = names.model();
        for (SourceLedger ledger : new LedgerMigration(model, current, new IdAllocator(ModelMemory.newBuilder()))
                .manifest()
                .getSourcesList()) {
            loaded.put(ledger.getSource(), Ledgers.inForce(ledger));
        }
    }

    String of(Upload upload) {
        List<Source> sources = names.sourcesOf(upload.getName());
        return sources.isEmpty()
                ? "No source reads it, so removing it changes no table."
                : sources.stream().map(source -> on(source, upload)).collect(joining(" "));
    }

    private String on(Source source, Upload file) {
        String upload = file.getName();
        List<InputSelector> inputs = names.inputsOf(source);
        String named = "source \"" + source.name() + "\"";
        if (inputs.stream().anyMatch(input -> names.inFolders(input.pattern()).contains(upload))) {
            return "The " + named + " will read the file of that name in the server's folder instead.";
        }
        List<Load> loads = loaded.getOrDefault(source.name(), List.of());
        List<InputSelector> emptied = inputs.stream()
                .filter(input -> !names.matchesOtherThan(input.pattern(), upload))
                .toList();
        Optional<InputSelector> needed = emptied.stream()
                .filter(input -> input.pattern().matches(upload) && ((FileInput) input.input()).required())
                .findFirst();
        if (!source.incremental() && needed.isPresent()) {
            return "The %s needs %s, and no other file matches. Runs will fail, and change nothing, until one does."
                    .formatted(named, needed.get().input().name());
        }
        boolean hadRows = rowsOf(loads) > 0;
        if (!source.incremental() && emptied.size() == source.inputs().size() && hadRows && !source.allowEmpty()) {
            return "The %s will have no rows. Runs will fail, and change nothing, until it has some or says allow_empty: true."
                    .formatted(named);
        }
        List<Load> own =
                loads.stream().filter(load -> load.getName().equals(upload)).toList();
        if (own.isEmpty() && !source.incremental()) {
            // The same bytes under a new name are no news to a run, so their load keeps its old name.
            own = loads.stream()
                    .filter(load -> load.getFile().equals(file.getFile()))
                    .filter(load -> names.uploads().stream()
                            .noneMatch(other -> other.getName().equals(load.getName())))
                    .toList();
        }
        long rows = rowsOf(own);
        if (own.isEmpty()) {
            return "The " + named + " has no rows from it, so it loses none.";
        }
        String counted = String.format(Locale.ROOT, "%,d %s", rows, rows == 1 ? "row" : "rows");
        return source.incremental()
                ? "The %s is incremental, so it keeps the %s that it read from this file. To take the file out of the tables, forget it."
                        .formatted(named, counted)
                : "The next run drops the file's %s from the %s.%s".formatted(counted, named, tables(source));
    }

    private static long rowsOf(List<Load> loads) {
        return loads.stream()
                .mapToLong(load -> load.getBatch().getRows() - load.getBatch().getTotalRows())
                .sum();
    }

    /** What a full source's tables do about rows that it no longer has. */
    private String tables(Source source) {
        StringBuilder told = new StringBuilder();
        model.facts().stream()
                .filter(fact -> fact.source().equals(source.name()))
                .forEach(fact -> told.append(" The fact \"%s\" loses what came from it.".formatted(fact.name())));
        List<SourcedDimension> dimensions = model.dimensions().stream()
                .filter(SourcedDimension.class::isInstance)
                .map(SourcedDimension.class::cast)
                .filter(dimension -> dimension.source().equals(source.name()))
                .toList();
        dimensions.stream()
                .filter(SourcedDimension::closeOnDelete)
                .forEach(dimension -> told.append(" The dimension \"%s\" closes the members that no other file has."
                        .formatted(dimension.name())));
        return told + (dimensions.isEmpty() ? "" : " Dimensions keep their history.");
    }
}

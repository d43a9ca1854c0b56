package io.starloom.load.ledger;

import static java.util.stream.Collectors.toSet;

import io.starloom.load.input.InputSelector;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Source;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Fits the ledgers that an earlier model left to a changed one. No file is read. */
public final class LedgerMigration {
    private final Model model;
    private final IdAllocator ids;
    private final List<SourceLedger> kept;
    private final List<SourceLedger> retired;

    public LedgerMigration(Model model, Manifest previous, IdAllocator ids) {
        this.model = model;
        this.ids = ids;
        this.kept = Ledgers.all(previous);
        this.retired = new ArrayList<>(kept);
        retired.removeIf(
                ledger -> Names.find(model.sources(), ledger.getSource()).isPresent());
    }

    /** A manifest with one ledger for each source, in the model's order, and the ledgers that are left over. */
    public Manifest.Builder manifest() {
        Manifest.Builder manifest = Manifest.newBuilder();
        for (Source source : model.sources()) {
            SourceLedger ledger = own(source)
                    .or(() -> renamed(source))
                    .or(() -> shared(source))
                    .orElseGet(SourceLedger::getDefaultInstance);
            manifest.addSources(withOptions(source, inMode(source, ledger)).toBuilder()
                    .setSource(source.name())
                    .setIncremental(source.incremental()));
        }
        return manifest.addAllRetired(retired.stream()
                .filter(ledger -> ledger.getDeliveriesCount() > 0)
                .toList());
    }

    private Optional<SourceLedger> own(Source source) {
        return kept.stream()
                .filter(ledger -> Names.same(ledger.getSource(), source.name()))
                .findFirst();
    }

    /** A new source takes over from a removed one whose last file it matches. */
    private Optional<SourceLedger> renamed(Source source) {
        Optional<SourceLedger> predecessor = retired.stream()
                .filter(ledger -> Ledgers.loads(ledger).stream()
                        .max(Comparator.comparing(Load::getId))
                        .filter(last -> InputSelector.of(source).stream().anyMatch(input -> input.matches(last)))
                        .isPresent())
                .findFirst();
        predecessor.ifPresent(retired::remove);
        return predecessor;
    }

    /** A new source over the same files as another starts with all that the other was shown. */
    private Optional<SourceLedger> shared(Source source) {
        return model.sources().stream()
                .filter(other -> !files(source).isEmpty() && files(other).equals(files(source)))
                .flatMap(other -> own(other).stream())
                .findFirst()
                .map(ledger -> {
                    SourceLedger.Builder copy = ledger.toBuilder().clearDeliveries();
                    for (Delivery delivery : ledger.getDeliveriesList()) {
                        copy.addDeliveries(ids.delivery(delivery.getAsOf(), delivery.getLoadsList())
                                .addAllSeenAgain(delivery.getSeenAgainList()));
                    }
                    return copy.build();
                });
    }

    private static Set<List<String>> files(Source source) {
        return InputSelector.of(source).stream()
                .map(input -> List.of(input.input().name(), input.part()))
                .collect(toSet());
    }

    private SourceLedger inMode(Source source, SourceLedger ledger) {
        if (ledger.getIncremental() == source.incremental()) {
            return ledger;
        }
        return source.incremental()
                ? LoadModeChange.toIncremental(model, source, ledger)
                : LoadModeChange.toFull(model, source, ledger, ids);
    }

    /**
     * Each load gets the options of the input that matches its name and part. Failing that, it gets those of one that
     * matches its name and has not read the file, as where a sheet's name was changed. Failing that, it keeps its own.
     */
    private static SourceLedger withOptions(Source source, SourceLedger ledger) {
        record Part(FileRef file, String name) {}
        List<InputSelector> inputs = InputSelector.of(source);
        Set<Part> taken = Ledgers.loads(ledger).stream()
                .map(load -> new Part(load.getFile(), load.getPart()))
                .collect(Collectors.toCollection(HashSet::new));
        Map<Part, InputSelector> moved = new HashMap<>();
        return Ledgers.replace(ledger, load -> {
            List<InputSelector> matching =
                    inputs.stream().filter(input -> input.matches(load)).toList();
            Part part = new Part(load.getFile(), load.getPart());
            Optional<InputSelector> input = matching.stream()
                    .filter(candidate -> candidate.part().equals(load.getPart()))
                    .findFirst()
                    .or(() -> Optional.ofNullable(moved.get(part)))
                    .or(() -> matching.stream()
                            .filter(candidate -> taken.add(new Part(load.getFile(), candidate.part())))
                            .findFirst());
            input.ifPresent(chosen -> moved.put(part, chosen));
            return input.map(chosen -> chosen.applyTo(load)).orElse(load);
        });
    }
}

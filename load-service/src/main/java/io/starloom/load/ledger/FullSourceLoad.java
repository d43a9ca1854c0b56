package io.starloom.load.ledger;

import io.starloom.load.input.InputSelector;
import io.starloom.load.input.MatchedInput;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One run's inputs of a full source: the whole table as of that run. */
final class FullSourceLoad {
    private final LedgerUpdate update;
    private final SourceLedger ledger;
    private final List<Load> current;
    private final List<Load> table = new ArrayList<>();
    private boolean passedOver;
    private boolean stoodIn;

    FullSourceLoad(LedgerUpdate update, SourceLedger ledger) {
        this.update = update;
        this.ledger = ledger;
        this.current = Ledgers.inForce(ledger);
    }

    SourceLedger add(List<MatchedInput> inputs) {
        inputs.forEach(this::gather);
        warnOfCopies();
        // Passing over a file is no evidence that the table is empty, nor that it is as it was.
        if ((passedOver && table.isEmpty()) || (stoodIn && DeliveryTimeline.same(table, current))) {
            return ledger;
        }
        DeliveryTimeline timeline = new DeliveryTimeline(ledger, update.ids());
        long rowsBefore = timeline.at(update.asOf())
                .map(before -> rows(before.getLoadsList()))
                .orElse(0L);
        if (rows(table) == 0 && rowsBefore > 0 && !update.source().allowEmpty()) {
            throw new StarloomException(
                    ErrorCode.EMPTY_SOURCE,
                    ("The source \"%s\" had rows and now has none. Nothing was published."
                                    + " Check the export, or set allow_empty: true on the source.")
                            .formatted(update.source().name()));
        }
        return timeline.add(update.asOf(), table);
    }

    /** For a file that is passed over, the state that the table has of it stands in. */
    private void gather(MatchedInput input) {
        int before = table.size();
        for (Load file : input.files()) {
            if (update.passesOver(file)) {
                passedOver = true;
                standIn(load -> Ledgers.sameName(load, file));
            } else {
                table.add(update.reader().apply(file));
            }
        }
        if (table.size() == before && !input.files().isEmpty()) {
            InputSelector selector = input.selector();
            standIn(load -> selector.matches(load) && selector.part().equals(load.getPart()));
        }
    }

    /** The inputs are the whole table, so a copy is read like any file. It is seldom meant. */
    private void warnOfCopies() {
        Map<List<Object>, Load> originals = new HashMap<>();
        for (Load load : table) {
            Load original = originals.putIfAbsent(List.of(load.getFile(), load.getPart()), load);
            if (original != null && !load.hasPull() && rows(List.of(load)) > 0) {
                update.warnOfCopy(
                        original,
                        load,
                        update.source().key().isEmpty()
                                ? "It reads both, so it has each of their rows twice. Remove one of them, unless that is meant."
                                : "Its key drops the repeated rows as duplicates. Remove one of the files.");
            }
        }
    }

    private void standIn(Predicate<Load> wanted) {
        stoodIn |= table.addAll(current.stream()
                .filter(wanted)
                .filter(load -> table.stream().noneMatch(other -> Ledgers.sameName(load, other)))
                .toList());
    }

    private static long rows(List<Load> loads) {
        return loads.stream()
                .map(Load::getBatch)
                .mapToLong(batch -> batch.getRows() - batch.getTotalRows())
                .sum();
    }
}

package io.starloom.load.ledger;

import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.SourcedDimension;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What becomes of a ledger when its source is switched between full and incremental. */
final class LoadModeChange {
    private LoadModeChange() {}

    /**
     * Every export stays, as history. Only where their rows would be counted again in a fact, for want of a key,
     * does each file stay once, in its latest state.
     */
    static SourceLedger toIncremental(Model model, Source source, SourceLedger ledger) {
        SourceLedger.Builder added = ledger.toBuilder();
        added.getDeliveriesBuilderList().forEach(Delivery.Builder::clearSeenAgain);
        boolean counted = model.facts().stream().anyMatch(fact -> fact.source().equals(source.name()));
        if (!counted || !source.key().isEmpty()) {
            return added.build();
        }
        List<Load> inTimeOrder = ledger.getDeliveriesList().stream()
                .sorted(Ledgers.IN_TIME_ORDER)
                .flatMap(delivery -> delivery.getLoadsList().stream())
                .toList();
        Map<String, FileRef> latest = new HashMap<>();
        inTimeOrder.forEach(load -> latest.put(load.getName(), load.getFile()));
        Map<List<Object>, Integer> kept = new HashMap<>();
        for (Load load : inTimeOrder) {
            if (Objects.equals(load.getFile(), latest.get(load.getName()))) {
                kept.putIfAbsent(List.of(load.getFile(), load.getPart()), load.getId());
            }
        }
        Set<Integer> ids = new HashSet<>(kept.values());
        // A load that held only a file's new rows now has to hold them all.
        return Ledgers.replace(
                Ledgers.without(added.build(), load -> !ids.contains(load.getId())),
                load -> load.hasContinues()
                        ? load.toBuilder().clearContinues().clearReading().build()
                        : load);
    }

    /**
     * The increments stay, as history. Where absence from a delivery closes a member, each is made the whole table of
     * its time, or every member that an increment did not mention would be closed.
     */
    static SourceLedger toFull(Model model, Source source, SourceLedger ledger, IdAllocator ids) {
        SourceLedger.Builder full = ledger.toBuilder().clearCopies();
        boolean closes = model.dimensions().stream()
                .anyMatch(dimension -> dimension instanceof SourcedDimension sourced
                        && sourced.closeOnDelete()
                        && sourced.source().equals(source.name()));
        if (closes) {
            full.clearDeliveries();
            List<Load> soFar = new ArrayList<>();
            for (Delivery delivery : ledger.getDeliveriesList().stream()
                    .sorted(Ledgers.IN_TIME_ORDER)
                    .toList()) {
                soFar.addAll(delivery.getLoadsList());
                full.addDeliveries(ids.delivery(delivery.getAsOf(), soFar));
            }
        }
        return full.build();
    }
}

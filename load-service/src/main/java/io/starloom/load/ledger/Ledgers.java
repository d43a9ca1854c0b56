package io.starloom.load.ledger;

import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.SourceLedger;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Questions about ledgers, and edits that keep their rules. */
public final class Ledgers {
    static final Comparator<Delivery> IN_TIME_ORDER =
            Comparator.comparing(Ledgers::time).thenComparing(Delivery::getId);

    private Ledgers() {}

    /** Those of the model's sources, then the retired ones. */
    public static List<SourceLedger> all(Manifest manifest) {
        return Stream.concat(manifest.getSourcesList().stream(), manifest.getRetiredList().stream())
                .toList();
    }

    /** In the order of reading. */
    public static List<Load> loads(SourceLedger ledger) {
        return ledger.getDeliveriesList().stream()
                .flatMap(delivery -> delivery.getLoadsList().stream())
                .toList();
    }

    /** The loads whose rows make the source's table now. */
    public static List<Load> inForce(SourceLedger ledger) {
        return ledger.getIncremental()
                ? loads(ledger)
                : ledger.getDeliveriesList().stream()
                        .max(IN_TIME_ORDER)
                        .map(Delivery::getLoadsList)
                        .orElse(List.of());
    }

    static LocalDateTime time(Delivery delivery) {
        return LocalDateTime.parse(delivery.getAsOf());
    }

    /** Whether two loads are one file, or states of it, read for the same part. */
    static boolean sameName(Load one, Load other) {
        return one.getName().equals(other.getName()) && one.getPart().equals(other.getPart());
    }

    public static SourceLedger replace(SourceLedger ledger, UnaryOperator<Load> change) {
        SourceLedger.Builder changed = ledger.toBuilder();
        for (Delivery.Builder delivery : changed.getDeliveriesBuilderList()) {
            List<Load> loads = delivery.getLoadsList().stream().map(change).toList();
            delivery.clearLoads().addAllLoads(loads);
        }
        return changed.build();
    }

    /** A delivery goes with its last load. */
    static SourceLedger without(SourceLedger ledger, Predicate<Load> removed) {
        SourceLedger.Builder rest = ledger.toBuilder().clearDeliveries();
        for (Delivery delivery : ledger.getDeliveriesList()) {
            List<Load> kept =
                    delivery.getLoadsList().stream().filter(removed.negate()).toList();
            if (!kept.isEmpty() || delivery.getLoadsCount() == 0) {
                rest.addDeliveries(delivery.toBuilder().clearLoads().addAllLoads(kept));
            }
        }
        return rest.build();
    }

    /** All of the manifest that its tables follow from. Two manifests that agree in it are one release. */
    public static Manifest substance(Manifest manifest) {
        Manifest.Builder substance = manifest.toBuilder().clearWarehouse();
        for (SourceLedger.Builder ledger : substance.getSourcesBuilderList()) {
            for (Delivery.Builder delivery : ledger.clearCopies().getDeliveriesBuilderList()) {
                delivery.clearSeenAgain()
                        .getLoadsBuilderList()
                        .forEach(load -> load.setBatch(substance(load.getBatch())));
            }
        }
        return substance.build();
    }

    /** The batch, whichever reader last found it right. */
    public static Batch substance(Batch batch) {
        return batch.toBuilder().clearReaderVersion().build();
    }
}

package io.starloom.load.ledger;

import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A full source's deliveries in time, among which a new one may land anywhere. */
final class DeliveryTimeline {
    static final int MOST_SIGHTINGS = 1_000;

    private final SourceLedger ledger;
    private final IdAllocator ids;

    DeliveryTimeline(SourceLedger ledger, IdAllocator ids) {
        this.ledger = ledger;
        this.ids = ids;
    }

    /** Whether two lists of loads give the same rows, whatever their files are called. */
    static boolean same(List<Load> one, List<Load> other) {
        Function<Load, Load> content = load -> load.toBuilder()
                .clearId()
                .clearName()
                .clearBatch()
                .clearReading()
                .build();
        return one.stream()
                .map(content)
                .toList()
                .equals(other.stream().map(content).toList());
    }

    /** The delivery that was the table at this time. */
    Optional<Delivery> at(String asOf) {
        LocalDateTime time = LocalDateTime.parse(asOf);
        return ledger.getDeliveriesList().stream()
                .filter(delivery -> !Ledgers.time(delivery).isAfter(time))
                .max(Ledgers.IN_TIME_ORDER);
    }

    /** The ledger once it is known that the table was these loads at this time. */
    SourceLedger add(String asOf, List<Load> loads) {
        SourceLedger.Builder extended = ledger.toBuilder();
        Optional<Delivery> predecessor = at(asOf);
        if (predecessor.isEmpty()) {
            return extended.addDeliveries(ids.delivery(asOf, loads)).build();
        }
        Delivery before = predecessor.get();
        Delivery.Builder amended = extended.getDeliveriesBuilder(
                        ledger.getDeliveriesList().indexOf(before))
                .clearSeenAgain();
        // As AsOf spells times, the order of the texts is that of the times.
        TreeSet<String> sightings = new TreeSet<>(before.getSeenAgainList());
        if (same(before.getLoadsList(), loads)) {
            sightings.add(asOf);
            sightings.remove(before.getAsOf());
            amended.addAllSeenAgain(thinned(new ArrayList<>(sightings)));
            return extended.build();
        }
        amended.addAllSeenAgain(sightings.headSet(asOf, false));
        extended.addDeliveries(ids.delivery(asOf, loads));
        String next = sightings.higher(asOf);
        if (next != null) {
            extended.addDeliveries(
                    ids.delivery(next, before.getLoadsList()).addAllSeenAgain(sightings.tailSet(next, false)));
        }
        return extended.build();
    }

    /** A model that refreshes would grow its manifest for ever. The sighting that leaves the smallest gap goes. */
    private static List<String> thinned(List<String> sightings) {
        if (sightings.size() > MOST_SIGHTINGS) {
            List<LocalDateTime> times =
                    sightings.stream().map(LocalDateTime::parse).toList();
            int leastTelling = Collections.min(
                    IntStream.range(1, times.size() - 1).boxed().toList(),
                    Comparator.comparing(index -> Duration.between(times.get(index - 1), times.get(index + 1))));
            sightings.remove(leastTelling);
        }
        return sightings;
    }
}

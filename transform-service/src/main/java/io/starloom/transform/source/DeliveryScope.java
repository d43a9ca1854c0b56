package io.starloom.transform.source;

import io.starloom.model.Source;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which of a source's deliveries a build works on.
 *
 * @param all every delivery of the source
 * @param staged those whose rows the build reads
 * @param reconciled those of the staged ones that the run's report counts, and that {@code max_rejects} is held to
 */
public record DeliveryScope(List<Delivery> all, List<Delivery> staged, List<Delivery> reconciled) {
    private static final Comparator<Delivery> BY_TIME = Comparator.comparing(
                    (Delivery delivery) -> LocalDateTime.parse(delivery.getAsOf()))
            .thenComparingInt(Delivery::getId);

    /** The source's ledger among these, or an empty one. */
    public static SourceLedger ledger(List<SourceLedger> ledgers, Source source) {
        return ledgers.stream()
                .filter(ledger -> ledger.getSource().equals(source.name()))
                .findFirst()
                .orElse(SourceLedger.getDefaultInstance());
    }

    static Stream<Load> loads(List<Delivery> deliveries) {
        return deliveries.stream().flatMap(delivery -> delivery.getLoadsList().stream());
    }

    /** The delivery that is a full source's table. */
    public static Optional<Delivery> latest(List<Delivery> deliveries) {
        return deliveries.stream().max(BY_TIME);
    }

    public List<Delivery> inTimeOrder() {
        return all.stream().sorted(BY_TIME).toList();
    }

    /** The ids as a list for {@code IN}, which is never empty. */
    static Stream<String> ids(List<Delivery> deliveries) {
        return deliveries.isEmpty()
                ? Stream.of("-1")
                : deliveries.stream().map(delivery -> String.valueOf(delivery.getId()));
    }
}

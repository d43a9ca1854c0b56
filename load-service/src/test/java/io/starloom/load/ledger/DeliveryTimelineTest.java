package io.starloom.load.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DeliveryTimelineTest {
    private final IdAllocator ids = new IdAllocator(ModelMemory.newBuilder());

    private SourceLedger add(SourceLedger ledger, int hour, String file) {
        String asOf = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDate.EPOCH.atStartOfDay().plusHours(hour));
        Load load =
                Load.newBuilder().setFile(FileRef.newBuilder().setHash(file)).build();
        return new DeliveryTimeline(ledger, ids).add(asOf, List.of(load));
    }

    @Test
    void inAnyOrderOfArrivalTheTableAtEachTimeIsTheLastExportOfThatTime() {
        Random random = new Random(7);
        for (int history = 0; history < 300; history++) {
            SourceLedger ledger = SourceLedger.getDefaultInstance();
            Map<Integer, String> exports = new TreeMap<>();
            for (int run = 0; run < 12; run++) {
                int hour = random.nextInt(10);
                exports.put(hour, "file" + random.nextInt(3));
                ledger = add(ledger, hour, exports.get(hour));
            }
            DeliveryTimeline timeline = new DeliveryTimeline(ledger, ids);
            exports.forEach((hour, file) -> assertThat(timeline.at("1970-01-01T0" + hour + ":00:00")
                            .orElseThrow()
                            .getLoads(0)
                            .getFile()
                            .getHash())
                    .isEqualTo(file));
        }
    }

    @Test
    void sightingsAreThinnedButKeepTheirFirstAndLast() {
        SourceLedger ledger = SourceLedger.getDefaultInstance();
        for (int hour = 0; hour <= 1_008; hour++) {
            ledger = add(ledger, hour, "file");
        }

        assertThat(ledger.getDeliveries(0).getSeenAgainList())
                .hasSize(DeliveryTimeline.MOST_SIGHTINGS)
                .startsWith("1970-01-01T01:00:00")
                .endsWith("1970-02-12T00:00:00");
    }
}

package io.starloom.load.ledger;

import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.ModelMemory;
import java.util.List;

/** Gives deliveries and loads ids that the model has never used, and notes them in its memory. */
public final class IdAllocator {
    private final ModelMemory.Builder memory;

    public IdAllocator(ModelMemory.Builder memory) {
        this.memory = memory;
    }

    /** A new delivery of these loads, which get new ids too. */
    Delivery.Builder delivery(String asOf, List<Load> loads) {
        memory.setLastDelivery(memory.getLastDelivery() + 1);
        Delivery.Builder delivery =
                Delivery.newBuilder().setId(memory.getLastDelivery()).setAsOf(asOf);
        for (Load load : loads) {
            memory.setLastLoad(memory.getLastLoad() + 1);
            delivery.addLoads(load.toBuilder().setId(memory.getLastLoad()));
        }
        return delivery;
    }
}

package io.starloom.load.catalog;

import io.starloom.rpc.load.Run;
import java.util.UUID;

/** A run as it was queued, and its row, which a later model of the same name does not share. */
public record RunHandle(String row, Run queued) {
    /** For a run that the catalog has yet to give its id. */
    public static RunHandle draft(Run.Builder run) {
        return new RunHandle(
                UUID.randomUUID().toString(), run.setQueuedAt(Timestamps.now()).build());
    }

    public String model() {
        return queued.getModel();
    }
}

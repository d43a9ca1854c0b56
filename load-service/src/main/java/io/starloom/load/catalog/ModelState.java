package io.starloom.load.catalog;

import io.starloom.rpc.release.ModelMemory;
import java.util.Optional;

/**
 * Where a model stood at one moment. A change that was worked out from it is refused once the model has moved on.
 *
 * @param yaml the saved model, which may be newer than the release's
 * @param nextRelease the number that a commit from here gives its release
 */
public record ModelState(
        String model,
        String yaml,
        String revision,
        Optional<KeptRelease> release,
        long nextRelease,
        ModelMemory memory) {}

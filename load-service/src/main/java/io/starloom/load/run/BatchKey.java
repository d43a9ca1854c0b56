package io.starloom.load.run;

import io.starloom.rpc.release.Load;
import io.starloom.rpc.store.FileRef;

/** All that a batch is made from. Loads with the same key share one. */
record BatchKey(FileRef file, FileRef continues, String reading) {
    BatchKey(Load load) {
        this(load.getFile(), load.getContinues(), load.getReading());
    }
}

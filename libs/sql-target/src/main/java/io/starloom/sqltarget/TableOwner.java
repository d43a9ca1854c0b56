package io.starloom.sqltarget;

import io.starloom.sqltarget.star.SqlNames;

/**
 * Whose tables they are.
 *
 * @param catalog the catalog's identity, which tells this model from one of the same name in another warehouse
 */
public record TableOwner(String catalog, String model) {
    /** How the stamp of any model begins. */
    static final String STAMP = "[Starloom model ";

    /** Ends the comment of each of the model's tables. */
    String stamp() {
        return STAMP + model + "]";
    }

    /** The name of the model's {@link ReleaseMarker} table. */
    String marker() {
        return SqlNames.of("starloom_release_" + model.replace('-', '_'));
    }
}

package io.starloom.sqltarget;

import io.starloom.model.Fingerprint;
import io.starloom.rpc.release.Manifest;
import java.util.HexFormat;

/** A release under the number that it has, or will have once the catalog commits it. */
public record NumberedRelease(long number, Manifest manifest) {

    /** Equal for two releases with the same model and the same table files. */
    String content() {
        StringBuilder content = new StringBuilder(manifest.getModelYaml());
        manifest.getWarehouse()
                .getTablesList()
                .forEach(table -> content.append(HexFormat.of().formatHex(table.toByteArray())));
        return Fingerprint.of(content.toString());
    }
}

package io.starloom.load.backup;

import io.starloom.filestore.FileStore;
import io.starloom.load.catalog.CatalogContents;
import io.starloom.load.catalog.NeededFile;
import io.starloom.load.release.FileInventory;
import io.starloom.load.release.ManifestStore;
import io.starloom.rpc.backup.Verification;
import io.starloom.rpc.store.FileRef;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads every file that the catalog needs, and names those that are not as they were written. */
public record StoreVerifier(CatalogContents catalog, FileStore store, ManifestStore manifests) {

    Verification verify() {
        Set<FileRef> files = needed().keySet();
        List<FileRef> unsound =
                files.stream().filter(file -> !store.verify(file)).toList();
        Verification.Builder result = Verification.newBuilder()
                .setFiles(files.size())
                .setBytes(files.stream().mapToLong(FileRef::getSize).sum());
        // Clean-up may have dropped a release meanwhile.
        Map<FileRef, String> stillNeeded = unsound.isEmpty() ? Map.of() : needed();
        stillNeeded.forEach((file, held) -> {
            if (unsound.contains(file)) {
                result.addDamageBuilder()
                        .setFile(file)
                        .setMissing(!Files.exists(store.path(file)))
                        .setHeld(held);
            }
        });
        return result.build();
    }

    /** What a damaged manifest lists is not known until it is mended. */
    private Map<FileRef, String> needed() {
        return new FileInventory(manifests)
                .of(catalog.references().stream()
                        .map(reference -> reference.manifest() && !store.verify(reference.file())
                                ? new NeededFile(reference.file(), false, "the manifest of " + reference.meaning())
                                : reference)
                        .toList());
    }
}

package io.starloom.load.backup;

import com.google.protobuf.InvalidProtocolBufferException;
import io.starloom.filestore.FileExchange;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.CatalogContents;
import io.starloom.load.catalog.Timestamps;
import io.starloom.load.release.FileInventory;
import io.starloom.load.release.ManifestStore;
import io.starloom.load.release.StoreMarkerFiles;
import io.starloom.load.run.Housekeeping;
import io.starloom.load.run.RefreshScheduler;
import io.starloom.load.run.RunQueue;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.backup.Backup;
import io.starloom.rpc.backup.CatalogCopy;
import io.starloom.rpc.backup.Restoration;
import io.starloom.rpc.load.SavedModel;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Takes backups while runs go on, and restores one. */
public record Backups(
        Catalog catalog,
        FileExchange files,
        ManifestStore manifests,
        Housekeeping housekeeping,
        RefreshScheduler scheduler) {
    private static final Duration TIME_TO_COPY = Duration.ofHours(6);

    Backup take() {
        return housekeeping.heldOffFor(() -> {
            CatalogContents.Snapshot snapshot = catalog.contents().snapshot();
            Set<FileRef> needed =
                    new FileInventory(manifests).of(snapshot.references()).keySet();
            CatalogCopy copy = CatalogCopy.newBuilder()
                    .setFormat(StoreMarkerFiles.FORMAT)
                    .addAllTables(snapshot.tables())
                    .addAllFiles(needed)
                    .build();
            FileRef file = files.publish(copy.toByteArray());
            keep(file, copy);
            return Backup.newBuilder()
                    .setInstallation(catalog.identity())
                    .setTakenAt(Timestamps.now())
                    .setCatalog(file)
                    .addAllFiles(needed)
                    .build();
        });
    }

    Restoration restore(FileRef file) throws IOException {
        CatalogCopy copy = read(file);
        return housekeeping.heldOffFor(() -> {
            if (!models().isEmpty()) {
                throw new StarloomException(
                        ErrorCode.INVALID_REQUEST,
                        "A backup is restored only into an installation with no model, and this one has "
                                + String.join(", ", models()) + ". Nothing was changed. Use a new home.");
            }
            keep(file, copy);
            List<FileRef> missing = copy.getFilesList().stream()
                    .filter(needed -> !files.local().isIntact(needed))
                    .toList();
            if (missing.isEmpty()) {
                catalog.contents().fill(copy.getTablesList());
                RunQueue.failUnfinished(catalog.runs());
                catalog.models().list().forEach(scheduler::follow);
            }
            return Restoration.newBuilder()
                    .addAllMissing(missing)
                    .addAllModels(models())
                    .build();
        });
    }

    private CatalogCopy read(FileRef file) throws IOException {
        int format = 0;
        try {
            if (files.local().isIntact(file)) {
                CatalogCopy copy = CatalogCopy.parseFrom(Files.readAllBytes(files.fetch(file)));
                format = copy.getFormat();
                if (format == StoreMarkerFiles.FORMAT) {
                    return copy;
                }
            }
        } catch (InvalidProtocolBufferException somethingElse) {
            // Refused below.
        }
        throw new StarloomException(
                ErrorCode.INVALID_REQUEST,
                format > StoreMarkerFiles.FORMAT
                        ? "The backup has format %s, and this Starloom reads format %s. Upgrade to restore it."
                                .formatted(format, StoreMarkerFiles.FORMAT)
                        : "The store has no backup's catalog with the hash " + file.getHash()
                                + ". Send that file first.");
    }

    private List<String> models() {
        return catalog.models().list().stream().map(SavedModel::getName).toList();
    }

    /** Clean-up spares the files of a leased manifest, so these become one's only table. */
    private void keep(FileRef file, CatalogCopy copy) {
        Manifest.Builder holder = Manifest.newBuilder();
        Table.Builder all = holder.getWarehouseBuilder().addTablesBuilder();
        all.addFilesBuilder().setFile(file);
        copy.getFilesList().forEach(needed -> all.addFilesBuilder().setFile(needed));
        catalog.releases().lease(manifests.write(holder.build()), TIME_TO_COPY);
    }
}

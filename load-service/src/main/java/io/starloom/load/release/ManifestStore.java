package io.starloom.load.release;

import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.ledger.Ledgers;
import io.starloom.model.CanonicalForm;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.rpc.load.LoadedFile;
import io.starloom.rpc.load.TableSize;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.InputOptionsMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads and writes the files that say what a release is. */
public final class ManifestStore {
    private final FileExchange files;

    public ManifestStore(FileStore store) {
        this.files = new SharedFolder(store);
    }

    public Manifest read(FileRef file) {
        try {
            return Manifest.parseFrom(Files.readAllBytes(files.fetch(file)));
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    /** The current release's manifest, with its fingerprints in today's form, or an empty one before the first. */
    public Manifest current(ModelState state) {
        return state.release()
                .map(release -> withCanonicalReadings(read(release.manifest())))
                .orElseGet(Manifest::getDefaultInstance);
    }

    /**
     * Starloom 1.0.0 wrote its fingerprints in another form. They can be worked out again, as a manifest's model is the
     * one that shaped the batches of its sources. That does not hold for retired sources, which stay as they are.
     */
    private static Manifest withCanonicalReadings(Manifest manifest) {
        if (manifest.getSourcesList().stream()
                .flatMap(ledger -> Ledgers.loads(ledger).stream())
                .allMatch(load -> CanonicalForm.isCanonical(load.getReading()))) {
            return manifest;
        }
        Model model = Model.parse(manifest.getModelYaml());
        Manifest.Builder upgraded = manifest.toBuilder().clearSources();
        for (SourceLedger ledger : manifest.getSourcesList()) {
            Source source = model.source(ledger.getSource());
            upgraded.addSources(Ledgers.replace(
                    ledger,
                    load -> load.toBuilder()
                            .setReading(ReadSpec.of(model, source, InputOptionsMapper.from(load.getOptions()))
                                    .fingerprint())
                            .build()));
        }
        return upgraded.build();
    }

    public FileRef write(Manifest manifest) {
        return files.publish(manifest.toByteArray());
    }

    public static List<TableSize> tableSizes(Manifest manifest) {
        return manifest.getWarehouse().getTablesList().stream()
                .map(table -> TableSize.newBuilder()
                        .setTable(table.getName())
                        .setRows(table.getFilesList().stream()
                                .mapToLong(TableFile::getRows)
                                .sum())
                        .setBytes(table.getFilesList().stream()
                                .mapToLong(part -> part.getFile().getSize())
                                .sum())
                        .build())
                .toList();
    }

    /** In the order of reading. */
    static List<LoadedFile> loadedFiles(Manifest manifest) {
        List<LoadedFile> files = new ArrayList<>();
        for (SourceLedger ledger : Ledgers.all(manifest)) {
            for (Delivery delivery : ledger.getDeliveriesList()) {
                for (Load load : delivery.getLoadsList()) {
                    files.add(LoadedFile.newBuilder()
                            .setLoad(load.getId())
                            .setSource(ledger.getSource())
                            .setName(load.getName())
                            .setFile(load.getFile())
                            .setRows(load.getBatch().getRows())
                            .setAsOf(delivery.getAsOf())
                            .build());
                }
            }
        }
        files.sort(Comparator.comparing(LoadedFile::getLoad));
        return files;
    }
}

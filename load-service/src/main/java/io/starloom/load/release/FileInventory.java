package io.starloom.load.release;

import com.google.protobuf.Message;
import io.starloom.load.catalog.NeededFile;
import io.starloom.load.ledger.Ledgers;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.store.FileRef;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds all files that some rows of the catalog need. */
public record FileInventory(ManifestStore manifests) {

    /** Each file with what it holds, by the first reference that needs it. Fails if a manifest is damaged. */
    public Map<FileRef, String> of(List<NeededFile> references) {
        Map<FileRef, String> files = new LinkedHashMap<>();
        for (NeededFile reference : references) {
            if (reference.manifest()) {
                files.putIfAbsent(reference.file(), "the manifest of " + reference.meaning());
                add(manifests.read(reference.file()), " in " + reference.meaning(), files);
            } else {
                files.putIfAbsent(reference.file(), reference.meaning());
            }
        }
        return files;
    }

    private static void add(Manifest manifest, String where, Map<FileRef, String> files) {
        for (Table table : manifest.getWarehouse().getTablesList()) {
            table.getFilesList().forEach(part -> files.putIfAbsent(part.getFile(), table.getName() + where));
        }
        Ledgers.all(manifest).stream()
                .flatMap(ledger -> Ledgers.loads(ledger).stream())
                .forEach(load -> {
                    if (load.hasFile()) {
                        files.putIfAbsent(load.getFile(), "the input " + load.getName() + where);
                    }
                    files.putIfAbsent(load.getBatch().getFile(), "the batch of " + load.getName() + where);
                });
        filesOf(manifest).forEach(file -> files.putIfAbsent(file, "working state" + where));
    }

    /** It goes by the fields' types, so that no new field can be missed. */
    private static Stream<FileRef> filesOf(Message message) {
        if (message instanceof FileRef file) {
            return Stream.of(file);
        }
        return message.getAllFields().values().stream()
                .flatMap(value -> value instanceof List<?> values ? values.stream() : Stream.of(value))
                .flatMap(value -> value instanceof Message part ? filesOf(part) : Stream.empty());
    }
}

package io.starloom.load.ledger;

import io.starloom.load.input.RunLog;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Takes a loaded file out of every ledger: by its bytes, with the later states that grew from them. */
public final class ForgetOperation {
    private final Manifest manifest;
    private final Set<FileRef> files;

    private ForgetOperation(Manifest manifest, Set<FileRef> files) {
        this.manifest = manifest;
        this.files = files;
    }

    /** Fails with {@code NOT_FOUND} if the manifest has no such file. */
    public static ForgetOperation of(Manifest manifest, ForgetRequest request) {
        Set<FileRef> files = new HashSet<>();
        List<Load> loads = Ledgers.all(manifest).stream()
                .flatMap(ledger -> Ledgers.loads(ledger).stream())
                .sorted(Comparator.comparing(Load::getId))
                .toList();
        for (Load load : loads) {
            boolean named = load.getName().equals(request.getName())
                    && load.getFile().getHash().startsWith(request.getHash());
            if (named || files.contains(load.getContinues())) {
                files.add(load.getFile());
            }
        }
        if (files.isEmpty()) {
            throw new StarloomException(
                    ErrorCode.NOT_FOUND,
                    "The current release has no file \"%s\"%s. %s"
                            .formatted(
                                    request.getName(),
                                    request.getHash().isEmpty() ? "" : " with the hash " + request.getHash(),
                                    Names.suggest(
                                            request.getName(),
                                            loads.stream()
                                                    .map(Load::getName)
                                                    .distinct()
                                                    .toList())));
        }
        return new ForgetOperation(manifest, files);
    }

    /** The ledgers without the file, which is excluded from later runs. */
    public Manifest apply(Exclusions exclusions, RunLog log) {
        UnaryOperator<SourceLedger> forget = ledger -> apply(ledger, exclusions, log);
        return Manifest.newBuilder()
                .setModelYaml(manifest.getModelYaml())
                .addAllSources(manifest.getSourcesList().stream().map(forget).toList())
                .addAllRetired(manifest.getRetiredList().stream().map(forget).toList())
                .build();
    }

    private SourceLedger apply(SourceLedger ledger, Exclusions exclusions, RunLog log) {
        Predicate<Load> forgotten = load -> files.contains(load.getFile());
        for (Load load : Ledgers.loads(ledger).stream().filter(forgotten).toList()) {
            exclusions.forget(ledger, load);
            log.file(ledger.getSource(), load, RunFile.Outcome.REMOVED, List.of("It was forgotten."));
        }
        SourceLedger.Builder rest = Ledgers.without(ledger, forgotten).toBuilder();
        ledger.getCopiesMap().forEach((name, hash) -> {
            if (files.stream().anyMatch(file -> file.getHash().equals(hash))) {
                rest.removeCopies(name);
            }
        });
        return rest.build();
    }
}

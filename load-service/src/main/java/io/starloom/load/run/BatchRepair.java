package io.starloom.load.run;

import io.starloom.load.input.RunLog;
import io.starloom.load.ledger.Ledgers;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.BatchColumn;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.SourceLedger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Holds the batches of an earlier reader against what today's makes of their kept files, and replaces those that differ.
 *
 * <p>Bad data never makes a repair fail the run. The earlier batch then stays, the report says why, and the next run
 * tries again.
 */
final class BatchRepair {
    private static final int MOST_NAMED = 5;

    private final BiFunction<Source, Load, Batch> reader;
    private final RunLog log;

    /** Loads that share a batch are read once. Empty where today's reader refuses the file. */
    private final Map<BatchKey, Optional<Batch>> reread = new HashMap<>();

    private final Map<Integer, Replacement> replacements = new LinkedHashMap<>();

    private record Replacement(Source source, Load load) {}

    /** @param reader reads a load's file again, and gives the load's own batch if that has the same rows */
    BatchRepair(BiFunction<Source, Load, Batch> reader, RunLog log) {
        this.reader = reader;
        this.log = log;
    }

    /** The ledger with today's reader version on the batches that were right. {@link #build} replaces the others. */
    SourceLedger check(Source source, SourceLedger ledger) {
        return Ledgers.replace(
                ledger,
                load -> load.getBatch().getReaderVersion() < ReadSpec.READER_VERSION ? check(source, load) : load);
    }

    boolean isNeeded() {
        return !replacements.isEmpty();
    }

    /** What the transform makes of the ledgers once they are repaired. Empty if they need no repair, or it fails. */
    Optional<Manifest> build(Manifest ledgers, UnaryOperator<Manifest> transform) {
        if (!isNeeded()) {
            return Optional.empty();
        }
        Manifest.Builder repaired = ledgers.toBuilder().clearSources();
        ledgers.getSourcesList().forEach(ledger -> repaired.addSources(Ledgers.replace(ledger, this::replaced)));
        try {
            Manifest built = transform.apply(repaired.build());
            replacements
                    .values()
                    .forEach(each -> log.file(
                            each.source().name(),
                            each.load(),
                            RunFile.Outcome.READ_AGAIN,
                            each.load().getBatch().getNotesList()));
            log.note(
                    "An earlier Starloom read other values or line numbers from %s than this one does. The tables were rebuilt from the kept files."
                            .formatted(names()));
            return Optional.of(built);
        } catch (StarloomException e) {
            if (e.code().kind() != ErrorCode.Kind.INVALID) {
                throw e;
            }
            log.warn(
                    "The rows that an earlier Starloom read from %s may have wrong values or line numbers. They stay for now, as the model does not take those that this one reads: %s"
                            .formatted(names(), reason(e)));
            return Optional.empty();
        }
    }

    private Load check(Source source, Load load) {
        Batch batch = reread.computeIfAbsent(new BatchKey(load), absent -> read(source, load))
                .orElse(load.getBatch());
        Load checked = load.toBuilder().setBatch(batch).build();
        if (Ledgers.substance(batch).equals(Ledgers.substance(load.getBatch()))) {
            return checked;
        }
        replacements.put(load.getId(), new Replacement(source, checked));
        return load;
    }

    private Optional<Batch> read(Source source, Load load) {
        try {
            Batch batch = reader.apply(source, load);
            // A kept file may lack columns, so the reader would let one that it no longer finds become NULL.
            for (BatchColumn column : load.getBatch().getColumnsList()) {
                if (batch.getColumnsList().stream()
                        .noneMatch(found -> found.getKey().equals(column.getKey()))) {
                    return refused(load, "It finds no column " + column.getKey() + ".");
                }
            }
            return Optional.of(batch);
        } catch (StarloomException e) {
            if (e.code().kind() == ErrorCode.Kind.UNAVAILABLE || e.code() == ErrorCode.CANCELLED) {
                throw e;
            }
            return refused(load, reason(e));
        }
    }

    private Optional<Batch> refused(Load load, String reason) {
        log.warn(
                "The rows that an earlier Starloom read from %s may have wrong values or line numbers. They stay, as this one cannot read the kept file: %s To take them out, forget the file."
                        .formatted(load.getName(), reason));
        return Optional.empty();
    }

    private Load replaced(Load load) {
        return Optional.ofNullable(replacements.get(load.getId()))
                .map(Replacement::load)
                .orElse(load);
    }

    private String names() {
        List<String> names = replacements.values().stream()
                .map(each -> each.load().getName())
                .distinct()
                .toList();
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : names.get(0) + " and " + (names.size() - 1) + " other files";
    }

    /** The run goes on, and may well publish. */
    private static String reason(StarloomException failure) {
        return String.valueOf(failure.getMessage()).replace("Nothing was published. ", "");
    }
}

package io.starloom.load.ledger;

import io.starloom.load.input.MatchedInput;
import io.starloom.model.Input.FileInput;
import io.starloom.model.Input.OnChange;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One run's inputs of an incremental source: the files, and the ends of files, that were not loaded before. */
final class IncrementalSourceLoad {
    private final LedgerUpdate update;
    private final List<Load> added = new ArrayList<>();
    private final Map<Content, Load> loaded = new HashMap<>();
    private final Map<String, String> copies;
    private SourceLedger ledger;

    private record Content(String hash, String part) {
        Content(Load load) {
            this(load.getFile().getHash(), load.getPart());
        }
    }

    IncrementalSourceLoad(LedgerUpdate update, SourceLedger ledger) {
        this.update = update;
        this.ledger = ledger;
        this.copies = new TreeMap<>(ledger.getCopiesMap());
        Ledgers.loads(ledger).forEach(load -> loaded.put(new Content(load), load));
    }

    SourceLedger add(List<MatchedInput> inputs) {
        Map<List<String>, Load> latest = new HashMap<>();
        Ledgers.loads(ledger).forEach(load -> latest.put(List.of(load.getName(), load.getPart()), load));
        for (MatchedInput input : inputs) {
            for (Load file : input.files()) {
                Optional<Load> earlier = Optional.ofNullable(latest.get(List.of(file.getName(), file.getPart())));
                if (input.selector().input() instanceof FileInput files) {
                    consider(file, earlier, files.onChange());
                } else {
                    // A pull holds only new rows, even where its bytes are those of an earlier one.
                    added.add(update.reader().apply(file));
                }
            }
        }
        SourceLedger.Builder extended = ledger.toBuilder().clearCopies().putAllCopies(copies);
        return (added.isEmpty() ? extended : extended.addDeliveries(update.ids().delivery(update.asOf(), added)))
                .build();
    }

    /** @param earlier the last state that was loaded under the file's name */
    private void consider(Load file, Optional<Load> earlier, OnChange onChange) {
        String hash = file.getFile().getHash();
        Optional<String> copied = Optional.ofNullable(ledger.getCopiesMap().get(file.getName()));
        if (copied.or(() -> earlier.map(load -> load.getFile().getHash())).equals(Optional.of(hash))
                && (loaded.containsKey(new Content(file)) || !hasBytes(hash))) {
            return;
        }
        if (update.passesOver(file)) {
            return;
        }
        Load twin = loaded.get(new Content(file));
        if (twin != null) {
            copies.put(file.getName(), hash);
            update.tell(file, RunFile.Outcome.PASSED_OVER, "Its bytes were loaded before, as " + twin.getName() + ".");
            if (!twin.getName().equals(file.getName())) {
                update.warnOfCopy(twin, file, "It is incremental, so it loads those rows only once.");
            }
            return;
        }
        // A key sorts out the rows that a file repeats, so such a source takes the whole file.
        boolean byKey = !update.source().key().isEmpty() && onChange != OnChange.REPLACE;
        Optional<Load> start = copied.map(bytes -> loaded.get(new Content(bytes, file.getPart())))
                .or(() -> earlier);
        Load load = byKey || start.isEmpty()
                ? update.reader().apply(file)
                : growth(file, start.get()).orElseGet(() -> changed(file, earlier.isPresent(), onChange));
        copies.remove(file.getName());
        loaded.put(new Content(load), load);
        added.add(load);
    }

    /** For any part. A copy's bytes are gone where its original was replaced, and it stays out all the same. */
    private boolean hasBytes(String hash) {
        return loaded.keySet().stream().anyMatch(content -> content.hash().equals(hash));
    }

    private Optional<Load> growth(Load file, Load start) {
        try {
            return Optional.of(update.reader()
                    .apply(file.toBuilder().setContinues(start.getFile()).build()));
        } catch (StarloomException e) {
            if (e.code() != ErrorCode.FILE_CHANGED) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private Load changed(Load file, boolean wasLoaded, OnChange onChange) {
        if (wasLoaded && onChange == OnChange.FAIL) {
            throw new StarloomException(
                    ErrorCode.FILE_CHANGED,
                    ("%s was loaded into the source \"%s\" before, and has changed in more than new rows at its end."
                                    + " Nothing was published. Set on_change: replace on its input to drop the earlier"
                                    + " rows, or on_change: append to keep them.")
                            .formatted(file.getName(), update.source().name()));
        }
        if (wasLoaded && onChange == OnChange.REPLACE) {
            ledger = Ledgers.without(ledger, load -> Ledgers.sameName(load, file));
            loaded.values().removeIf(load -> Ledgers.sameName(load, file));
            update.tell(file, RunFile.Outcome.REMOVED, "The file changed, and its new rows replace the earlier ones.");
        }
        return update.reader().apply(file);
    }
}

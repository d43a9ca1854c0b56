package io.starloom.load.pull;

import io.starloom.load.input.InputSelector;
import io.starloom.load.ledger.Ledgers;
import io.starloom.model.Source;
import io.starloom.rpc.database.PulledFile;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import java.util.List;
import java.util.stream.Stream;

/** What a source's ledger holds of each of its database inputs. */
final class EarlierPulls {
    private final Source source;
    private final List<InputSelector> inputs;
    private final List<Load> pulls;

    EarlierPulls(Source source, SourceLedger ledger) {
        this.source = source;
        this.inputs = InputSelector.of(source);
        this.pulls = Ledgers.loads(ledger).stream().filter(Load::hasPull).toList();
    }

    /** In the order of reading. */
    List<PulledFile> of(int index) {
        List<Load> own = pulls.stream().filter(inputs.get(index)::matches).toList();
        return Stream.concat(
                        inherited(own).map(load -> PulledFile.newBuilder().setFile(load.getFile())),
                        own.stream()
                                .map(load -> PulledFile.newBuilder()
                                        .setFile(load.getFile())
                                        .setPull(load.getPull())))
                .map(PulledFile.Builder::build)
                .toList();
    }

    /**
     * An input that came after another was removed may be that one, rewritten. With no key to sort them out, its rows
     * would then be counted twice. So it is shown the other's rows, though not the position of the other's cursor.
     */
    private Stream<Load> inherited(List<Load> own) {
        if (!source.incremental() || !source.key().isEmpty()) {
            return Stream.empty();
        }
        return pulls.stream()
                .filter(load -> inputs.stream().noneMatch(input -> input.matches(load)))
                .filter(orphan -> own.stream().allMatch(load -> load.getId() > orphan.getId()));
    }
}

package io.starloom.load.ledger;

import io.starloom.load.input.MatchedInput;
import io.starloom.load.input.RunLog;
import io.starloom.model.Source;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What one run has at hand to extend one source's ledger.
 *
 * @param reader gives a load its batch, or fails as the extract service does
 */
public record LedgerUpdate(
        Source source, String asOf, UnaryOperator<Load> reader, Exclusions exclusions, IdAllocator ids, RunLog log) {

    /** The ledger with what is new among these files. */
    public SourceLedger extend(SourceLedger ledger, List<MatchedInput> inputs) {
        exclusions.liftChanged(
                source, inputs.stream().flatMap(input -> input.files().stream()).toList());
        return source.incremental()
                ? new IncrementalSourceLoad(this, ledger).add(inputs)
                : new FullSourceLoad(this, ledger).add(inputs);
    }

    /** Whether the file is to be passed over, which a database's rows never are. If so, the run's report says why. */
    boolean passesOver(Load file) {
        Optional<String> reason = file.hasPull() ? Optional.empty() : exclusions.reason(source, file.getFile());
        reason.ifPresent(why -> tell(file, RunFile.Outcome.PASSED_OVER, why));
        return reason.isPresent();
    }

    void warnOfCopy(Load original, Load copy, String consequence) {
        log.warn("%s and %s have the same bytes, and both belong to the source \"%s\". %s"
                .formatted(original.getName(), copy.getName(), source.name(), consequence));
    }

    void tell(Load file, RunFile.Outcome outcome, String why) {
        log.file(source.name(), file, outcome, List.of(why));
    }
}

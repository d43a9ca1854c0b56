package io.starloom.load.catalog;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.transform.Conflicts;
import io.starloom.rpc.transform.SourceAccount;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;

@Entity
@Table(name = "runs")
class RunRow extends CatalogRow {
    String model = "";
    long number;
    boolean ended;
    boolean hasRejects;
    byte[] details = {};

    static Optional<RunRow> lookUp(String model, long number) {
        return find("model = ?1 and number = ?2", model, number).firstResultOptional();
    }

    /** Fails where the run went with its model. */
    static RunRow of(RunHandle handle) {
        return RunRow.<RunRow>findByIdOptional(handle.row())
                .orElseThrow(() -> new StarloomException(ErrorCode.MODEL_NOT_FOUND, "The model was deleted."));
    }

    static List<RunRow> newest(String model, int limit) {
        return find("model = ?1 order by number desc", model).page(0, limit).list();
    }

    Run run() {
        return decode(Run.parser(), details);
    }

    void record(Run run) {
        details = run.toBuilder().setId(number).build().toByteArray();
        ended = !run.getEndedAt().isEmpty();
        hasRejects = run.getReport().getSourcesList().stream().anyMatch(SourceAccount::hasRejects);
    }

    /** Records this unless the run has ended. A refresh that only repeats the one before takes its place. */
    Run moveTo(Run outcome) {
        if (!ended) {
            record(outcome);
            lookUp(model, number - 1)
                    .filter(before -> ended && isIdleRefresh(outcome) && before.endedLike(outcome))
                    .ifPresent(RunRow::delete);
        }
        return run();
    }

    private boolean endedLike(Run other) {
        Run run = run();
        return ended && isIdleRefresh(run) && run.getError().equals(other.getError());
    }

    private static boolean isIdleRefresh(Run run) {
        return run.getTrigger() == Run.Trigger.REFRESH && !run.getPublished();
    }

    /** Drops what the report quotes from the rows of files. */
    void dropSamples() {
        Run.Builder run = run().toBuilder();
        if (run.hasReport()) {
            run.getReportBuilder().getSourcesBuilderList().forEach(SourceAccount.Builder::clearRejects);
            run.getReportBuilder().getConflictsBuilderList().forEach(Conflicts.Builder::clearExamples);
            record(run.build());
        }
    }
}

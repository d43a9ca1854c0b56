package io.starloom.load.catalog;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import java.util.List;
import java.util.function.UnaryOperator;

/** The record of runs. A run's first outcome is its last. */
public final class RunCatalog {
    private final Transactions transactions;

    RunCatalog(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Gives the run the model's next id. */
    public RunHandle queue(RunHandle draft) {
        Run run = draft.queued();
        return transactions.write(run.getModel(), owner -> {
            owner.lastRun += 1;
            RunRow row = new RunRow();
            row.id = draft.row();
            row.model = owner.name;
            row.number = owner.lastRun;
            row.record(run);
            row.persist();
            return new RunHandle(row.id, row.run());
        });
    }

    /** Records that the run is under way, or has ended. Gives what stands, which may be an earlier outcome. */
    public Run update(RunHandle handle, Run run) {
        return transactions.write(handle.model(), owner -> RunRow.of(handle).moveTo(run));
    }

    /** Records the notes and stage times of a run that went on after its commit. */
    public Run amend(RunHandle handle, Run later) {
        return transactions.write(handle.model(), owner -> {
            RunRow row = RunRow.of(handle);
            row.record(row.run().toBuilder()
                    .clearNotes()
                    .addAllNotes(later.getNotesList())
                    .clearStages()
                    .addAllStages(later.getStagesList())
                    .setEndedAt(later.getEndedAt())
                    .build());
            return row.run();
        });
    }

    /** Ends a run that another process has, or had. That process then cannot publish it. */
    public Run abandon(String model, long id, UnaryOperator<Run> outcome) {
        return transactions.write(model, owner -> {
            RunRow row = numbered(model, id);
            return row.moveTo(outcome.apply(row.run()));
        });
    }

    public Run get(String model, long id) {
        return transactions.read(() -> numbered(ModelRow.named(model).name, id).run());
    }

    /** Newest first. */
    public List<Run> list(String model, int limit) {
        return transactions.read(() -> runs(RunRow.newest(ModelRow.named(model).name, limit)));
    }

    /** Every model's runs that are queued or running. */
    public List<Run> unfinished() {
        return transactions.read(() -> runs(RunRow.list("ended", false)));
    }

    private static List<Run> runs(List<RunRow> rows) {
        return rows.stream().map(RunRow::run).toList();
    }

    private static RunRow numbered(String model, long id) {
        return RunRow.lookUp(model, id)
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.NOT_FOUND, "The model \"" + model + "\" has no run " + id + "."));
    }
}

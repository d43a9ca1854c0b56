package io.starloom.load.run;

import io.starloom.load.catalog.RunCatalog;
import io.starloom.load.catalog.RunHandle;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** This process's runs, from when they are queued until the catalog has their outcome. */
public final class ActiveRuns {
    private static final System.Logger LOG = System.getLogger(ActiveRuns.class.getName());

    private final RunCatalog catalog;
    private final List<ActiveRun> runs = new CopyOnWriteArrayList<>();
    private final List<Consumer<Run>> listeners = new CopyOnWriteArrayList<>();

    public ActiveRuns(RunCatalog catalog) {
        this.catalog = catalog;
    }

    /** The listener hears of each run once, before those who wait for it. */
    void onEnd(Consumer<Run> listener) {
        listeners.add(listener);
    }

    ActiveRun add(RunTask task) {
        RunHandle draft = RunHandle.draft(Run.newBuilder()
                .setModel(task.request().getModel())
                .setTrigger(task.trigger())
                .setAsOf(task.request().getAsOf()));
        try {
            ActiveRun run = new ActiveRun(catalog.queue(draft), task);
            runs.add(run);
            return run;
        } catch (StarloomException e) {
            if (e.code().kind() == ErrorCode.Kind.UNAVAILABLE) {
                // The catalog may have the run all the same, and nothing would ever start it.
                ActiveRun lost = new ActiveRun(draft, task);
                lost.end(lost.failed(e));
                runs.add(lost);
            }
            throw e;
        }
    }

    List<ActiveRun> all() {
        return List.copyOf(runs);
    }

    List<ActiveRun> of(String model) {
        return runs.stream().filter(run -> run.handle().model().equals(model)).toList();
    }

    Optional<ActiveRun> find(String model, long id) {
        return of(model).stream()
                .filter(run -> run.handle().queued().getId() == id)
                .findFirst();
    }

    /** The catalog's run, with its progress if it is this process's. */
    public Run live(Run recorded) {
        return find(recorded.getModel(), recorded.getId())
                .map(ActiveRun::snapshot)
                .orElse(recorded);
    }

    /** Ends a run with the outcome that the catalog has. */
    void ended(ActiveRun run, Run recorded) {
        runs.remove(run);
        announce(run, recorded);
    }

    /**
     * Ends a run with this outcome, unless the catalog has one, as it does after a commit that only seemed to fail.
     * While the catalog cannot be written, the outcome is known here alone.
     */
    void end(ActiveRun run, Run outcome) {
        try {
            ended(run, catalog.update(run.handle(), outcome));
        } catch (StarloomException e) {
            if (e.code() == ErrorCode.MODEL_NOT_FOUND) {
                ended(run, outcome);
            } else {
                LOG.log(System.Logger.Level.DEBUG, "A run's outcome is not recorded yet", e);
                announce(run, outcome);
            }
        }
    }

    private void announce(ActiveRun run, Run outcome) {
        if (!run.hasEnded()) {
            String state = outcome.getState()
                    + (outcome.hasError() ? " with " + outcome.getError().getCode() : "");
            run.context()
                    .run(() -> LOG.log(
                            System.Logger.Level.INFO,
                            "Run " + outcome.getId() + " of " + outcome.getModel() + " ended " + state));
            listeners.forEach(listener -> listener.accept(outcome));
        }
        run.end(outcome);
    }

    /** Tries to record the outcomes that are known here alone, and says whether none is left. */
    boolean settle() {
        for (ActiveRun run : runs) {
            if (run.hasEnded()) {
                end(run, run.snapshot());
                if (runs.contains(run)) {
                    return false;
                }
            }
        }
        return true;
    }
}

package io.starloom.load.run;

import io.grpc.Context;
import io.starloom.hosting.telemetry.RunLabel;
import io.starloom.hosting.telemetry.Traces;
import io.starloom.load.catalog.RunHandle;
import io.starloom.load.catalog.Timestamps;
import io.starloom.load.input.RunLog;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.load.RunProgress;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.Failure;
import io.starloom.rpc.wire.Errors;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A run of this process that the catalog does not have as ended: its progress, its report so far, and its stop. */
final class ActiveRun implements RunLog {
    private final RunHandle handle;
    private final RunTask task;
    private final Run.Builder run;
    private final CountDownLatch ended = new CountDownLatch(1);

    private final Context labelled;

    // The calls to other services end with it. Interrupting the thread would close H2's file.
    private final Context.CancellableContext calls;

    /** Work that may fail on a file. */
    interface Stage<T> {
        T work() throws IOException;
    }

    ActiveRun(RunHandle handle, RunTask task) {
        this.handle = handle;
        this.task = task;
        this.run = handle.queued().toBuilder();
        this.labelled = new RunLabel(handle.model(), handle.queued().getId()).detach();
        this.calls = labelled.withCancellation();
    }

    /** In it, logs and spans name this run, and belong to the trace of the request that started it. */
    Context context() {
        return labelled;
    }

    RunHandle handle() {
        return handle;
    }

    RunTask task() {
        return task;
    }

    synchronized Run snapshot() {
        return run.build();
    }

    /** Takes a queued run for the caller alone to end. False if someone else has. */
    synchronized boolean take() {
        boolean queued = run.getState() == Run.State.QUEUED;
        if (queued) {
            run.setState(Run.State.RUNNING);
        }
        return queued;
    }

    synchronized Run begin() {
        return run.setStartedAt(Timestamps.now()).build();
    }

    /** Starts the report, again if an attempt came before. */
    synchronized void attempt(String asOf) {
        run.setAsOf(asOf)
                .clearFiles()
                .clearNotes()
                .clearWarnings()
                .clearUnmatchedUploads()
                .clearReport()
                .clearStages();
    }

    <T> T stage(String name, Stage<T> stage) {
        synchronized (this) {
            run.setProgress(RunProgress.newBuilder().setStage(name));
        }
        checkCancelled();
        long start = System.nanoTime();
        try {
            return Traces.within(calls, name, () -> {
                try {
                    return stage.work();
                } catch (IOException e) {
                    throw StarloomException.of(e);
                }
            });
        } finally {
            synchronized (this) {
                run.addStagesBuilder()
                        .setStage(name)
                        .setMillis(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            }
        }
    }

    @Override
    public synchronized void working(String step, int done, int total) {
        checkCancelled();
        run.getProgressBuilder().setStep(step).setDone(done).setTotal(total);
    }

    @Override
    public synchronized void note(String sentence) {
        run.addNotes(sentence);
    }

    @Override
    public synchronized void warn(String sentence) {
        if (!run.getWarningsList().contains(sentence)) {
            run.addNotes(sentence).addWarnings(sentence);
        }
    }

    synchronized void unmatched(List<String> uploads) {
        run.addAllUnmatchedUploads(uploads);
        if (!uploads.isEmpty()) {
            String message = uploads.size() == 1
                    ? "No input matches the upload %s, so it was not read. Give a source an input that matches it, or remove it."
                    : "No input matches the uploads %s, so they were not read. Give a source an input that matches them, or remove them.";
            warn(message.formatted(String.join(", ", uploads)));
        }
    }

    @Override
    public synchronized void file(String source, Load load, RunFile.Outcome outcome, List<String> notes) {
        run.addFilesBuilder()
                .setSource(source)
                .setName(load.getName())
                .setOutcome(outcome)
                .setRows(load.getBatch().getRows())
                .addAllNotes(notes);
    }

    synchronized void report(BuildReport report) {
        run.setReport(report);
    }

    void cancel(StarloomException reason) {
        calls.cancel(reason);
    }

    void checkCancelled() {
        if (calls.cancellationCause() instanceof StarloomException reason) {
            throw reason;
        }
    }

    /** The run as it is recorded if it succeeds now. */
    Run succeeded() {
        return snapshot().toBuilder()
                .setState(Run.State.SUCCEEDED)
                .setEndedAt(Timestamps.now())
                .clearProgress()
                .build();
    }

    /** The run as it is recorded after this failure. What fails after a cancel has failed because of it. */
    Run failed(Throwable failure) {
        return failed(snapshot(), Errors.from(Objects.requireNonNullElse(calls.cancellationCause(), failure)));
    }

    static Run failed(Run run, StarloomException error) {
        return run.toBuilder()
                .setState(error.code() == ErrorCode.CANCELLED ? Run.State.CANCELLED : Run.State.FAILED)
                .setEndedAt(Timestamps.now())
                .setError(Failure.newBuilder().setCode(error.code().name()).setMessage(error.getMessage()))
                .clearProgress()
                .build();
    }

    synchronized void end(Run outcome) {
        run.clear().mergeFrom(outcome);
        ended.countDown();
    }

    boolean hasEnded() {
        return ended.getCount() == 0;
    }

    /** The run once it has ended, or as it is after this long. */
    Run await(Duration patience) throws InterruptedException {
        ended.await(patience.toMillis(), TimeUnit.MILLISECONDS);
        return snapshot();
    }
}

package io.starloom.load.run;

import io.grpc.stub.StreamObserver;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.ledger.AsOf;
import io.starloom.model.Model;
import io.starloom.rpc.load.GetRunRequest;
import io.starloom.rpc.load.ListRunsRequest;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunList;
import io.starloom.rpc.load.RunRef;
import io.starloom.rpc.load.RunsGrpc;
import io.starloom.rpc.load.StartRunRequest;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.Calls;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;

/** Serves {@code Runs}. */
public final class RunsService extends RunsGrpc.RunsImplBase {
    private static final int USUAL_LIST = 50;
    private static final int LONGEST_LIST = 1_000;
    private static final int LONGEST_WAIT_MILLIS = 30_000;
    private static final int OTHER_PROCESS_WAIT_MILLIS = 250;

    private final Catalog catalog;
    private final ActiveRuns active;
    private final RunQueue queue;
    private final RejectsExport rejects;

    public RunsService(Catalog catalog, ActiveRuns active, RunQueue queue, RejectsExport rejects) {
        this.catalog = catalog;
        this.active = active;
        this.queue = queue;
        this.rejects = rejects;
    }

    @Override
    public void startRun(StartRunRequest request, StreamObserver<Run> caller) {
        Calls.answer(
                caller, () -> queue.submit(RunTask.load(request.getAsOf().isEmpty() ? request : checked(request))));
    }

    private StartRunRequest checked(StartRunRequest request) {
        ZoneId zone =
                Model.parse(catalog.models().state(request.getModel()).yaml()).timezone();
        return request.toBuilder()
                .setAsOf(AsOf.parse(request.getAsOf(), zone, Instant.now()))
                .build();
    }

    @Override
    public void getRun(GetRunRequest request, StreamObserver<Run> caller) {
        int wait = Math.min(Math.max(request.getWaitMillis(), 0), LONGEST_WAIT_MILLIS);
        Calls.answer(caller, () -> get(request.getModel(), request.getId(), wait));
    }

    private Run get(String model, long id, int waitMillis) throws InterruptedException {
        active.settle();
        Optional<ActiveRun> local = active.find(model, id);
        if (local.isPresent()) {
            return local.get().await(Duration.ofMillis(waitMillis));
        }
        Run run = catalog.runs().get(model, id);
        if (run.getEndedAt().isEmpty()) {
            // Another process has the run, and a caller that asked to wait would ask again at once.
            Thread.sleep(Math.min(waitMillis, OTHER_PROCESS_WAIT_MILLIS));
        }
        return run;
    }

    @Override
    public void listRuns(ListRunsRequest request, StreamObserver<RunList> caller) {
        int limit = request.getLimit() > 0 ? Math.min(request.getLimit(), LONGEST_LIST) : USUAL_LIST;
        active.settle();
        Calls.answer(
                caller,
                () -> RunList.newBuilder()
                        .addAllRuns(catalog.runs().list(request.getModel(), limit).stream()
                                .map(active::live)
                                .toList())
                        .build());
    }

    @Override
    public void cancelRun(RunRef request, StreamObserver<Run> caller) {
        Calls.answer(caller, () -> queue.cancel(request.getModel(), request.getId()));
    }

    @Override
    public void exportRejects(RunRef request, StreamObserver<FileRef> caller) {
        Calls.answer(caller, () -> rejects.export(get(request.getModel(), request.getId(), 0)));
    }
}

package io.starloom.load;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.grpc.Context;
import io.grpc.stub.StreamObserver;
import io.starloom.duckdb.Duck;
import io.starloom.filestore.Scratch;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.release.Delivery;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.transform.BuildEvent;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.Progress;
import io.starloom.rpc.transform.SourceAccount;
import io.starloom.rpc.transform.TransformGrpc;
import io.starloom.rpc.wire.Calls;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes one table of the first source's rows, as text. It rejects a row with "reject", and fails on "fail". */
final class FakeTransform extends TransformGrpc.TransformImplBase {
    final List<BuildRequest> requests = new CopyOnWriteArrayList<>();

    final AtomicInteger outages = new AtomicInteger();
    private final TextFiles texts;
    private final AtomicInteger toHold = new AtomicInteger();
    private final Semaphore held = new Semaphore(0);
    private final Semaphore resumed = new Semaphore(0);
    private final Semaphore abandoned = new Semaphore(0);

    FakeTransform(TextFiles texts) {
        this.texts = texts;
    }

    /** Starts a run, and returns once its build has written its table and is waiting for {@link #resume}. */
    Run hold(Supplier<Run> start) {
        toHold.incrementAndGet();
        Run run = start.get();
        held.acquireUninterruptibly();
        return run;
    }

    void resume() {
        resumed.release();
    }

    /** Returns once the caller of a held build has left. */
    void awaitAbandoned() {
        abandoned.acquireUninterruptibly();
    }

    BuildRequest last() {
        return requests.get(requests.size() - 1);
    }

    @Override
    public void build(BuildRequest request, StreamObserver<BuildEvent> caller) {
        requests.add(request);
        Calls.answer(caller, () -> {
            if (outages.getAndDecrement() > 0) {
                throw new StarloomException(ErrorCode.UNAVAILABLE, "It is restarting.");
            }
            BuildResult result = result(request);
            caller.onNext(BuildEvent.newBuilder()
                    .setProgress(Progress.newBuilder().setStep("fact_sale").setTotal(1))
                    .build());
            if (toHold.getAndUpdate(count -> Math.max(0, count - 1)) > 0) {
                held.release();
                while (!resumed.tryAcquire(10, TimeUnit.MILLISECONDS)) {
                    if (Context.current().isCancelled()) {
                        abandoned.release();
                        throw new StarloomException(ErrorCode.CANCELLED, "The caller left.");
                    }
                }
            }
            return BuildEvent.newBuilder().setResult(result).build();
        });
    }

    private BuildResult result(BuildRequest request) {
        SourceLedger ledger = request.getSources(0);
        List<Delivery> deliveries = ledger.getIncremental()
                ? ledger.getDeliveriesList()
                : ledger.getDeliveriesList().stream()
                        .max(Comparator.comparing(Delivery::getAsOf).thenComparing(Delivery::getId))
                        .stream()
                        .toList();
        List<String> rows = deliveries.stream()
                .flatMap(delivery -> delivery.getLoadsList().stream())
                .flatMap(load -> texts.lines(load.getBatch().getFile()).stream().skip(1))
                .toList();
        BuildResult.Builder result = BuildResult.newBuilder()
                .putNextKeys("fact_sale", request.getNextKeysOrDefault("fact_sale", 1) + rows.size());
        SourceAccount.Builder account = result.getReportBuilder()
                .addSourcesBuilder()
                .setSource(ledger.getSource())
                .setRead(rows.size());
        List<String> rejected =
                rows.stream().filter(row -> row.matches(".*,(reject|fail)")).toList();
        if (!rejected.isEmpty()) {
            account.setRejected(rejected.size()).setRejects(rejects(rejected));
        }
        if (rows.stream().anyMatch(row -> row.endsWith(",fail"))) {
            result.getFailureBuilder().setCode("TOO_MANY_REJECTS").setMessage("Too many rejects.");
        } else {
            result.getWarehouseBuilder()
                    .addTablesBuilder()
                    .setName("fact_sale")
                    .addFilesBuilder()
                    .setRows(rows.size())
                    .setFile(texts.put(String.join("\n", rows)));
        }
        return result.build();
    }

    private FileRef rejects(List<String> rows) {
        String values = IntStream.range(0, rows.size())
                .mapToObj(line -> "('=a.csv', %s, 'item', %s, 'no good')"
                        .formatted(line + 2, literal(rows.get(line).replaceFirst(",\\w+$", ""))))
                .collect(joining(", "));
        try (Scratch scratch = texts.store().newScratch();
                Duck duck = Duck.open("64MB", scratch.folder(), List.of())) {
            duck.execute("COPY (FROM (VALUES %s) AS rejects (file, line, \"column\", value, reason)) TO %s"
                    .formatted(values, literal(scratch.resolve("rejects.parquet"))));
            return texts.store().adopt(scratch.resolve("rejects.parquet"));
        }
    }
}

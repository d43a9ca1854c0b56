package io.starloom.transform;

import io.grpc.stub.StreamObserver;
import io.starloom.filestore.FileExchange;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.transform.BuildEvent;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.Progress;
import io.starloom.rpc.transform.TransformGrpc;
import io.starloom.rpc.wire.Calls;
import io.starloom.transform.engine.Engine;
import java.util.function.Consumer;

/** The transform service on the wire. */
public final class TransformService extends TransformGrpc.TransformImplBase {
    private static final String UNCOMPARED =
            "The previous release could not be compared with this one, so a fact that was written anew counts all its rows as added, and the earlier ones as removed. ";

    private final Engine engine;
    private final FileExchange files;

    public TransformService(Engine engine, FileExchange files) {
        this.engine = engine;
        this.files = files;
    }

    @Override
    public void build(BuildRequest request, StreamObserver<BuildEvent> caller) {
        Consumer<Progress> progress =
                at -> caller.onNext(BuildEvent.newBuilder().setProgress(at).build());
        Calls.answer(
                caller,
                () -> BuildEvent.newBuilder().setResult(run(request, progress)).build());
    }

    /** Comparing releases only serves the report, so an old file's damage or want of memory for it stops no build. */
    private BuildResult run(BuildRequest request, Consumer<Progress> progress) {
        try {
            return new WarehouseBuild(request, engine.dialect(), true).run(engine, files, progress);
        } catch (StarloomException e) {
            if (!request.hasPrevious()
                    || (e.code() != ErrorCode.DAMAGED_STORE && e.code() != ErrorCode.LIMIT_EXCEEDED)) {
                throw e;
            }
            BuildResult.Builder result =
                    new WarehouseBuild(request, engine.dialect(), false).run(engine, files, progress).toBuilder();
            result.getReportBuilder().addNotes(UNCOMPARED + e.getMessage());
            return result.build();
        }
    }
}

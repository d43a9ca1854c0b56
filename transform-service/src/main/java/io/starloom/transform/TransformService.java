package io.starloom.transform;

import io.grpc.stub.StreamObserver;
import io.starloom.filestore.FileExchange;
import io.starloom.rpc.transform.BuildEvent;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.TransformGrpc;
import io.starloom.rpc.wire.Calls;
import io.starloom.transform.engine.Engine;

/** The transform service on the wire. */
public final class TransformService extends TransformGrpc.TransformImplBase {
    private final Engine engine;
    private final FileExchange files;

    public TransformService(Engine engine, FileExchange files) {
        this.engine = engine;
        this.files = files;
    }

    @Override
    public void build(BuildRequest request, StreamObserver<BuildEvent> caller) {
        Calls.answer(caller, () -> {
            BuildResult result = new Build(request, engine.dialect())
                    .run(
                            engine,
                            files,
                            progress -> caller.onNext(BuildEvent.newBuilder()
                                    .setProgress(progress)
                                    .build()));
            return BuildEvent.newBuilder().setResult(result).build();
        });
    }
}

package io.starloom.load.run;

import io.grpc.Channel;
import io.grpc.StatusRuntimeException;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.database.OperationalDatabasesGrpc;
import io.starloom.rpc.database.PullRequest;
import io.starloom.rpc.database.PullResponse;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.ExtractGrpc;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.Progress;
import io.starloom.rpc.transform.TransformGrpc;
import io.starloom.rpc.wire.Errors;
import java.time.Duration;
import java.util.function.Consumer;

/** The calls that a run makes to the extract and transform services. */
public record WorkerServices(Channel extract, Channel transform, Duration deadline) {

    public Batch read(ReadFileRequest request) {
        try {
            return ExtractGrpc.newBlockingStub(extract)
                    .withDeadlineAfter(deadline)
                    .readFile(request);
        } catch (StatusRuntimeException e) {
            throw Errors.from(e);
        }
    }

    PullResponse pull(PullRequest request) {
        try {
            return OperationalDatabasesGrpc.newBlockingStub(extract)
                    .withDeadlineAfter(deadline)
                    .pullInputs(request);
        } catch (StatusRuntimeException e) {
            throw Errors.from(e);
        }
    }

    BuildResult build(BuildRequest request, Consumer<Progress> progress) {
        BuildResult.Builder result = BuildResult.newBuilder();
        try {
            TransformGrpc.newBlockingStub(transform)
                    .withDeadlineAfter(deadline)
                    .build(request)
                    .forEachRemaining(event -> {
                        if (event.hasProgress()) {
                            progress.accept(event.getProgress());
                        }
                        result.mergeFrom(event.getResult());
                    });
        } catch (StatusRuntimeException e) {
            throw Errors.from(e);
        }
        if (!result.hasWarehouse() && !result.hasFailure()) {
            throw new StarloomException(ErrorCode.INTERNAL, "The transform service ended a build without a result.");
        }
        return result.build();
    }
}

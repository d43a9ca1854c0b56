package io.starloom.extract;

import io.grpc.stub.StreamObserver;
import io.starloom.extract.batch.BatchExtractor;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.ExtractGrpc;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.wire.Calls;
import io.starloom.rpc.wire.InputOptionsMapper;
import jakarta.inject.Singleton;

/** The gRPC face of reading files. */
@Singleton
public final class ExtractService extends ExtractGrpc.ExtractImplBase {
    private final BatchExtractor extractor;

    public ExtractService(BatchExtractor extractor) {
        this.extractor = extractor;
    }

    @Override
    public void readFile(ReadFileRequest request, StreamObserver<Batch> caller) {
        Calls.answer(caller, () -> extractor.read(request, reading(request)));
    }

    private static ReadSpec reading(ReadFileRequest request) {
        Model model = Model.parse(request.getModelYaml());
        Source source = Names.find(model.sources(), request.getSource())
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.INVALID_REQUEST, "The model has no source \"" + request.getSource() + "\"."));
        if (!request.hasInput()) {
            return ReadSpec.of(model, source, InputOptionsMapper.from(request.getOptions()));
        }
        if (request.getInput() < 0 || request.getInput() >= source.inputs().size()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "The source \"" + source.name() + "\" has no input " + request.getInput() + ".");
        }
        return ReadSpec.of(
                model, source, source.inputs().get(request.getInput()).options());
    }
}

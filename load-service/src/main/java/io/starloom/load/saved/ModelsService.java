package io.starloom.load.saved;

import io.grpc.stub.StreamObserver;
import io.starloom.rpc.load.Empty;
import io.starloom.rpc.load.ModelList;
import io.starloom.rpc.load.ModelRef;
import io.starloom.rpc.load.ModelsGrpc;
import io.starloom.rpc.load.PutUploadRequest;
import io.starloom.rpc.load.SaveModelRequest;
import io.starloom.rpc.load.SaveModelResponse;
import io.starloom.rpc.load.SavedModel;
import io.starloom.rpc.load.SourceFitList;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.load.UploadList;
import io.starloom.rpc.load.UploadRef;
import io.starloom.rpc.wire.Calls;

/** Serves {@code Models}. */
public final class ModelsService extends ModelsGrpc.ModelsImplBase {
    private final SavedModels models;
    private final UploadedFiles uploads;

    public ModelsService(SavedModels models, UploadedFiles uploads) {
        this.models = models;
        this.uploads = uploads;
    }

    @Override
    public void listModels(Empty request, StreamObserver<ModelList> caller) {
        Calls.answer(
                caller, () -> ModelList.newBuilder().addAllModels(models.list()).build());
    }

    @Override
    public void saveModel(SaveModelRequest request, StreamObserver<SaveModelResponse> caller) {
        Calls.answer(caller, () -> models.save(request.getModel(), request.getYaml(), request.getPrecondition()));
    }

    @Override
    public void getModel(ModelRef request, StreamObserver<SavedModel> caller) {
        Calls.answer(caller, () -> models.get(request.getModel()));
    }

    @Override
    public void deleteModel(ModelRef request, StreamObserver<Empty> caller) {
        Calls.answer(caller, () -> {
            models.delete(request.getModel(), request.getPrecondition());
            return Empty.getDefaultInstance();
        });
    }

    @Override
    public void listUploads(ModelRef request, StreamObserver<UploadList> caller) {
        Calls.answer(
                caller,
                () -> UploadList.newBuilder()
                        .addAllUploads(uploads.list(request.getModel()))
                        .build());
    }

    @Override
    public void putUpload(PutUploadRequest request, StreamObserver<Upload> caller) {
        Calls.answer(
                caller,
                () -> uploads.put(request.getModel(), request.getName(), request.getFile(), request.getPrecondition()));
    }

    @Override
    public void findFittingSources(UploadRef request, StreamObserver<SourceFitList> caller) {
        Calls.answer(
                caller,
                () -> SourceFitList.newBuilder()
                        .addAllFits(uploads.fittingSources(request.getModel(), request.getName()))
                        .build());
    }

    @Override
    public void removeUpload(UploadRef request, StreamObserver<Empty> caller) {
        Calls.answer(caller, () -> {
            uploads.remove(request.getModel(), request.getName(), request.getPrecondition());
            return Empty.getDefaultInstance();
        });
    }
}

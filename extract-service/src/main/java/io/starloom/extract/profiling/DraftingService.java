package io.starloom.extract.profiling;

import io.grpc.stub.StreamObserver;
import io.starloom.extract.profiling.dataset.DatasetLoader;
import io.starloom.extract.profiling.draft.ModelDrafter;
import io.starloom.rpc.profile.DraftFromDatabaseRequest;
import io.starloom.rpc.profile.DraftFromFilesRequest;
import io.starloom.rpc.profile.DraftedModel;
import io.starloom.rpc.profile.DraftingGrpc;
import io.starloom.rpc.wire.Calls;
import jakarta.inject.Singleton;

/** The gRPC face of drafts. */
@Singleton
public final class DraftingService extends DraftingGrpc.DraftingImplBase {
    private final DatasetLoader loader;

    public DraftingService(DatasetLoader loader) {
        this.loader = loader;
    }

    @Override
    public void draftFromFiles(DraftFromFilesRequest request, StreamObserver<DraftedModel> caller) {
        Calls.answer(
                caller,
                () -> loader.readWithGuesses(
                        request.getFilesList(),
                        request.getOptionsMap(),
                        files -> ModelDrafter.ofFiles(request.getModel(), files)));
    }

    @Override
    public void draftFromDatabase(DraftFromDatabaseRequest request, StreamObserver<DraftedModel> caller) {
        Calls.answer(
                caller,
                () -> loader.readDatabase(
                        request.getTables(),
                        tables -> ModelDrafter.ofDatabase(
                                request.getModel().isEmpty()
                                        ? request.getTables().getDatabase()
                                        : request.getModel(),
                                tables)));
    }
}

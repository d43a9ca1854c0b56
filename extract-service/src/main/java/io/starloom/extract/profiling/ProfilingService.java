package io.starloom.extract.profiling;

import io.grpc.stub.StreamObserver;
import io.starloom.extract.profiling.dataset.DatasetLoader;
import io.starloom.extract.profiling.report.TableProfiler;
import io.starloom.rpc.profile.DatabaseProfile;
import io.starloom.rpc.profile.DatabaseTables;
import io.starloom.rpc.profile.ProfileFileRequest;
import io.starloom.rpc.profile.ProfilingGrpc;
import io.starloom.rpc.profile.TableProfile;
import io.starloom.rpc.wire.Calls;
import jakarta.inject.Singleton;
import java.util.Set;

/** The gRPC face of profiles. */
@Singleton
public final class ProfilingService extends ProfilingGrpc.ProfilingImplBase {
    private final DatasetLoader loader;

    public ProfilingService(DatasetLoader loader) {
        this.loader = loader;
    }

    @Override
    public void profileFile(ProfileFileRequest request, StreamObserver<TableProfile> caller) {
        Calls.answer(
                caller,
                () -> loader.readUnchanged(
                        request.getFile(), request.getOptionsMap(), file -> TableProfiler.profile(file, Set.of())));
    }

    @Override
    public void profileDatabase(DatabaseTables request, StreamObserver<DatabaseProfile> caller) {
        Calls.answer(
                caller,
                () -> loader.readDatabase(request, tables -> TableProfiler.profile(request.getDatabase(), tables)));
    }
}

package io.starloom.load;

import io.grpc.ManagedChannel;
import io.starloom.rpc.backup.BackupsGrpc;
import io.starloom.rpc.load.GetRunRequest;
import io.starloom.rpc.load.HistoryGrpc;
import io.starloom.rpc.load.ModelsGrpc;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunsGrpc;
import io.starloom.rpc.load.StartRunRequest;
import io.starloom.rpc.release.ReleasesGrpc;
import io.starloom.rpc.wire.RpcServer;
import java.util.List;

/** A load service behind real gRPC, and the stubs to call it with. */
final class RunningLoadService implements AutoCloseable {
    final LoadService service;
    final ModelsGrpc.ModelsBlockingStub models;
    final RunsGrpc.RunsBlockingStub runs;
    final HistoryGrpc.HistoryBlockingStub history;
    final ReleasesGrpc.ReleasesBlockingStub releases;

    final BackupsGrpc.BackupsBlockingStub backups;
    private final RpcServer server;
    private final ManagedChannel channel;

    RunningLoadService(LoadService service) {
        this.service = service;
        server = RpcServer.start(
                "127.0.0.1",
                0,
                List.of(service.models, service.runs, service.history, service.releases, service.backups));
        channel = RpcServer.connect(server.loopbackAddress());
        models = ModelsGrpc.newBlockingStub(channel);
        runs = RunsGrpc.newBlockingStub(channel);
        history = HistoryGrpc.newBlockingStub(channel);
        releases = ReleasesGrpc.newBlockingStub(channel);
        backups = BackupsGrpc.newBlockingStub(channel);
        service.start();
    }

    Run start(String model) {
        return runs.startRun(StartRunRequest.newBuilder().setModel(model).build());
    }

    Run get(Run run, int waitMillis) {
        return runs.getRun(GetRunRequest.newBuilder()
                .setModel(run.getModel())
                .setId(run.getId())
                .setWaitMillis(waitMillis)
                .build());
    }

    Run await(Run run) {
        return get(run, 30_000);
    }

    @Override
    public void close() {
        service.close();
        channel.shutdownNow();
        server.close();
    }
}

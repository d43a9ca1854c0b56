package io.starloom.cases;

import io.grpc.BindableService;
import io.grpc.Channel;
import io.grpc.stub.StreamObserver;
import io.starloom.e2e.harness.Checkout;
import io.starloom.extract.ExtractService;
import io.starloom.extract.batch.BatchExtractor;
import io.starloom.extract.workspace.WorkspaceFactory;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.load.catalog.KeptRelease;
import io.starloom.load.run.InMemoryCatalog;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.query.answer.QueryLimits;
import io.starloom.query.answer.QueryService;
import io.starloom.query.answer.QuestionAnswerer;
import io.starloom.query.release.OpenReleases;
import io.starloom.rpc.release.ReleaseResolver;
import io.starloom.rpc.release.ReleasesGrpc;
import io.starloom.rpc.release.ResolveRequest;
import io.starloom.rpc.release.ResolveResponse;
import io.starloom.rpc.wire.Calls;
import io.starloom.rpc.wire.RpcServer;
import io.starloom.transform.TransformService;
import io.starloom.transform.engine.DuckDbEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The extract, transform and query services in this JVM, behind gRPC, with no Quarkus and no HTTP. */
public final class InProcessServices {
    private static final String MEMORY = "1GB";
    private static final Duration TIME_LIMIT = Duration.ofMinutes(5);

    private static @Nullable InProcessServices shared;

    private final Path home;
    private final FileExchange files;
    private final Map<String, InMemoryCatalog> catalogs = new ConcurrentHashMap<>();
    private final Channel services;

    private InProcessServices(Path home) {
        this.home = home;
        files = new SharedFolder(new FileStore(home));
        var fileLimits = new io.starloom.extract.workspace.ReadLimits(MEMORY, 1L << 30, 2_000, 1_000_000);
        QuestionAnswerer answers = new QuestionAnswerer(
                new ReleaseResolver(serve(new ReleaseLookup())),
                new OpenReleases(files, MEMORY, MEMORY, 8),
                new QueryLimits(TIME_LIMIT, TIME_LIMIT, 100_000, 128L << 20, 16, 64L << 20));
        services = serve(
                new ExtractService(new BatchExtractor(files, new WorkspaceFactory(files.local(), fileLimits))),
                new TransformService(new DuckDbEngine(files.local().folder(), MEMORY), files),
                new QueryService(answers));
    }

    /** A model that is not saved yet, under a name that no other has. The services end with the JVM. */
    public static synchronized InProcessModel newModel() throws IOException {
        if (shared == null) {
            shared = new InProcessServices(Checkout.scratch("in-process"));
        }
        return shared.addModel();
    }

    private InProcessModel addModel() {
        String name = "model_" + catalogs.size();
        InMemoryCatalog catalog = new InMemoryCatalog(name, home, files.local(), services);
        catalogs.put(name, catalog);
        return new InProcessModel(name, catalog, files, services);
    }

    private static Channel serve(BindableService... services) {
        return RpcServer.connect(
                RpcServer.start("127.0.0.1", 0, List.of(services)).loopbackAddress());
    }

    /** The one call that the query service makes to the load service. */
    private final class ReleaseLookup extends ReleasesGrpc.ReleasesImplBase {
        @Override
        public void resolve(ResolveRequest request, StreamObserver<ResolveResponse> caller) {
            Calls.answer(caller, () -> {
                KeptRelease release = catalogs.get(request.getModel())
                        .release(request.hasRelease() ? OptionalLong.of(request.getRelease()) : OptionalLong.empty())
                        .orElseThrow(() -> new StarloomException(ErrorCode.NO_RELEASE, "There is no such release."));
                return ResolveResponse.newBuilder()
                        .setRelease(release.number())
                        .setManifest(release.manifest())
                        .build();
            });
        }
    }
}

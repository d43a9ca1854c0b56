package io.starloom.gateway.profile;

import io.grpc.Channel;
import io.starloom.hosting.ServiceHost;
import io.starloom.rpc.profile.DatabaseTables;
import io.starloom.rpc.profile.DraftingGrpc;
import io.starloom.rpc.profile.ProfilingGrpc;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The extract service's stubs for data that has no model, each good for one call within its deadline. */
@Singleton
final class ProfilingClient {
    private static final int DEADLINE_MINUTES = 30;

    private final Channel channel;

    ProfilingClient(ServiceHost host) {
        this.channel = host.channel(ServiceHost.Service.EXTRACT);
    }

    ProfilingGrpc.ProfilingBlockingStub profiling() {
        return ProfilingGrpc.newBlockingStub(channel).withDeadlineAfter(DEADLINE_MINUTES, TimeUnit.MINUTES);
    }

    DraftingGrpc.DraftingBlockingStub drafting() {
        return DraftingGrpc.newBlockingStub(channel).withDeadlineAfter(DEADLINE_MINUTES, TimeUnit.MINUTES);
    }

    static DatabaseTables tables(String database, List<String> tables) {
        return DatabaseTables.newBuilder()
                .setDatabase(database)
                .addAllTables(tables)
                .build();
    }
}

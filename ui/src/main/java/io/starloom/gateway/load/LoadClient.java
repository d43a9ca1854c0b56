package io.starloom.gateway.load;

import io.grpc.Channel;
import io.grpc.stub.AbstractStub;
import io.starloom.hosting.ServiceHost;
import io.starloom.rpc.backup.BackupsGrpc;
import io.starloom.rpc.load.HistoryGrpc;
import io.starloom.rpc.load.ModelRef;
import io.starloom.rpc.load.ModelsGrpc;
import io.starloom.rpc.load.RunsGrpc;
import io.starloom.rpc.store.StoreGrpc;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The load service's stubs, each good for one call within its deadline. */
@Singleton
final class LoadClient {
    private static final int DEADLINE_SECONDS = 120;
    private static final Duration SLOW_DEADLINE = Duration.ofMinutes(30);

    private final Channel channel;

    LoadClient(ServiceHost host) {
        this.channel = host.channel(ServiceHost.Service.LOAD);
    }

    ModelsGrpc.ModelsBlockingStub models() {
        return timed(ModelsGrpc.newBlockingStub(channel));
    }

    RunsGrpc.RunsBlockingStub runs() {
        return timed(RunsGrpc.newBlockingStub(channel));
    }

    HistoryGrpc.HistoryBlockingStub history() {
        return timed(HistoryGrpc.newBlockingStub(channel));
    }

    /** These calls read the whole store. */
    BackupsGrpc.BackupsBlockingStub backups() {
        return BackupsGrpc.newBlockingStub(channel).withDeadlineAfter(SLOW_DEADLINE);
    }

    /** Each chunk gets a deadline of its own. */
    StoreGrpc.StoreBlockingStub store() {
        return StoreGrpc.newBlockingStub(channel);
    }

    /** For calls that may write out every row of a release. */
    HistoryGrpc.HistoryBlockingStub slowHistory() {
        return history().withDeadlineAfter(SLOW_DEADLINE);
    }

    static ModelRef named(String model) {
        return ModelRef.newBuilder().setModel(model).build();
    }

    /** Protocol buffers have the empty text where JSON has no member. */
    static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }

    private static <S extends AbstractStub<S>> S timed(S stub) {
        return stub.withDeadlineAfter(DEADLINE_SECONDS, TimeUnit.SECONDS);
    }
}

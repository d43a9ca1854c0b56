package io.starloom.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.grpc.Context;
import io.grpc.ManagedChannel;
import io.grpc.stub.StreamObserver;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.store.Chunk;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.store.Presence;
import io.starloom.rpc.store.ReadChunk;
import io.starloom.rpc.store.StoreGrpc;
import io.starloom.rpc.wire.Calls;
import io.starloom.rpc.wire.Errors;
import io.starloom.rpc.wire.RpcServer;
import io.starloom.rpc.wire.TransportSettings;
import io.starloom.testing.Certificate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who can call a service, and how much. */
class TransportSecurityTest {
    private static final String SECRET = "0123456789abcdef";
    private static final FileRef FILE = FileRef.getDefaultInstance();

    private final List<AutoCloseable> opened = new ArrayList<>();
    private final CountDownLatch reading = new CountDownLatch(1);

    /** {@code Has} says whether its call has a deadline, and {@code Read} never answers. */
    private final class Service extends StoreGrpc.StoreImplBase {
        @Override
        public void has(FileRef file, StreamObserver<Presence> caller) {
            Calls.answer(
                    caller,
                    () -> Presence.newBuilder()
                            .setPresent(Context.current().getDeadline() != null)
                            .build());
        }

        @Override
        public void read(ReadChunk request, StreamObserver<Chunk> caller) {
            reading.countDown();
        }
    }

    @AfterEach
    void close() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    @Test
    void aCallThatChoseNoDeadlineHasOne() {
        assertThat(ask(serve(Map.of()), Map.of())).isTrue();
    }

    @Test
    void onlyACallerWithTheSameSecretIsAnswered() {
        RpcServer server = serve(Map.of("secret", SECRET));

        assertThat(ask(server, Map.of("secret", SECRET + "\n"))).isTrue();
        assertThat(refusal(server, Map.of())).hasMessageContaining("starloom.host.secret");
        assertThat(refusal(server, Map.of("secret", SECRET + "0")))
                .hasMessageContaining("starloom.host.secret")
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void fiveServicesInOneProcessAnswerNoOtherProcess() {
        assertThat(refusal(serve(Map.of("peers.load", "")), Map.of())).hasMessageContaining("starloom.host.secret");
    }

    @Test
    void withTlsEachSideRefusesACertificateOfAnotherAuthority(@TempDir Path folder) throws Exception {
        Certificate ours = Certificate.in(folder.resolve("ours"));
        Certificate theirs = Certificate.in(folder.resolve("theirs"));
        RpcServer server = serve(tls(ours, ours));

        assertThat(ask(server, tls(ours, ours))).isTrue();
        for (Map<String, String> stranger : List.of(tls(theirs, ours), tls(ours, theirs), Map.<String, String>of())) {
            assertThat(refusal(server, stranger).code()).isEqualTo(ErrorCode.UNAVAILABLE);
        }
        assertThatThrownBy(() -> transport(tls(new Certificate(ours.key(), ours.certificate()), ours)))
                .hasMessageContaining("must be PEM");
    }

    @Test
    void aServiceWillNotFaceANetworkUnprotected() {
        assertThatThrownBy(() -> transport(Map.of("address", "0.0.0.0"))).hasMessageContaining("starloom.host.secret");
        assertThatThrownBy(() -> transport(Map.of("secret", "short"))).hasMessageContaining("at least 16");
        assertThat(transport(Map.of("address", "0.0.0.0", "secret", SECRET)).outgoing())
                .isNotEmpty();
    }

    @Test
    void aMethodAtItsLimitRefusesAtOnceAndLeavesTheOthersFree() throws InterruptedException {
        ManagedChannel channel = connect(serve(Map.of("concurrent-calls", "1")), Map.of());
        var unused = StoreGrpc.newFutureStub(channel).read(ReadChunk.getDefaultInstance());
        assertThat(reading.await(1, TimeUnit.MINUTES)).isTrue();

        Throwable second = catchThrowable(() -> StoreGrpc.newBlockingStub(channel)
                .withDeadlineAfter(1, TimeUnit.MINUTES)
                .read(ReadChunk.getDefaultInstance()));

        assertThat(Errors.from(second).code()).isEqualTo(ErrorCode.BUSY);
        assertThat(StoreGrpc.newBlockingStub(channel).has(FILE).getPresent()).isTrue();
    }

    private static Map<String, String> tls(Certificate own, Certificate authority) {
        return Map.of(
                "tls.certificate", own.certificate().toString(),
                "tls.key", own.key().toString(),
                "tls.authority", authority.certificate().toString());
    }

    /** Of a service that has a peer, unless the settings take it away. */
    private TransportSettings transport(Map<String, String> settings) {
        Map<String, String> all =
                new HashMap<>(Map.of("starloom.host.peers.load", "127.0.0.1:1", "starloom.host.grace", "PT0S"));
        settings.forEach((name, value) -> all.put("starloom.host." + name, value));
        all.values().remove("");
        HostConfig config = new SmallRyeConfigBuilder()
                .addDiscoveredConverters()
                .withMapping(HostConfig.class)
                .withDefaultValues(all)
                .build()
                .getConfigMapping(HostConfig.class);
        TransportSettings transport = TransportSecurity.transport(config, List.of(), List.of());
        transport.tls().ifPresent(opened::add);
        return transport;
    }

    private RpcServer serve(Map<String, String> settings) {
        RpcServer server = RpcServer.start("127.0.0.1", 0, List.of(new Service()), transport(settings));
        opened.add(server);
        return server;
    }

    private ManagedChannel connect(RpcServer server, Map<String, String> settings) {
        ManagedChannel channel = RpcServer.connect(server.loopbackAddress(), transport(settings));
        opened.add(channel::shutdownNow);
        return channel;
    }

    private boolean ask(RpcServer server, Map<String, String> settings) {
        return StoreGrpc.newBlockingStub(connect(server, settings)).has(FILE).getPresent();
    }

    private StarloomException refusal(RpcServer server, Map<String, String> settings) {
        Throwable failure = catchThrowable(() -> ask(server, settings));
        assertThat(failure).isNotNull();
        return Errors.from(failure);
    }
}

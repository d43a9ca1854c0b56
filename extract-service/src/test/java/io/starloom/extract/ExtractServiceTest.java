package io.starloom.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.BindableService;
import io.grpc.ManagedChannel;
import io.grpc.StatusRuntimeException;
import io.starloom.extract.batch.BatchExtractor;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.BatchColumn;
import io.starloom.rpc.extract.ExtractGrpc;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.wire.Errors;
import io.starloom.rpc.wire.RpcServer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ExtractServiceTest extends ReadingTestBase {
    private static final String MODEL = """
            format: 1
            name: shop
            sources:
              orders:
                inputs: [{file: a.csv}, {file: b.csv, rename: {Betrag: amount}}]
            facts:
              sale: {source: orders, attributes: [item], measures: {revenue: {sum: amount}}}
            """;

    private Batch call(ReadFileRequest.Builder request) {
        ExtractService service = new ExtractService(new BatchExtractor(files, workspaces));
        try (RpcServer server = RpcServer.start("127.0.0.1", 0, List.<BindableService>of(service))) {
            ManagedChannel channel = RpcServer.connect(server.loopbackAddress());
            try {
                return ExtractGrpc.newBlockingStub(channel)
                        .withDeadlineAfter(1, TimeUnit.MINUTES)
                        .readFile(
                                request.setModelYaml(MODEL).setSource("orders").build());
            } finally {
                channel.shutdownNow();
            }
        }
    }

    @Test
    void theNamedInputGivesTheOptions() {
        Result result = open(call(request.setInput(1).setFile(keep(utf8("Item;Betrag;Note\npen;2,5;x\n")))));

        assertThat(result.batch().getColumnsList())
                .extracting(BatchColumn::getKey)
                .containsExactlyInAnyOrder("item", "amount");
        assertThat(result.values("amount")).containsExactly("2.5");
        assertThat(result.notes()).containsExactly("separator ;", "amount: decimal comma");
        assertThat(home.resolve("scratch")).isEmptyDirectory();
    }

    @Test
    void anErrorKeepsItsCodeOnTheWire() {
        request.setFile(keep(utf8("item,betrag\npen,5\n")));

        assertThatThrownBy(() -> call(request))
                .isInstanceOfSatisfying(
                        StatusRuntimeException.class,
                        failure -> assertThat(Errors.from(failure).code()).isEqualTo(ErrorCode.MISSING_COLUMN));
        assertThat(home.resolve("scratch")).isEmptyDirectory();
    }
}

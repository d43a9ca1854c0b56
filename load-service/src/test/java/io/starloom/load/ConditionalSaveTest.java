package io.starloom.load;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.StatusRuntimeException;
import io.quarkus.test.junit.QuarkusTest;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.load.Precondition;
import io.starloom.rpc.load.SaveModelRequest;
import io.starloom.rpc.load.SavedModel;
import io.starloom.rpc.wire.Errors;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConditionalSaveTest extends LoadSuite {
    @Test
    void ofManySavesOverOneVersionOneLands() {
        assertOneLands(ifMatch(save(FULL).getModel().getVersion()));
    }

    @Test
    void ofManySavesUnderOneFreeNameOneLands() {
        assertOneLands(Precondition.newBuilder().addIfNoneMatch("*").build());
    }

    @Test
    void aRunLeavesTheVersionAsItIs() {
        String version = save(FULL).getModel().getVersion();
        deliver("a.csv", "pen,5");

        assertThat(saveLabel(1, ifMatch(version)).getVersion()).isNotEqualTo(version);
    }

    @Test
    void aModelThatWasRemovedDoesNotComeBackWithAnEdit() {
        String version = save(FULL).getModel().getVersion();
        load.models.deleteModel(SHOP);

        assertRefused(() -> saveLabel(1, ifMatch(version)), ErrorCode.PRECONDITION_FAILED, "does not exist");
    }

    private void assertOneLands(Precondition precondition) {
        List<CompletableFuture<Stream<SavedModel>>> saves = IntStream.range(0, 8)
                .mapToObj(label -> CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                return Stream.of(saveLabel(label, precondition));
                            } catch (StatusRuntimeException e) {
                                assertThat(Errors.from(e).code()).isEqualTo(ErrorCode.PRECONDITION_FAILED);
                                return Stream.<SavedModel>empty();
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();

        assertThat(saves.stream().flatMap(CompletableFuture::join).toList())
                .containsExactly(load.models.getModel(SHOP));
    }

    private SavedModel saveLabel(int label, Precondition precondition) {
        return load.models
                .saveModel(SaveModelRequest.newBuilder()
                        .setModel("shop")
                        .setYaml(yaml("shop", FULL) + "label: Shop " + label)
                        .setPrecondition(precondition)
                        .build())
                .getModel();
    }

    private static Precondition ifMatch(String version) {
        return Precondition.newBuilder().addIfMatch(version).build();
    }
}

package io.starloom.extract.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.reading.ReadSpec;
import io.starloom.rpc.extract.Batch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The earlier batches are made from other files, as if an earlier reader had made them of this one. */
class EarlierBatchTest extends ReadingTestBase {
    private static final String FILE = "item,price\ncup,3\njug,8\n";

    @ParameterizedTest
    @ValueSource(strings = {FILE, "item,price\rcup,3\rjug,8\r"})
    void anEarlierBatchWithTheSameRowsAtTheSameLinesIsKept(String text) {
        Batch earlier = earlier(text);

        assertThat(readAgain(earlier))
                .isEqualTo(earlier.toBuilder()
                        .setReaderVersion(ReadSpec.READER_VERSION)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,price\njug,8\ncup,3\n",
                "item,price\ncup,8\njug,3\n",
                "item,price\ncup,3\njug,0\n",
                "item,price\ncup,3\njug,\n",
                "item,price\ncup,3\n",
                "\nitem,price\ncup,3\njug,8\n",
                "item,price\ncup,3\n\njug,8\n"
            })
    void anEarlierBatchWithOtherLinesOrValuesIsReplaced(String text) {
        Batch right = read(FILE, "item", "price:integer").batch();

        assertThat(readAgain(earlier(text))).isEqualTo(right);
    }

    private Batch earlier(String text) {
        return read(text, "item", "price:integer").batch().toBuilder()
                .clearReaderVersion()
                .build();
    }

    private Batch readAgain(Batch earlier) {
        request.setEarlier(earlier);
        return read(FILE, "item", "price:integer").batch();
    }
}

package io.starloom.extract.batch;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.error.ErrorCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppendedRowsTest extends ReadingTestBase {
    private static final String BEFORE = "item,price,note\ncup,3,a\ncup,3,a\n";

    private Result readAfter(String before, String now) {
        request.setContinues(keep(utf8(before)));
        return read(now, "price:number");
    }

    @Test
    void aFileThatGrewGivesItsNewRowsEvenIfTheyRepeatOldOnes() {
        Result result = readAfter(BEFORE.strip(), BEFORE + "cup,3,a\njug,8,b\n");

        assertThat(result.lines()).containsExactly(4L, 5L);
        assertThat(result.values("price")).containsExactly("3", "8");
    }

    @Test
    void aFileThatWasSavedAgainHasNothingNew() {
        assertThat(readAfter(BEFORE, "Stock\r\nPrice;Item;Note\r\n3;cup;a\r\n\r\n3; cup;a\r\n")
                        .lines())
                .isEmpty();
    }

    @Test
    void aTotalRowMayMove() {
        Result result = readAfter(BEFORE + "Total,6,\n", BEFORE + "jug,8,b\nTotal,14,\n");

        assertThat(result.lines()).containsExactly(4L, 5L);
        assertThat(result.stored().get("_total")).containsExactly("false", "true");
    }

    @Test
    void allRowsOfAFileThatWasEmptyAreNew() {
        assertThat(readAfter("", BEFORE).lines()).hasSize(2);
    }

    @Test
    void oldRowsSettleTheSpellingOfNewOnesAndTheirMisfitsAreNotCountedAgain() {
        String before = "item;price\ncup;3,5\njug;free\n";
        Result result = readAfter(before, before + "urn;1.250\n");

        assertThat(result.values("price")).containsExactly("1250.0");
        assertThat(result.column("price").getMisfits()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,price,note\ncup,3,a\n",
                "item,price,note\ncup,3,a\ncup,3,ab\njug,8,b\n",
                "item,price,note\njug,8,b\ncup,3,a\ncup,3,a\n",
                "item,price\ncup,3\ncup,3\njug,8\n",
                ""
            })
    void anyOtherChangeIsAskedAbout(String now) {
        assertRefused(ErrorCode.FILE_CHANGED, () -> readAfter(BEFORE, now)).hasMessageContaining("on_change");
    }
}

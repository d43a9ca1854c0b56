package io.starloom.extract.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.error.ErrorCode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnNamesTest extends ReadingTestBase {
    @Test
    void caseSpacesAndPunctuationDoNotCount() {
        assertThat(read(" Ship-Date (UTC),n\nx,1\n", "shipDate_utc").values("shipdateutc"))
                .containsExactly("x");
    }

    @Test
    void aRepeatedHeaderIsNumbered() {
        Result result = read("Area,n,Area,Area\nx,1,y,z\n", "area", "area_2", "area_3");

        assertThat(Stream.of("area", "area2", "area3")
                        .map(key -> result.values(key).get(0)))
                .containsExactly("x", "y", "z");
    }

    @Test
    void headersThatWouldBeOneNameNeedARenameOnlyIfUsed() {
        String text = "shop,Margin €,Margin %\nx,5,7\n";
        assertThat(read(text, "shop").values("shop")).containsExactly("x");
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> read(text, "margin"))
                .hasMessageContainingAll("Margin €", "Margin %", "rename");

        options.rename = Map.of("Margin %", "margin");
        assertThat(read(text, "margin").values("margin")).containsExactly("7");
        options.rename = Map.of("Margin %", "rate");
        assertThat(read(text, "margin").values("margin")).containsExactly("5");
    }

    @Test
    void aRenameCanSwapNamesAndNameAHeaderWithNoLetters() {
        options.rename = Map.of("A", "b", "B", "a", "#", "position");
        Result result = read("#,a,b\n1,x,y\n", "a", "position");

        assertThat(result.values("a")).containsExactly("y");
        assertThat(result.values("position")).containsExactly("1");
    }

    @Test
    void aMissingColumnIsNamedWithTheNearestHeader() {
        assertRefused(ErrorCode.MISSING_COLUMN, () -> read("shop,Prcie\nx,1\n", "shop", "price"))
                .hasMessageContainingAll("\"price\"", "Did you mean \"Prcie\"?");
    }

    @Test
    void aColumnMayBeAbsentIfItIsOptionalOrTheFileIsFromAnEarlierModel() {
        assertThat(read("shop,n\nx,1\n", "shop", "tax:optional").batch().getColumnsCount())
                .isEqualTo(1);

        request.setLenient(true);
        assertThat(read("shop,n\nx,1\n", "price").lines()).containsExactly(2L);
    }

    @Test
    void headersAndCellsAreNeverSql() {
        nulls = List.of("'; --%s");
        Result result = read("\"a'); DROP %s \"\"x\",_line\n\"1'%d\",7\n'; --%s,8\n", "a_drop_s_x", "line");

        assertThat(result.values("adropsx")).containsExactly("1'%d", null);
        assertThat(result.values("line")).containsExactly("7", "8");
    }
}

package io.starloom.extract.typing;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.extract.BatchColumn;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTypeInferenceTest extends ReadingTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 ~ -20                                 | integer
            1 ~ 2.50                                | decimal(3,2)
            1.5e-3 ~ 2E+3                           | decimal(8,4)
            1.5e300 ~ 1.5                           | double
            9223372036854775807                     | integer
            9223372036854775808                     | text
            007 ~ 8                                 | text
            +351210000000                           | text
            12E3 ~ 44E1                             | text
            $5 ~ €5                                 | text
            1.5 ~ 2,5                               | text
            1 ~ NA                                  | text
            R5 ~ R6                                 | text
            0x1F                                    | text
            1_000                                   | text
            true ~ FALSE                            | boolean
            yes ~ no                                | text
            """)
    void valuesDecideAnUndeclaredType(String cells, String type) {
        assertThat(column("", cells.split(" ~ ", -1)).type("x")).isEqualTo(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,250          | 1250
            1.250          | 1.250
            1,25           | 1.25
            0,250          | 0.250
            1.234.567      | 1234567
            12,34,567.5    | 1234567.5
            1'234.5        | 1234.5
            −7             | -7
            -$7            | -7
            $(7)           | -7
            $ -            | 0
            R$ 1.234,50    | 1234.50
            12.5 %         | 12.5
            .5             | 0.5
            1.234,-        | 1234.00
            Rs. 1,200.50   | 1200.50
            12 HUF         | 12
            ١٢             | 12
            007            | 7
            １２           | 12
            99999999999999999999 | 99999999999999999999
            """)
    void aSummedCellIsReadInItsSpelling(String cell, String value) {
        assertThat(values("number", cell)).containsExactly(value);
    }

    @Test
    void theLastOfManyValuesCounts() {
        String rows = "name,x\n" + "a,1\n".repeat(150_000);

        assertThat(readAll(utf8(rows + "a,1.5\n")).columns().get(1).type()).hasToString("decimal(2,1)");
        assertThat(readAll(utf8(rows + "a,1b\n")).columns().get(1).type()).isEqualTo(Type.TEXT);
    }

    @Test
    void aMisfitKeepsItsTextAndHasNoValue() {
        Result result = column("number", "5", "five", "NaN", "10²", "1,2,3", "true", "(-5)", "");

        assertThat(result.values("x")).containsExactly("5", null, null, null, null, null, null, null);
        assertThat(result.stored().get("text_x")).startsWith("5", "five");
        assertThat(result.column("x").getMisfits()).isEqualTo(6);
        assertThat(column("number", "five").type("x")).isEmpty();
    }

    @Test
    void anotherCurrencyIsAMisfit() {
        assertThat(values("number", "$1", "$2", "€3", "4")).containsExactly("1", "2", null, "4");
    }

    @Test
    void nothingIsRoundedToAnInteger() {
        assertThat(values("integer", "2.0", "2.5", "9223372036854775808", "9007199254740993.0"))
                .containsExactly("2", null, null, "9007199254740993");
        assertThat(values("decimal(3,0)", "2.5", "7")).containsExactly(null, "7");
    }

    @Test
    void aDeclaredDecimalRoundsItsFractionAndSaysSo() {
        Result result = column("decimal(4,2)", "1.005", "1.5000", "100");

        assertThat(result.values("x")).containsExactly("1.01", "1.50", null);
        assertThat(result.notes()).containsExactly("x: 1 value rounded to decimal(4,2)");
        assertThat(result.column("x").getMisfits()).isEqualTo(1);
    }

    @Test
    void otherColumnsSettleAnOpenSpelling() {
        assertThat(read("x;unused\n1.250;0,5\n", "x:number").values("x")).containsExactly("1250");
        assertThat(read("x;unused\n1.250;0.5\n", "x:number").values("x")).containsExactly("1.250");
        assertThat(read("x\tunused\n1,250\t0,5\n", "x:number").values("x")).containsExactly("1.250");
    }

    @Test
    void anOpenSpellingIsAskedFor() {
        String text = "name;x\na;7\nb;1.250\n";
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> read(text, "x:number"))
                .hasMessageContainingAll("line 3", "column x", "1.250", "decimal: \",\"");
        assertThat(readAll(utf8(text)).columns().get(1).ambiguity()).isPresent();

        options.decimal = ",";
        assertThat(read(text, "x:number").values("x")).containsExactly("7", "1250");
    }

    @Test
    void aColumnThatContradictsItselfIsNotGuessedAt() {
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> column("number", "1.5", "2.5", "3,5", "1,250"));
        assertThat(values("number", "1.5", "2.5", "3,5")).containsExactly("1.5", "2.5", null);
    }

    @Test
    void aNullCodeMatchesByValue() {
        nulls = List.of("-200", "NA");

        assertThat(values("", "-200", "-200,0", "-200,000", "NA", "1,5"))
                .containsExactly(null, null, null, null, "1.5");
        assertThat(values("", "-200.0", "-200,000", "1.5")).containsExactly(null, "-200000.0", "1.5");
    }

    @Test
    void truthValuesAreReadAsTheyAreUsed() {
        assertThat(values("boolean", "Yes", "FALSE", "1", "0", "2"))
                .containsExactly("true", "false", "true", "false", null);
        assertThat(values("number", "True", "false", "1")).containsExactly("1", "0", "1");
    }

    @Test
    void textIsKeptOnlyWhereTheValueMayNotGiveItBack() {
        assertThat(column("", "1", "2").column("x").getHasText()).isFalse();
        assertThat(column("", "1.50", "2").column("x").getHasText()).isTrue();
        assertThat(column("", "1.5", "-0.0").column("x").getHasText()).isTrue();
        assertThat(column("", "1.25", "1.5", "20").column("x"))
                .extracting(BatchColumn::getHasText, BatchColumn::getSpareZeros)
                .containsExactly(false, 2);
        assertThat(column("number", "1.5", "-200").column("x"))
                .extracting(BatchColumn::getHasText, BatchColumn::getWholeDigits)
                .containsExactly(false, 3);
    }

    @Test
    void aPlaceholderIsAMisfitWithAHint() {
        assertThat(column("number", "5", "n/a", "five").notes())
                .containsExactly("x: if \"n/a\" stands for no value, list it under the source's nulls");
    }

    @Test
    void aFractionAmongPercentagesCouldBeEither() {
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> column("number", "12%", "0.15"))
                .hasMessageContaining("line 3, column x: \"0.15\"");
        assertThat(column("", "12%", "0.15").type("x")).isEqualTo("text");
        assertThat(values("number", "12%", "0", "15")).containsExactly("12", "0", "15");
    }

    @Test
    void identifiersThatASpreadsheetCutShortAreNoted() {
        for (String use : List.of("", "text", "integer")) {
            assertThat(column(use, "17", "1.23457E+15").notes())
                    .anyMatch(note -> note.contains("cuts a long number short"));
        }
        assertThat(read("a,x\n\"two\nlines\",1.2E+15\n", "x").notes())
                .anyMatch(note -> note.contains("cuts a long number short"));
        assertThat(column("number", "1.23457E+15").notes()).isEmpty();
        assertThat(column("", "1.5E+03", "1.2345678901E+15").notes()).isEmpty();
    }
}

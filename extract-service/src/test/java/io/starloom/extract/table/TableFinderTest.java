package io.starloom.extract.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.extract.file.TypedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFinderTest extends ReadingTestBase {
    private static final String SALES =
            "shop,day,amount\nNorth,2023-01-02,10.5\nSouth,2023-01-03,20\nEast,2023-01-04,1.25\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,,31.75",
                "GRAND TOTAL:,,99",
                ",Summe,\"31,75\"",
                "Total sales,,31.75",
                ",,31.75",
                "Total,all days,31.75"
            })
    void aClosingTotalRowIsMarkedAndDecidesNoType(String total) {
        Result result = read(SALES + total + "\n", "day", "amount:number");

        assertThat(result.stored().get("_total")).containsExactly("false", "false", "false", "true");
        assertThat(result.type("day")).isEqualTo("date");
        assertThat(result.column("amount").getMisfits()).isZero();
        assertThat(result.notes()).singleElement().asString().contains("line 5", "total_row: keep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,2023-01-05,7", "Total Wine,,7", ",,7", "West,2023-01-05,31.75", "Total,,"})
    void aLastRowThatOnlyResemblesATotalIsData(String last) {
        assertThat(read(SALES + last + "\n", "amount:number").batch().getTotalRows())
                .isZero();
    }

    @Test
    void aTotalThatEveryGroupHasIsAValue() {
        String text = "sex,n\nF,1\nM,2\nTotal,3\nF,4\nM,5\nTotal,9\n";

        assertThat(read(text, "n").batch().getTotalRows()).isZero();
    }

    @Test
    void footnotesGoWithTheTotalAboveThem() {
        assertThat(read(SALES + "Total,,31.75\n\nSource: tills\n", "amount")
                        .batch()
                        .getTotalRows())
                .isEqualTo(2);
    }

    @Test
    void theInputMayKeepItsTotalRow() {
        options.keepTotalRow = true;

        assertThat(read(SALES + "Total,,31.75\n", "amount").batch().getTotalRows())
                .isZero();
    }

    @Test
    void reportsInOneFileLoseTheirTitlesHeadersAndTotals() {
        String report = "Week %s,\n,\nshop,amount\nNorth,%s\nSouth,2\nTotal,%s\n";
        Result result = read(report.formatted(1, 1, 3) + report.formatted(2, 5, 7), "amount");

        assertThat(result.lines()).containsExactly(4L, 5L, 6L, 10L, 11L, 12L);
        assertThat(result.stored().get("_total")).containsExactly("false", "false", "true", "false", "false", "true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b,c ~ x,y,z ~ p,q,r                           | a b c
            a,b,c ~ x,, ~ p,q,r ~ s,t,1                     | a b c
            a,b,c ~ x,y ~ p,q ~ s,t,1                       | a b c
            ,b,c ~ x,y,z ~ p,q,r                            | column_1 b c
            ,b ~ 0,x ~ 1,y                                  | column_1 b
            Title ~ a,b ~ x,y                               | a b
            From:,2023-01-02 ~ a,b ~ x,1 ~ y,2              | a b
            Made by,till 4, on Monday ~ a,b ~ 1,2 ~ 3,4     | a b
            From,Ana,, ~ To,Rui,, ~ Re,May,, ~ a,b,c,d ~ x,y,z,w | a b c d
            From,2023-01-02 ~ Rows,1 ~ a,b,c ~ x,y,1        | a b c
            Title,, ~ area,2022,2023 ~ x,1,2                | area 2022 2023
            area,1,2,3 ~ x,7,7,7                            | area 1 2 3
            area,2023-01-01,2023-01-02 ~ x,7,7              | area 2023-01-01 2023-01-02
            Of,WB, ~  ~ On,2024-06-28, ~  ~ a,b,1960,1961, ~ x,y,5,6, | a b 1960 1961
            Of,WB ~ On,2024-06-28 ~ Net,5 ~ a,b,c ~ x,y,5 ~ z,w,6 | a b c
            a,b ~ x,y,z ~ p,q,r ~ s,t ~ u,v ~ w,w           | a b
            R1,R2 ~ 5,6                                     | R1 R2
            2001,Ana ~ 2002,Rui                             | column_1 column_2
            x,1.5 ~ y,2.5                                   | column_1 column_2
            a,b, ~ x,1,p ~ y,2,q                            | a b column_3
            """)
    void theHeaderIsFoundByShapeAlone(String lines, String names) {
        assertThat(readAll(utf8(lines.replace(" ~ ", "\n"))).columns())
                .extracting(TypedTable.Column::name)
                .containsExactly(names.split(" ", -1));
    }

    @Test
    void theModelsColumnsFindAHeaderThatShapeCannot() {
        assertThat(read("made by,Ana\nshop,town\nNorth,Braga\n", "town").values("town"))
                .containsExactly("Braga");
    }

    @Test
    void theInputMaySayThatThereIsNoHeader() {
        options.headerRow = 0;

        assertThat(read("North,Braga\nSouth,Faro\n", "column_2").lines()).containsExactly(1L, 2L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\nFigures are provisional\n",
                "Source: tills, banks, cards, and cash\n* estimated\n",
                ",,\n© The Shop,,\n",
                "```\n",
                "(3 rows affected)\n\nCompletion time: 2023-01-05T10:00:00\n"
            })
    void notesUnderTheTableAreLeftOut(String notes) {
        Result result = read(SALES + notes, "day", "amount");

        assertThat(result.batch().getRows() - result.batch().getTotalRows()).isEqualTo(3);
        assertThat(result.batch().getProblems()).isZero();
        assertThat(result.type("day")).isEqualTo("date");
        assertThat(result.notes()).singleElement().asString().startsWith("notes from line");
    }

    @ParameterizedTest
    @ValueSource(strings = {"West\n", "\nWest,soon,twelve\n", "\nSource: web,,7\n", "\nWest,2023-01-05,1\n\nMid\n"})
    void aLastRowThatMayBeDataIsNoNote(String rows) {
        assertThat(read(SALES + rows, "amount:number").batch().getTotalRows()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N,a,1 ~ N,b,2 ~ N Total,,3 ~ S,c,4 ~ S Total,,4 ~ Grand Total,,7      | 3
            N,a,1 ~ N,b,2 ~ N,Subtotal,3 ~ S,c,4 ~ S,Subtotal,4 ~ Total,,7        | 3
            N,a,1 ~ N,b,2 ~ Subtotal,,3 ~ S,c,4 ~ S,d,1 ~ Subtotal,,5             | 2
            N,a,1 ~ N,b,2 ~ Total,,3 ~ S,c,4 ~ S,d,1 ~ Total,,5 ~ Total,,8        | 3
            Total,,7 ~ N,a,1 ~ N,b,2 ~ S,c,4                                      | 1
            Total,,7 ~ N Total,,3 ~ N,a,1 ~ N,b,2 ~ S Total,,4 ~ S,c,4            | 3
            N,a,1 ~ N,b,2 ~ N Total,,3 ~ S,c,3 ~ S Total,,3 ~ Total,,6 ~ Mean,,2  | 4
            N,a,1 ~ N,b,2 ~ S,c,3 ~ Total,,6 ~ S,,4                               | 0
            N,a,1 ~ Total Wine,,2 ~ S,c,4 ~ Total,,7                              | 1
            N,a,1 ~ Total Wine,,2 ~ Total Oil,,2 ~ S,c,4                          | 0
            N,F,1 ~ N,M,2 ~ N,Total,3 ~ S,F,4 ~ S,Total,4                         | 0
            ,F,1 ~ ,M,2 ~ ,Total,3 ~ ,F,4 ~ ,Total,4                              | 0
            """)
    void subtotalsAreLeftOutIfTheRestAddsUp(String lines, int totals) {
        Result result = read("area,shop,n\n" + lines.replace(" ~ ", "\n"), "n");

        assertThat(result.batch().getTotalRows()).isEqualTo(totals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Average,,2", "Min,,2\nMax,,2", "VAT 20%,,120\nTotal with VAT,,720", "Target,,650"})
    void aSummaryGoesWithTheTotalAboveIt(String summary) {
        Result result = read("area,shop,n\n" + "N,a,2\n".repeat(300) + "Total,,600\n" + summary + "\n", "n");

        assertThat(result.batch().getRows() - result.batch().getTotalRows()).isEqualTo(300);
    }

    @Test
    void anAverageWithNoTotalAboveItIsData() {
        assertThat(read("mark,n\nGood,5\nPoor,7\nAverage,6\n", "n").batch().getTotalRows())
                .isZero();
    }

    @Test
    void aTotalThatDoesNotAddUpIsLoadedWithANote() {
        Result result = read("area,shop,n\nTotal,,9\nN,a,1\nN,b,2\nS,c,4\n", "n");

        assertThat(result.batch().getTotalRows()).isZero();
        assertThat(result.notes()).singleElement().asString().startsWith("line 2 looks like a total");
    }

    @Test
    void aLineUnderTheHeaderIsNoRow() {
        assertThat(read(" id | n\n----+---\n  1 | 3\n", "n").lines()).containsExactly(3L);
        assertThat(read("id,n\n-,-\n1,3\n", "n").lines()).containsExactly(2L, 3L);
    }

    @Test
    void aRowOfUnitsIsNoRowButOneOfOtherWordsIs() {
        assertThat(read("at,heat,wind\n,°C,m/s\nx,1,3\n", "heat").lines()).containsExactly(3L);
        assertThat(read("at,heat,wind\nw,°C,m/s\nx,1,3\n", "heat").lines()).containsExactly(2L, 3L);
        assertThat(read("at,heat,wind\n,warm,\nx,1,3\n", "heat").lines()).containsExactly(2L, 3L);
    }
}

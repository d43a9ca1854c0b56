package io.starloom.extract.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Type;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UncalculatedFormulasTest extends WorkbookTestBase {
    @Test
    void aFormulaWithNoSavedResultRejectsItsRowIfItsColumnIsUsed() throws IOException {
        byte[] content = xlsxColumn(
                "<calcPr calcId='191029'/>",
                formula("1+2", "3"),
                "<c><f>2+2</f></c>",
                "<c><f>2+3</f><v/></c>",
                "<c t='str'><f>A1</f></c>",
                "<c><f t='array' ref='B6:B7'>A1:A2</f><v/></c>",
                "");

        assertThat(uncalculatedLines(read(content, "x"))).containsExactly(3L, 4L, 5L, 6L, 7L);
        assertThat(read(content, "name").batch().getProblems()).isZero();
        assertThat(readAll(content).problems()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {ON_LOAD, "<calcPr calcId='124519' calcMode='manual' calcOnSave='0'/>"})
    void theZeroThatALibrarySavesWithAFormulaIsNoResult(String calculation) throws IOException {
        byte[] content = xlsxColumn(
                calculation,
                "<c><v>0</v></c>",
                formula("C3*2", "0"),
                "<c><f t='array' ref='B4:B5'>C4:C5*2</f><v>0</v></c>",
                "<c><v>0</v></c>",
                formula("MAX(C1:C5)", "7"));

        assertThat(uncalculatedLines(read(content, "x:number"))).containsExactly(3L, 4L, 5L);
    }

    @Test
    void aZeroIsAResultIfASpreadsheetSavedItOrTheSameFormulaHasOtherResults() throws IOException {
        assertThat(read(xlsxColumn("<calcPr calcId='191029'/>", formula("C2*2", "0")), "x")
                        .values("x"))
                .containsExactly("0");
        assertThat(read(xlsxColumn(ON_LOAD, formula("C2*2", "0"), formula("C3*2", "8")), "x")
                        .values("x"))
                .containsExactly("0", "8");
        assertThat(read(xls(false, page("=1-1", "=\"\"", "=1+2")), "x").values("x"))
                .containsExactly("0", null, "3");
    }

    @Test
    void aSheetThatPoiWroteWithNoResultAtAllWasNeverCalculated() throws IOException {
        assertThat(uncalculatedLines(read(xls(false, workbook -> {}, page(5, "=1+2")), "x")))
                .containsExactly(3L);
        assertThat(uncalculatedLines(read(xlsxColumn("", formula("1+2", "0.0")), "x")))
                .containsExactly(2L);
    }

    @Test
    void aTotalRowNeedsNoCalculation() throws IOException {
        List<List<Object>> rows =
                List.of(List.of("shop", "x"), List.of("North", 1), List.of("South", 2), List.of("Total", "=B2+B3"));
        byte[] content = xls(false, workbook -> {}, new Page("Data", rows));

        assertThat(read(content, "x").batch())
                .returns(0L, batch -> batch.getProblems())
                .returns(1L, batch -> batch.getTotalRows());
        assertThat(readAll(content).totalRows()).isEqualTo(1);
    }

    @Test
    void aProfileShowsAColumnOfUncalculatedFormulasAsEmptyAndSaysWhy() throws IOException {
        var table = readAll(xlsxColumn(ON_LOAD, formula("C2*2", "0"), formula("C3*2", "0")));

        assertThat(table.problems()).isZero();
        assertThat(table.columns().get(1).type()).isEqualTo(Type.NULL);
        assertThat(table.notes()).anyMatch(note -> note.startsWith("x: 2 formulas were never calculated"));
    }
}

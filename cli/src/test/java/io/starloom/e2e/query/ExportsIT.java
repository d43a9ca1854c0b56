package io.starloom.e2e.query;

import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.gateway.query.CsvExport;
import io.starloom.gateway.query.XlsxExport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a spreadsheet makes of an answer. */
class ExportsIT {
    private static ModelClient model;

    @BeforeAll
    static void load() throws IOException, InterruptedException {
        model = PackagedServer.shared().newModel();
        ok(model.save("""
                sources: {notes: {inputs: [{file: notes.csv}]}}
                facts:
                  note:
                    source: notes
                    attributes: [text, day]
                    measures: {change: {sum: change, format: "0.00' <&>'"}}
                """));
        model.upload("notes.csv", """
                text,day,change
                =1+1,2024-02-29,-5
                @SUM(A1),1850-01-01,12345678901234567
                "É, ""so"" <b>",,
                """);
        model.run("{}");
    }

    @Test
    void inCsvAFormulaIsTextAndANegativeNumberIsANumber() {
        assertThat(new String(export(CsvExport.MEDIA_TYPE), StandardCharsets.UTF_8).split("\r\n"))
                .startsWith(
                        "text,day,change",
                        "'=1+1,2024-02-29,-5",
                        "'@SUM(A1),1850-01-01,12345678901234567",
                        "\"É, \"\"so\"\" <b>\",,",
                        "'=1+1,(all),-5")
                .endsWith("(all),(all),12345678901234562");
    }

    @Test
    void aWorkbookHasNoFormulaAndChangesNoValue() throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                new ByteArrayInputStream(export(XlsxExport.MEDIA_TYPE)), new ReadingOptions(true, false))) {
            List<Row> rows = workbook.getFirstSheet().read();

            assertThat(cells(rows.get(1))).containsExactly("STRING =1+1", "NUMBER 45351.0", "NUMBER -5");
            assertThat(cells(rows.get(2)))
                    .containsExactly("STRING @SUM(A1)", "STRING 1850-01-01", "STRING 12345678901234567");
            assertThat(cells(rows.get(3))).containsExactly("STRING É, \"so\" <b>");
            assertThat(rows.get(1).getCell(2).getDataFormatString()).isEqualTo("0.00\" <&>\"");
        }
    }

    @Test
    void aRefusedExportIsAProblemDocument() {
        model.request()
                .contentType("application/json")
                .accept(CsvExport.MEDIA_TYPE)
                .body("{\"measures\": [\"chang\"]}")
                .post("/query")
                .then()
                .statusCode(400)
                .contentType("application/problem+json");
    }

    private static List<String> cells(Row row) {
        return row.stream()
                .map((Cell cell) -> cell.getType() + " " + cell.getRawValue())
                .toList();
    }

    private static byte[] export(String type) {
        return model.request()
                .contentType("application/json")
                .accept(type)
                .body("{\"measures\": [\"change\"], \"rows\": [\"text\", \"day\"], \"totals\": true}")
                .post("/query")
                .then()
                .statusCode(200)
                .contentType(type)
                .extract()
                .asByteArray();
    }
}

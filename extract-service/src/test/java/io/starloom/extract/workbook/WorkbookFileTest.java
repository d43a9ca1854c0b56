package io.starloom.extract.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkbookFileTest extends WorkbookTestBase {
    @ParameterizedTest
    @EnumSource
    void aCellsFormatSaysWhatItsNumberMeans(Format format) throws IOException {
        Page page = page(
                0.1 + 0.2,
                1e18,
                new Formatted(45052, "d-mmm-yy"),
                new Formatted(45052.3125, "yyyy\\-mm\\-dd hh:mm"),
                new Formatted(0.3125, "h:mm AM/PM"),
                new Formatted(1.5, "[h]:mm"),
                new Formatted(501, "00000"),
                new Formatted(12, "0 \"days\""));

        assertThat(read(workbook(format, false, page), "x").values("x"))
                .containsExactly(
                        "0.3",
                        "1000000000000000000",
                        "2023-05-06",
                        "2023-05-06T07:30:00",
                        "07:30:00",
                        "36:00:00",
                        "00501",
                        "12");
    }

    @ParameterizedTest
    @EnumSource
    void midnightsAreDatesInBothDateSystems(Format format) throws IOException {
        Result usual = read(workbook(format, false, page(new Formatted(45052, "m/d/yy h:mm"))), "x");
        Result mac = read(workbook(format, true, page(new Formatted(43590, "m/d/yy h:mm"))), "x");

        assertThat(usual.type("x")).isEqualTo("date");
        assertThat(mac.values("x")).isEqualTo(usual.values("x")).containsExactly("2023-05-06");
    }

    @ParameterizedTest
    @EnumSource
    void aStoredNumberIsNeverRespelledLikeTheTextBesideIt(Format format) throws IOException {
        assertThat(read(workbook(format, false, page(1.125, "2.000,5")), "x:number")
                        .values("x"))
                .containsExactly("1.125", "2000.500");
        assertThat(read(workbook(format, false, page(1.125)), "x:number").values("x"))
                .containsExactly("1.125");
    }

    @ParameterizedTest
    @EnumSource
    void theSheetWithTheTableIsFoundUnlessOneIsNamed(Format format) throws IOException {
        Page notes = new Page("About", List.of(List.of("Made in May")));
        Page sales = new Page(
                "Sales",
                List.of(List.of("Report"), List.of(), List.of("shop", "x"), List.of("North", 1), List.of("Total", 1)));
        byte[] content = workbook(format, false, notes, sales, page(2));

        Result result = read(content, "x");
        assertThat(result.lines()).containsExactly(4L, 5L);
        assertThat(result.batch().getTotalRows()).isEqualTo(1);
        assertThat(readAll(content).notes().get(0))
                .startsWith("sheet \"Sales\"")
                .contains("\"Data\"");

        options.sheet = "data";
        assertThat(read(content, "x").values("x")).containsExactly("2");
        options.sheet = "Sails";
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(content, "x")).hasMessageContaining("Sales");
    }

    @Test
    void anXlsFormulaGivesItsSavedValue() throws IOException {
        assertThat(read(xls(false, page("=1+2", "=\"a\"&\"b\"", "=1=1", "=1/0")), "x")
                        .values("x"))
                .containsExactly("3", "ab", "true", "#DIV/0!");
    }

    @Test
    void everyKindOfXlsxCellIsRead() throws IOException {
        byte[] content = xlsxColumn(
                "",
                "<c><f>1+2</f><v>3</v></c>",
                "<c t='str'><f>A1</f><v>ab</v></c>",
                "<c t='b'><v>1</v></c>",
                "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>",
                "<c t='d'><v>2023-05-06T00:00:00</v></c>",
                "<c t='str'><f>A9</f><v></v></c>",
                "<c t='inlineStr'><is><r><t>a_x000D_\n</t></r><r><t>b</t></r><rPh><t>bee</t></rPh></is></c>");

        assertThat(read(content, "x").values("x"))
                .containsExactly("3", "ab", "true", "#DIV/0!", "2023-05-06", null, "a\nb");
    }

    @Test
    void thePartsOfAnXlsxFileAreFoundHoweverTheirNamesAreWritten() throws IOException {
        String rows = "<sheetData><row><c t='s'><v>0</v></c></row><row><c s='14'><v>45052</v></c></row></sheetData>";
        Map<String, String> usual = parts(false, List.of(), Map.of("Data", rows));
        usual.put("xl/sharedStrings.xml", "<sst><si><t>x</t></si></sst>");
        Map<String, String> shouted = new HashMap<>();
        usual.forEach((name, xml) -> shouted.put(name.toUpperCase(Locale.ROOT).replace('/', '\\'), xml));
        Map<String, String> moved = Map.of(
                "[content_types].xml", "<Types/>",
                "_rels/.rels",
                        "<Relationships><Relationship Type='a/officeDocument' Target='/Book/Main.xml'/></Relationships>",
                "book/main.xml", usual.get("xl/workbook.xml"),
                "book/_rels/main.xml.rels", """
                        <Relationships><Relationship Id='ID0' Target='../My%20Sheet.xml'/>
                        <Relationship Id='a' Type='a/Styles' Target='./Looks.xml'/>
                        <Relationship Id='b' Type='a/sharedstrings' Target='/texts.XML'/></Relationships>""",
                "my sheet.xml", usual.get("xl/sheet0.xml"),
                "book/looks.xml", usual.get("xl/styles.xml"),
                "Texts.xml", usual.get("xl/sharedStrings.xml"));

        assertThat(read(zip(shouted), "x").values("x")).containsExactly("2023-05-06");
        assertThat(read(zip(moved), "x").values("x")).containsExactly("2023-05-06");
    }

    @Test
    void anotherOfficeDocumentIsNamedForWhatItIs() throws IOException {
        byte[] letter = zip(Map.of(
                "[Content_Types].xml", "<Types/>",
                "_rels/.rels",
                        "<Relationships><Relationship Type='a/officeDocument' Target='word/document.xml'/></Relationships>",
                "word/document.xml", "<document/>"));

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(letter, "x")).hasMessageContaining("not an xlsx workbook");
    }

    @ParameterizedTest
    @EnumSource
    void aWorkbookMayGrow(Format format) throws IOException {
        request.setContinues(keep(workbook(format, false, page(1))));

        assertThat(read(workbook(format, false, page(1, 2)), "x").values("x")).containsExactly("2");
    }

    @ParameterizedTest
    @EnumSource
    void aWorkbookThatIsCutShortIsRefused(Format format) throws IOException {
        byte[] whole = workbook(format, false, page(1));

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(Arrays.copyOf(whole, whole.length / 2), "x"));
    }

    @ParameterizedTest
    @EnumSource
    void aMergedLabelIsInEachOfItsRowsAndAMergedNumberInOne(Format format) throws IOException {
        List<List<Object>> rows =
                List.of(List.of("area", "x", "fee"), List.of("North", 1, 5), List.of("", 2), List.of("", 3, 6));
        Result result = read(workbook(format, false, new Page("Data", rows, List.of("A2:A3", "C2:C3"))), "area", "fee");

        assertThat(result.values("area")).containsExactly("North", "North", null);
        assertThat(result.values("fee")).containsExactly("5", null, "6");
    }
}

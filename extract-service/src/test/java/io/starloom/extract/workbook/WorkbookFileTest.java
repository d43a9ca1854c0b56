package io.starloom.extract.workbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFileTest extends ReadingTestBase {
    private record Formatted(double number, String format) {}

    /** A number in a format that the file names by its id alone. */
    private record BuiltIn(double number, int id) {}

    private static final String NEVER_CALCULATED = "column x has a formula that was never calculated";

    /** What XlsxWriter and openpyxl write. */
    private static final String ON_LOAD = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";

    private static final int FIRST_CUSTOM_ID = 164;

    /** @param merged ranges such as A2:A3 */
    private record Page(String name, List<List<Object>> rows, List<String> merged) {
        Page(String name, List<List<Object>> rows) {
            this(name, rows, List.of());
        }
    }

    /** The two kinds of workbook, written by other code than that which reads them. */
    enum Format {
        XLS,
        XLSX
    }

    private static byte[] workbook(Format format, boolean from1904, Page... pages) throws IOException {
        return format == Format.XLS ? xls(from1904, pages) : xlsx(from1904, pages);
    }

    private static byte[] xls(boolean from1904, Page... pages) throws IOException {
        return xls(
                from1904,
                workbook ->
                        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll(),
                pages);
    }

    private static byte[] xls(boolean from1904, Consumer<HSSFWorkbook> finish, Page... pages) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            ((DateWindow1904Record) workbook.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) (from1904 ? 1 : 0));
            for (Page page : pages) {
                HSSFSheet sheet = workbook.createSheet(page.name());
                page.merged().forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
                for (List<Object> cells : page.rows()) {
                    HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    cells.forEach(value -> set(row.createCell(row.getPhysicalNumberOfCells()), value, workbook));
                }
            }
            finish.accept(workbook);
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            workbook.write(output);
            return output.toByteArray();
        }
    }

    private static void set(HSSFCell cell, Object value, HSSFWorkbook workbook) {
        if (value instanceof Formatted formatted) {
            HSSFCellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(formatted.format()));
            cell.setCellStyle(style);
            cell.setCellValue(formatted.number());
        } else if (value instanceof BuiltIn builtIn) {
            HSSFCellStyle style = workbook.createCellStyle();
            style.setDataFormat((short) builtIn.id());
            cell.setCellStyle(style);
            cell.setCellValue(builtIn.number());
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value.toString().startsWith("=")) {
            cell.setCellFormula(value.toString().substring(1));
        } else {
            cell.setCellValue(value.toString());
        }
    }

    private static byte[] xlsx(boolean from1904, Page... pages) throws IOException {
        List<String> formats = new ArrayList<>();
        Map<String, String> sheets = new LinkedHashMap<>();
        for (Page page : pages) {
            StringBuilder rows = new StringBuilder();
            for (List<Object> cells : page.rows()) {
                rows.append(cells.stream().map(value -> cell(value, formats)).collect(joining("", "<row>", "</row>")));
            }
            sheets.put(
                    page.name(),
                    "<sheetData>" + rows + "</sheetData>" + each(page.merged(), "<mergeCell ref='%2$s'/>"));
        }
        return zip(parts(from1904, formats, sheets));
    }

    private static String cell(Object value, List<String> formats) {
        if (value instanceof Formatted formatted) {
            formats.add(formatted.format());
            return "<c s='" + (FIRST_CUSTOM_ID + formats.size() - 1) + "'><v>" + formatted.number() + "</v></c>";
        }
        if (value instanceof BuiltIn builtIn) {
            return "<c s='" + builtIn.id() + "'><v>" + builtIn.number() + "</v></c>";
        }
        return value instanceof Number
                ? "<c><v>" + value + "</v></c>"
                : "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }

    /** @param sheets the XML in each one, by its name */
    private static Map<String, String> parts(boolean from1904, List<String> formats, Map<String, String> sheets) {
        List<String> names = List.copyOf(sheets.keySet());
        Map<String, String> parts = new HashMap<>();
        String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put("[Content_Types].xml", """
                <Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>""".formatted(types));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>"
                        + each(names, "<sheet name='%2$s' sheetId='%1$s' r:id='id%1$s'/>") + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + each(names, "<Relationship Id='id%1$s' Target='sheet%1$s.xml'/>")
                        + "</Relationships>");
        String codes = IntStream.range(0, formats.size())
                .mapToObj(index -> "<numFmt numFmtId='%s' formatCode='%s'/>"
                        .formatted(FIRST_CUSTOM_ID + index, formats.get(index).replace("<", "&lt;")))
                .collect(joining());
        String styles = each(Collections.nCopies(FIRST_CUSTOM_ID + formats.size(), ""), "<xf numFmtId='%1$s'/>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>");
        sheets.forEach((name, rows) ->
                parts.put("xl/sheet" + names.indexOf(name) + ".xml", "<worksheet>" + rows + "</worksheet>"));
        return parts;
    }

    /** A workbook whose second column, x, has these cells. */
    private static byte[] xlsxColumn(String calculation, String... cells) throws IOException {
        String rows = Stream.concat(Stream.of(cell("x", List.of())), Stream.of(cells))
                .map(cell -> "<row>" + cell("name", List.of()) + cell + "</row>")
                .collect(joining("", "<sheetData>", "</sheetData>"));
        Map<String, String> parts = parts(false, List.of(), Map.of("Data", rows));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets>" + calculation));
        return zip(parts);
    }

    private static String formula(String text, String result) {
        return "<c><f>" + text + "</f><v>" + result + "</v></c>";
    }

    private static List<Long> uncalculatedLines(Result result) {
        List<String> problems = result.stored().getOrDefault("_problem", List.of());
        return IntStream.range(0, problems.size())
                .filter(row -> String.valueOf(problems.get(row)).startsWith(NEVER_CALCULATED))
                .mapToObj(result.lines()::get)
                .toList();
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream output = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                output.putNextEntry(new ZipEntry(part.getKey()));
                output.write(utf8(part.getValue()));
            }
        }
        return packed.toByteArray();
    }

    private static String each(List<String> items, String template) {
        return IntStream.range(0, items.size())
                .mapToObj(index -> template.formatted(index, items.get(index)))
                .collect(joining());
    }

    private static Page page(Object... cells) {
        return new Page(
                "Data",
                Stream.concat(Stream.of("x"), Stream.of(cells))
                        .map(cell -> List.<Object>of("name", cell))
                        .toList());
    }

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

    @ParameterizedTest
    @EnumSource
    void everyDateFormatGivesADate(Format format) throws IOException {
        Stream<Object> codes = Stream.of(
                        "mm/dd/yy_)",
                        "_(* dd/mm/yyyy_);_(@_)",
                        "*-yyyy-mm-dd",
                        "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy",
                        "[$-411]ggge\"年\"m\"月\"d\"日\"",
                        "[$-ja-JP-x-gannen]ge.m.d;@",
                        "[$-404]e/m/d",
                        "[$-411]e",
                        "[$-107041E]d mmmm yyyy;@",
                        "[DBNum1][$-804]yyyy年m月d日",
                        "B2dd/mm/yyyy",
                        "bbbb",
                        "ว/ด/ปปปป",
                        "aaaa",
                        "mm",
                        "[Red][<36526]d-mmm;[Blue]D-MMM-YY",
                        "[=0]\"none\";yyyy-mm-dd",
                        "[<1000]0;yyyy-mm-dd",
                        "yyyy-mm-ddT00:00:00Z",
                        "h:mm")
                .map(code -> new Formatted(45052, code));
        Stream<Object> builtIn = Stream.of(
                        IntStream.rangeClosed(14, 22),
                        IntStream.rangeClosed(27, 36),
                        IntStream.of(45, 47),
                        IntStream.rangeClosed(50, 58),
                        IntStream.rangeClosed(71, 81).filter(id -> id != 79))
                .flatMap(IntStream::boxed)
                .map(id -> new BuiltIn(45052, id));
        Object[] cells = Stream.concat(codes, builtIn).toArray();

        assertThat(read(workbook(format, false, page(cells)), "x").values("x"))
                .isEqualTo(Collections.nCopies(cells.length, "2023-05-06"));
    }

    @ParameterizedTest
    @EnumSource
    void aTimeOfDayAndADurationAreHoursMinutesAndSeconds(Format format) throws IOException {
        Page page = page(
                new BuiltIn(0.3125, 32),
                new BuiltIn(0.3125, 75),
                new Formatted(0.3125, "上午/下午h\"时\"mm\"分\"_)"),
                new BuiltIn(61.5 / 86400, 47),
                new BuiltIn(400, 46),
                new BuiltIn(400, 79),
                new Formatted(-1.5, "[mm]:ss_);[Red]-[mm]:ss"),
                new Formatted(400, "[ss].00"));

        assertThat(read(workbook(format, false, page), "x").values("x"))
                .containsExactly(
                        "07:30:00",
                        "07:30:00",
                        "07:30:00",
                        "00:01:01.5",
                        "9600:00:00",
                        "9600:00:00",
                        "-36:00:00",
                        "9600:00:00");
    }

    @ParameterizedTest
    @EnumSource
    void theLettersInANumberFormatMakeNoDate(Format format) throws IOException {
        Stream<Object> codes = Stream.of(
                        "General\" days\"",
                        "G/通用格式",
                        "Standard",
                        "0.00E+00",
                        "0.0 dm",
                        "0\\d",
                        "#,##0_d",
                        "[Red]#,##0.00 [$DM-407]",
                        "[$-D07041E]t0.00",
                        "[<1]h:mm;0",
                        "\"d;m\"0",
                        "@")
                .map(code -> new Formatted(450, code));
        Stream<Object> builtIn = IntStream.of(11, 37, 44, 48, 49, 59, 62, 70).mapToObj(id -> new BuiltIn(450, id));

        assertThat(read(
                                workbook(
                                        format,
                                        false,
                                        page(Stream.concat(codes, builtIn).toArray())),
                                "x")
                        .values("x"))
                .containsOnly("450");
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

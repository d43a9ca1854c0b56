package io.starloom.extract.workbook;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.ReadingTestBase;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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

/** Writes xls and xlsx files cell by cell. */
abstract class WorkbookTestBase extends ReadingTestBase {
    record Formatted(double number, String format) {}

    /** A number in a format that the file names by its id alone. */
    record BuiltIn(double number, int id) {}

    static final String NEVER_CALCULATED = "column x has a formula that was never calculated";

    /** What XlsxWriter and openpyxl write. */
    static final String ON_LOAD = "<calcPr calcId='124519' fullCalcOnLoad='1'/>";

    static final int FIRST_CUSTOM_ID = 164;

    /** @param merged ranges such as A2:A3 */
    record Page(String name, List<List<Object>> rows, List<String> merged) {
        Page(String name, List<List<Object>> rows) {
            this(name, rows, List.of());
        }
    }

    /** The two kinds of workbook, written by other code than that which reads them. */
    enum Format {
        XLS,
        XLSX
    }

    static byte[] workbook(Format format, boolean from1904, Page... pages) throws IOException {
        return format == Format.XLS ? xls(from1904, pages) : xlsx(from1904, pages);
    }

    static byte[] xls(boolean from1904, Page... pages) throws IOException {
        return xls(
                from1904,
                workbook ->
                        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll(),
                pages);
    }

    static byte[] xls(boolean from1904, Consumer<HSSFWorkbook> finish, Page... pages) throws IOException {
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

    static void set(HSSFCell cell, Object value, HSSFWorkbook workbook) {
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

    static byte[] xlsx(boolean from1904, Page... pages) throws IOException {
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

    static String cell(Object value, List<String> formats) {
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
    static Map<String, String> parts(boolean from1904, List<String> formats, Map<String, String> sheets) {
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
    static byte[] xlsxColumn(String calculation, String... cells) throws IOException {
        String rows = Stream.concat(Stream.of(cell("x", List.of())), Stream.of(cells))
                .map(cell -> "<row>" + cell("name", List.of()) + cell + "</row>")
                .collect(joining("", "<sheetData>", "</sheetData>"));
        Map<String, String> parts = parts(false, List.of(), Map.of("Data", rows));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets>" + calculation));
        return zip(parts);
    }

    static String formula(String text, String result) {
        return "<c><f>" + text + "</f><v>" + result + "</v></c>";
    }

    static List<Long> uncalculatedLines(Result result) {
        List<String> problems = result.stored().getOrDefault("_problem", List.of());
        return IntStream.range(0, problems.size())
                .filter(row -> String.valueOf(problems.get(row)).startsWith(NEVER_CALCULATED))
                .mapToObj(result.lines()::get)
                .toList();
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream output = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                output.putNextEntry(new ZipEntry(part.getKey()));
                output.write(utf8(part.getValue()));
            }
        }
        return packed.toByteArray();
    }

    static String each(List<String> items, String template) {
        return IntStream.range(0, items.size())
                .mapToObj(index -> template.formatted(index, items.get(index)))
                .collect(joining());
    }

    static Page page(Object... cells) {
        return new Page(
                "Data",
                Stream.concat(Stream.of("x"), Stream.of(cells))
                        .map(cell -> List.<Object>of("name", cell))
                        .toList());
    }
}

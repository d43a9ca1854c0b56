package io.starloom.cases;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A file in a case: its text, {@code {text, encoding}}, {@code {gzip: text}}, a workbook as {@code {sheet: rows}}, or
 * {@code {from, part: [i, n]}} for every n-th line of a file.
 */
final class CaseFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private CaseFiles() {}

    static byte[] bytes(JsonNode file, Path root) throws IOException {
        if (file.isTextual()) {
            return file.asText().getBytes(StandardCharsets.UTF_8);
        }
        if (file.has("text")) {
            return encode(file.get("text").asText(), file.required("encoding").asText());
        }
        if (file.has("gzip")) {
            return gzip(file.get("gzip").asText());
        }
        if (file.has("sheet")) {
            return workbook(file.get("sheet"));
        }
        String from = file.required("from").asText();
        byte[] whole = Files.readAllBytes(root.resolve(from));
        if (!file.has("part")) {
            return whole;
        }
        byte[] plain =
                from.endsWith(".gz") ? new GZIPInputStream(new ByteArrayInputStream(whole)).readAllBytes() : whole;
        return part(plain, file.at("/part/0").asInt(), file.at("/part/1").asInt());
    }

    private static byte[] encode(String text, String encoding) {
        return switch (encoding) {
            case "utf-8-sig" -> (BYTE_ORDER_MARK + text).getBytes(StandardCharsets.UTF_8);
            case "utf-16" -> (BYTE_ORDER_MARK + text).getBytes(StandardCharsets.UTF_16LE);
            default -> text.getBytes(Charset.forName(encoding));
        };
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Numbers become number cells, and ISO dates become date cells. */
    private static byte[] workbook(JsonNode rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Starloom", null)) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    JsonNode cell = rows.get(row).get(column);
                    if (cell.isNumber()) {
                        sheet.value(row, column, cell.decimalValue());
                    } else if (cell.asText().matches("\\d{4}-\\d\\d-\\d\\d")) {
                        sheet.value(row, column, LocalDate.parse(cell.asText()));
                        sheet.style(row, column).format("yyyy-mm-dd").set();
                    } else {
                        sheet.value(row, column, cell.asText());
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    // Latin-1 maps bytes to characters one to one, whatever the file's own encoding is.
    private static byte[] part(byte[] file, int index, int parts) {
        String[] lines = new String(file, StandardCharsets.ISO_8859_1).split("(?<=\n)", -1);
        return IntStream.range(0, lines.length)
                .filter(line -> line == 0 || (line - 1) % parts == index)
                .mapToObj(line -> lines[line])
                .collect(joining())
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}

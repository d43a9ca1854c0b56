package io.starloom.gateway.query;

import static java.util.stream.Collectors.joining;

import io.starloom.model.FormulaEscaping;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet can open safely: text that it would run as a formula gets an apostrophe in front. */
public final class CsvExport {
    public static final String MEDIA_TYPE = "text/csv";

    // Spreadsheets in some languages split a line at semicolons.
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private CsvExport() {}

    static void write(AnswerStream answer, OutputStream bytes) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        write(answer.columns().stream().map(AnswerColumn::name).toList(), text);
        answer.forEachExportedRow(row -> write(row, text));
        text.flush();
    }

    private static void write(List<? extends @Nullable Object> row, Writer text) {
        String line = row.stream().map(CsvExport::field).collect(joining(","));
        try {
            // Readers pass over an empty line.
            text.append(line.isEmpty() ? "\"\"" : line).append("\r\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String field(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String inert = value instanceof String text ? FormulaEscaping.inert(text) : Objects.toString(value, "");
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}

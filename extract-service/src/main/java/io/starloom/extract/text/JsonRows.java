package io.starloom.extract.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.spelling.Numeral;
import io.starloom.extract.spelling.TimestampParser;
import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.Header;
import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RawRowBuilder;
import io.starloom.extract.table.RowSource;
import io.starloom.extract.table.StagingTable;
import io.starloom.extract.table.TableFinder;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * JSON objects as rows, one a line or all in an array. A nested object gives columns such as {@code address.city}, and
 * a nested array stays JSON text. A string is text, unless it is a date or a time, for which JSON has no other form.
 */
final class JsonRows implements RowSource {
    private static final String WHAT_IS_READ = "Starloom reads an object a line, or an array of objects.";

    private static final Predicate<String> HAS_DIGIT_OR_TRUTH =
            Pattern.compile("(?iU)\\d|^(?:true|false)$").asPredicate();
    private static final Predicate<String> ISO_DATE =
            Pattern.compile("^\\d{4}-\\d\\d-\\d\\d").asPredicate();
    private static final Predicate<String> FULL_YEAR = Pattern.compile("\\d{4}").asPredicate();

    private final Path file;
    private final boolean array;
    private final ReadJob job;
    private final JsonFactory json;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final BitSet textColumns = new BitSet();

    private JsonRows(Path file, boolean array, ReadJob job) {
        this.file = file;
        this.array = array;
        this.job = job;
        this.json = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }

    static CellTable read(Path file, boolean array, ReadJob job) throws IOException {
        job.note(array ? "JSON array" : "JSON Lines");
        JsonRows rows = new JsonRows(file, array, job);
        if (!array) {
            rows.refuseDocument();
        }
        // Any object may bring a new key, so a first pass finds the columns.
        rows.scan(row -> true);
        Header header =
                new Header(rows.columns.keySet().stream().map(CellText::tidy).toList(), 0, 0);
        CellTable table = TableFinder.ofRecords(StagingTable.of(rows, header, job), job);
        List<CellColumn> columns =
                table.columns().stream().map(rows::withStoredType).toList();
        return CellTable.of(job.duck(), table.view(), columns, table.usualMark());
    }

    private CellColumn withStoredType(CellColumn column) {
        return textColumns.get(column.index()) ? column.asQuoted() : column;
    }

    @Override
    public void scan(Predicate<RawRow> taker) throws IOException {
        if (array) {
            scanArray(taker);
            return;
        }
        try (LineReader lines = new LineReader(file, StandardCharsets.UTF_8, job)) {
            while (lines.next() && taker.test(row(lines.number(), lines.text()))) {
                job.workspace().checkCancelled();
            }
        }
    }

    /** Refuses an object over many lines, and a lone one around its rows, unless the caller wants its own keys. */
    private void refuseDocument() throws IOException {
        String list = "";
        boolean wanted = false;
        try (PushbackReader reader = new PushbackReader(Files.newBufferedReader(file));
                JsonParser parser = json.createParser(withoutMark(reader))) {
            parser.nextToken();
            int line = parser.currentTokenLocation().getLineNr();
            while (!parser.getParsingContext().inRoot()) {
                job.workspace().checkCancelled();
                JsonToken token = parser.nextToken();
                JsonStreamContext within = parser.getParsingContext();
                if (token == JsonToken.FIELD_NAME && within.getNestingDepth() == 1) {
                    wanted |= job.wanted().contains(Names.key(parser.currentName()));
                } else if (token == JsonToken.START_OBJECT && within.getParent().inArray() && list.isEmpty()) {
                    list = within.getParent()
                            .getParent()
                            .pathAsPointer()
                            .toString()
                            .replace('/', '.');
                }
            }
            boolean oneLine = parser.currentTokenLocation().getLineNr() == line;
            if (oneLine && (list.isEmpty() || wanted || parser.nextToken() != null)) {
                return;
            }
        } catch (JsonProcessingException notOneObject) {
            // Each line then answers for itself.
            return;
        }
        throw job.error(
                ErrorCode.UNREADABLE_INPUT,
                list.isEmpty()
                        ? "has a JSON object over many lines. " + WHAT_IS_READ
                        : "is a JSON object with its rows inside. " + WHAT_IS_READ
                                + " Take them out first, as with jq '" + list + "'.");
    }

    private RawRow row(long line, String text) throws IOException {
        if (text.isBlank()) {
            return new RawRow(line, List.of());
        }
        try (JsonParser parser = json.createParser(text)) {
            parser.nextToken();
            RawRow row = object(line, parser);
            return parser.nextToken() == null ? row : unreadable(line, "the line holds more than one JSON value");
        } catch (JsonProcessingException e) {
            return unreadable(line, "the line is not valid JSON");
        }
    }

    private void scanArray(Predicate<RawRow> taker) throws IOException {
        long line = 0;
        try (PushbackReader reader = new PushbackReader(Files.newBufferedReader(file));
                JsonParser parser = json.createParser(withoutMark(reader))) {
            parser.nextToken();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                job.workspace().checkCancelled();
                if (line == 0 && parser.currentToken() == JsonToken.START_ARRAY) {
                    throw job.error(ErrorCode.UNREADABLE_INPUT, "is a JSON array of arrays. " + WHAT_IS_READ);
                }
                // Objects that share a line are counted on from it, as each row needs a line of its own.
                line = Math.max(line + 1, parser.currentTokenLocation().getLineNr());
                if (!taker.test(object(line, parser))) {
                    return;
                }
            }
            if (parser.nextToken() != null) {
                throw job.error(ErrorCode.UNREADABLE_INPUT, "has more after the end of its JSON array.");
            }
        } catch (JsonProcessingException e) {
            long at = e.getLocation() == null ? line : e.getLocation().getLineNr();
            throw job.error(ErrorCode.UNREADABLE_INPUT, "line " + at + " is not valid JSON, or is cut short.");
        }
    }

    private static PushbackReader withoutMark(PushbackReader reader) throws IOException {
        int first = reader.read();
        if (first != '\uFEFF') {
            reader.unread(first);
        }
        return reader;
    }

    private RawRow object(long line, JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return unreadable(line, "the value is not a JSON object");
        }
        RawRowBuilder row = new RawRowBuilder(line);
        Map<String, List<JsonLocation>> keys = new LinkedHashMap<>();
        addFields(row, "", parser, keys);
        for (Map.Entry<String, List<JsonLocation>> key : keys.entrySet()) {
            if (key.getValue().size() > 1) {
                JsonLocation second = key.getValue().get(1);
                return unreadable(
                        line,
                        "the key " + ReadJob.quote(key.getKey()) + " is repeated, at character " + second.getColumnNr()
                                + " of line " + (array ? second.getLineNr() : line));
            }
        }
        return row.build();
    }

    /** @param keys gathers the places of each key, by its whole name */
    private void addFields(RawRowBuilder row, String prefix, JsonParser parser, Map<String, List<JsonLocation>> keys)
            throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = prefix + parser.currentName();
            keys.computeIfAbsent(name, any -> new ArrayList<>()).add(parser.currentTokenLocation());
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                addFields(row, name + ".", parser, keys);
            } else {
                int index = columns.computeIfAbsent(name, any -> columns.size());
                job.checkWidth(columns.size());
                addValue(row, index, parser);
            }
        }
    }

    private void addValue(RawRowBuilder row, int index, JsonParser parser) throws IOException {
        JsonToken value = parser.currentToken();
        String written = value == JsonToken.START_ARRAY ? asText(parser) : parser.getText();
        if (value.isNumeric()) {
            Numeral.parse(written)
                    .flatMap(numeral -> numeral.value(DecimalMark.POINT))
                    .ifPresentOrElse(
                            number -> row.number(index, number.toPlainString()), () -> row.text(index, written));
        } else if (value != JsonToken.VALUE_NULL) {
            row.text(index, written);
        }
        if (value == JsonToken.VALUE_STRING && !textColumns.get(index) && pinsColumnToText(CellText.tidy(written))) {
            textColumns.set(index);
        }
    }

    /** Whether typing could take a string for a number, a truth value, or a date where it may be a version: 1.10.12. */
    private static boolean pinsColumnToText(String string) {
        return HAS_DIGIT_OR_TRUTH.test(string)
                && !ISO_DATE.test(string)
                && !(FULL_YEAR.test(string) && TimestampParser.isTime(string));
    }

    /** Its numbers are copied as they are written, as a double would lose digits. */
    private String asText(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = json.createGenerator(text)) {
            generator.copyCurrentEvent(parser);
            while (!generator.getOutputContext().inRoot()) {
                if (parser.nextToken().isNumeric()) {
                    generator.writeNumber(parser.getText());
                } else {
                    generator.copyCurrentEvent(parser);
                }
            }
        }
        return text.toString();
    }

    private static RawRow unreadable(long line, String problem) {
        return new RawRow(line, List.of(), new BitSet(0), Optional.of(problem));
    }
}

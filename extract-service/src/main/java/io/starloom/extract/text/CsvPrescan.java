package io.starloom.extract.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.starloom.extract.table.Header;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A pass over the bytes of lines, which makes no objects. It tells whether the lines are regular, so that any parser
 * reads them alike: valid UTF-8, all with one line end, and each a row of the header's width in strict quoting.
 */
final class CsvPrescan {
    private static final int DIGIT = 0;
    private static final int ASCII = 1;
    private static final int NOT_ASCII = 2;
    private static final int QUOTE = 4;
    private static final int SEPARATOR = 8;
    private static final int LINE_END = 16;
    private static final int IRREGULAR = -1;

    private final byte[] classes = new byte[256];
    private final byte separator;
    private final boolean returns;
    private final byte[] firstHeader;
    private final CellStatisticsCollector[] collectors;
    private final int[] startsAbove;
    private final int[] lengthsAbove;
    private long rows;
    private boolean oddRows;
    private boolean solid;

    /** @param returns whether a carriage return comes before each line feed */
    CsvPrescan(Header header, byte separator, boolean returns) {
        this.separator = separator;
        this.returns = returns;
        this.firstHeader = header.texts().get(0).replace("\"", "\"\"").getBytes(UTF_8);
        this.collectors = Stream.generate(CellStatisticsCollector::new)
                .limit(header.width())
                .toArray(CellStatisticsCollector[]::new);
        this.startsAbove = new int[collectors.length];
        this.lengthsAbove = new int[collectors.length];
        Arrays.fill(classes, 0, 128, (byte) ASCII);
        Arrays.fill(classes, 128, 256, (byte) NOT_ASCII);
        Arrays.fill(classes, '0', '9' + 1, (byte) DIGIT);
        classes['"'] = QUOTE;
        classes[separator] = SEPARATOR;
        classes['\n'] = LINE_END;
        classes['\r'] = LINE_END;
        classes[0] = LINE_END;
    }

    /** Takes whole lines, the last of which has its line end too, and gives whether they are regular. */
    boolean add(byte[] bytes, int length, int longestLine) {
        int at = 0;
        while (at < length) {
            int next = row(bytes, at);
            if (next == IRREGULAR || next - at > longestLine) {
                return false;
            }
            at = next;
        }
        return true;
    }

    /** Gives where the next row starts. */
    private int row(byte[] bytes, int start) {
        solid = false;
        int at = start;
        int repeatsUntil = start;
        for (int column = 0; column < collectors.length; column++) {
            if (column > 0 && (at == IRREGULAR || bytes[at++] != separator)) {
                return IRREGULAR;
            }
            // Exports repeat much of the row above, and comparing is quicker than reading it again.
            if (start > 0 && at >= repeatsUntil) {
                repeatsUntil = at + Arrays.mismatch(bytes, startsAbove[column], at, bytes, at, bytes.length);
            }
            int end = at + lengthsAbove[column] < repeatsUntil ? repeat(bytes, at, column) : cell(bytes, at, column);
            startsAbove[column] = at;
            lengthsAbove[column] = end - at;
            at = end;
        }
        if (at == IRREGULAR || (returns && bytes[at++] != '\r') || bytes[at] != '\n') {
            return IRREGULAR;
        }
        rows++;
        oddRows |= !solid;
        return at + 1;
    }

    /** Takes a cell that has the bytes of the one above it, and gives where it ends. */
    private int repeat(byte[] bytes, int from, int column) {
        if (lengthsAbove[column] > (bytes[from] == '"' ? 2 : 0)) {
            collectors[column].addAgain();
            solid |= collectors[column].isTidy();
        }
        return from + lengthsAbove[column];
    }

    /** Gives where the cell ends. */
    private int cell(byte[] bytes, int from, int column) {
        boolean quoted = bytes[from] == '"';
        int start = quoted ? from + 1 : from;
        int stops = quoted ? QUOTE | LINE_END : SEPARATOR | LINE_END;
        int seen = DIGIT;
        int end = start;
        while (true) {
            int found = classes[bytes[end] & 0xFF];
            if ((found & stops) != 0) {
                if (found != QUOTE || bytes[end + 1] != '"') {
                    break;
                }
                end++;
            }
            seen |= found;
            end++;
        }
        // DuckDB knows neither a quote that follows spaces, nor a text that is written as a formula.
        boolean disputed = (seen & QUOTE) != 0 && (bytes[start] == '=' || (!quoted && bytes[start] == ' '));
        if (disputed || (quoted && bytes[end] != '"')) {
            return IRREGULAR;
        }
        if (column == 0) {
            oddRows |= Arrays.equals(bytes, start, end, firstHeader, 0, firstHeader.length);
        }
        if (end > start) {
            CellStatisticsCollector collector = collectors[column];
            if (seen == DIGIT) {
                collector.addDigits(bytes, start, end);
            } else if (!collector.add(bytes, start, end, (seen & NOT_ASCII) == 0)) {
                return IRREGULAR;
            }
            solid |= bytes[start] > ' ' || collector.isTidy();
        }
        return quoted ? end + 1 : end;
    }

    CsvPrescan merge(CsvPrescan later) {
        rows += later.rows;
        oddRows |= later.oddRows;
        for (int column = 0; column < collectors.length; column++) {
            collectors[column].merge(later.collectors[column]);
        }
        return this;
    }

    long rows() {
        return rows;
    }

    /** Whether a row may be blank, or the header over again. */
    boolean hasOddRows() {
        return oddRows || !collectors[0].isTidy();
    }

    CellStatisticsCollector column(int index) {
        return collectors[index];
    }
}

package io.starloom.extract.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.table.CellStatistics;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Gathers a column's {@link CellStatistics} from the bytes of its cells. It may fail to see that a cell is plain, which costs
 * a query, but must never take one for plain that typing's SQL would not.
 */
final class CellStatisticsCollector {
    /** Any number with so many digits has 64 bits. */
    private static final int SAFE_DIGITS = 18;

    private static final byte[] TIME = "0000-00-00 00:00:00".getBytes(UTF_8);
    private static final int DATE_LENGTH = 10;

    private long filled;
    private boolean tidy = true;
    private boolean numbers = true;
    private int wholeDigits;
    private int scale;
    private int leastScale = Integer.MAX_VALUE;
    private int paddedScale;
    private boolean negativeZero;
    private boolean pointShown;
    private boolean times = true;
    private boolean clocks;
    private boolean inUtc;

    /** A cell that is not empty and has only digits, which most cells do. */
    void addDigits(byte[] bytes, int start, int end) {
        filled++;
        times = false;
        leastScale = 0;
        numbers &= bytes[start] != '0' || end - start == 1;
        wholeDigits = Math.max(wholeDigits, end - start);
    }

    /** A cell that is not empty, and the same as an earlier one. */
    void addAgain() {
        filled++;
    }

    /** Any cell that is not empty. Gives whether it is valid UTF-8. */
    boolean add(byte[] bytes, int start, int end, boolean ascii) {
        filled++;
        numbers = numbers && addNumber(bytes, start, end);
        times = times && addTime(bytes, start, end);
        if (ascii || isLatin(bytes, start, end)) {
            tidy &= (bytes[start] & 0xFF) > ' ' && (bytes[end - 1] & 0xFF) > ' ';
            return true;
        }
        String cell = new String(bytes, start, end - start, UTF_8);
        tidy = tidy && CellText.tidy(cell).equals(cell);
        return cell.indexOf('\uFFFD') < 0 || Arrays.equals(cell.getBytes(UTF_8), Arrays.copyOfRange(bytes, start, end));
    }

    /** Whether all that is not ASCII lies from U+00C0 to U+02FF, where nothing is blank or combines. */
    private static boolean isLatin(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end) {
            if (bytes[at] >= 0) {
                at++;
            } else if (bytes[at] >= (byte) 0xC3 && bytes[at] <= (byte) 0xCB && (bytes[at + 1] & 0xC0) == 0x80) {
                at += 2;
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean addNumber(byte[] bytes, int start, int end) {
        int first = bytes[start] == '-' ? start + 1 : start;
        int point = afterDigits(bytes, first);
        int whole = point - first;
        int fraction = Math.max(0, end - point - 1);
        boolean zero = bytes[first] == '0';
        wholeDigits = Math.max(wholeDigits, whole);
        scale = Math.max(scale, fraction);
        leastScale = Math.min(leastScale, fraction);
        paddedScale = Math.max(paddedScale, bytes[end - 1] == '0' ? fraction : 0);
        negativeZero |= zero && first > start && isAllZeros(bytes, point + 1, end);
        pointShown |= fraction > 0 && (fraction != 3 || whole > 3 || zero);
        return whole > 0
                && (!zero || whole == 1)
                && (point == end
                        ? !zero || first == start
                        : bytes[point] == '.' && fraction > 0 && afterDigits(bytes, point + 1) == end);
    }

    private boolean addTime(byte[] bytes, int start, int end) {
        int length = Math.min(end - start, TIME.length);
        if (length != DATE_LENGTH && length != TIME.length) {
            return false;
        }
        for (int index = 0; index < length; index++) {
            byte found = bytes[start + index];
            if (TIME[index] == '0' ? !isDigit(found) : found != TIME[index] && (found != 'T' || index != DATE_LENGTH)) {
                return false;
            }
        }
        int year = pair(bytes, start) * 100 + pair(bytes, start + 2);
        int month = pair(bytes, start + 5);
        int day = pair(bytes, start + 8);
        return year > 0
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year))
                && (length == DATE_LENGTH || addClock(bytes, start + DATE_LENGTH + 1, end));
    }

    private boolean addClock(byte[] bytes, int start, int end) {
        int rest = start + 8;
        if (bytes[rest] == '.' && isDigit(bytes[rest + 1])) {
            rest = afterDigits(bytes, rest + 1);
        }
        boolean marked = bytes[rest] == 'Z';
        clocks = true;
        inUtc |= marked;
        return end == (marked ? rest + 1 : rest)
                && pair(bytes, start) < 24
                && pair(bytes, start + 3) < 60
                && pair(bytes, start + 6) < 60;
    }

    private static int afterDigits(byte[] bytes, int start) {
        int at = start;
        while (isDigit(bytes[at])) {
            at++;
        }
        return at;
    }

    private static boolean isAllZeros(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && bytes[at] == '0') {
            at++;
        }
        return at >= end;
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static int pair(byte[] bytes, int at) {
        return (bytes[at] - '0') * 10 + bytes[at + 1] - '0';
    }

    void merge(CellStatisticsCollector other) {
        filled += other.filled;
        tidy &= other.tidy;
        numbers &= other.numbers;
        wholeDigits = Math.max(wholeDigits, other.wholeDigits);
        scale = Math.max(scale, other.scale);
        leastScale = Math.min(leastScale, other.leastScale);
        paddedScale = Math.max(paddedScale, other.paddedScale);
        negativeZero |= other.negativeZero;
        pointShown |= other.pointShown;
        times &= other.times;
        clocks |= other.clocks;
        inUtc |= other.inUtc;
    }

    boolean isTidy() {
        return tidy;
    }

    CellStatistics cellStatistics(List<String> sample) {
        OptionalInt spareZeros = paddedScale <= leastScale && !negativeZero
                ? OptionalInt.of(Math.max(0, scale - leastScale))
                : OptionalInt.empty();
        return new CellStatistics(
                filled,
                tidy,
                Optional.of(new CellStatistics.Numbers(wholeDigits, scale, pointShown, spareZeros))
                        .filter(any -> numbers && wholeDigits <= SAFE_DIGITS),
                Optional.of(new CellStatistics.Times(clocks, inUtc)).filter(any -> times),
                sample);
    }
}

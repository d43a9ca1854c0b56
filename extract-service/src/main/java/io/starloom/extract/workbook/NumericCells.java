package io.starloom.extract.workbook;

import io.starloom.extract.spelling.NumericDateFormat;
import io.starloom.extract.table.RawRowBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns the numbers that a workbook stores into what they stand for, which their cell's format tells. */
final class NumericCells {
    /** A spreadsheet shows 15 digits; those after them are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);

    private static final long SECONDS_A_DAY = Duration.ofDays(1).toSeconds();
    private static final int DAYS_A_YEAR = 366;

    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<Integer> styleFormats = new ArrayList<>();
    private NumericDateFormat days = NumericDateFormat.SERIAL_1900;

    void countFrom1904() {
        days = NumericDateFormat.SERIAL_1904;
    }

    /** A workbook leaves out the codes of the formats that are built in, or calls them reserved. */
    void addFormat(int id, String code) {
        if (!code.isEmpty() && !code.startsWith("reserved")) {
            formats.put(id, NumberFormat.parse(code));
        }
    }

    /** Styles are numbered in the order in which they are added. */
    void addStyle(int formatId) {
        styleFormats.add(formatId);
    }

    void add(RawRowBuilder row, int column, BigDecimal stored, int style) {
        int formatId = style < styleFormats.size() ? styleFormats.get(style) : 0;
        NumberFormat format = formats.computeIfAbsent(formatId, NumberFormat::builtIn);
        BigDecimal exact = stored.stripTrailingZeros();
        BigDecimal number = exact.scale() > 0 ? exact.round(SHOWN).stripTrailingZeros() : exact;
        String digits = number.toPlainString();
        NumberFormat.Section section = format.sectionFor(number);
        Optional<String> text = switch (section.meaning()) {
            case NUMBER -> Optional.empty();
            case PADDED ->
                number.signum() >= 0
                                && number.scale() <= 0
                                && digits.length() < format.code().length()
                        ? Optional.of(format.code().substring(digits.length()) + digits)
                        : Optional.empty();
            case DATE -> days.read(digits);
            // A clock format may only hide the day of a whole timestamp.
            case TIME_OF_DAY ->
                number.intValue() > DAYS_A_YEAR ? days.read(digits) : Optional.of(clock(number, section));
            case DURATION -> Optional.of(clock(number, section));
        };
        text.ifPresentOrElse(cell -> row.text(column, cell), () -> row.number(column, digits));
    }

    private static String clock(BigDecimal days, NumberFormat.Section section) {
        double seconds = days.abs().doubleValue() * SECONDS_A_DAY;
        Duration time = section.splitsSeconds()
                ? Duration.ofMillis(Math.round(seconds * 1000))
                : Duration.ofSeconds(Math.round(seconds));
        return String.format(
                Locale.ROOT,
                "%s%02d:%02d:%02d%s",
                days.signum() < 0 ? "-" : "",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart(),
                BigDecimal.valueOf(time.toMillisPart(), 3)
                        .stripTrailingZeros()
                        .toPlainString()
                        .substring(1));
    }
}

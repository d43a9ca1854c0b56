package io.starloom.extract.typing;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.extract.spelling.DateOrder;
import io.starloom.extract.spelling.TimestampParser;
import io.starloom.model.Type;
import io.starloom.model.sql.Coercion;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Types a column as dates or times. Java looks at its cells only if they are not all plain. */
record TimeTypeInference(ColumnScan scan, ZoneId zone, FileSpellings fileSpellings) {
    private static final Pattern DOTTED = Pattern.compile("\\d{1,2}\\. ?\\d{1,2}\\. ?\\d.*");

    private static final Pattern FULL_YEAR = Pattern.compile("\\d{4}");

    /** The days from 1927 to 2173, as a spreadsheet counts them. */
    private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}(?:[.,]\\d+)?");

    /** Empty if the model does not say that the column holds times, and a cell says otherwise. */
    Optional<TypedColumn> type(Optional<Type> declared) {
        TimeCellParser reader = TimeCellParser.of(scan);
        CellConversion written = scan.written();
        String isPlain = reader.format().isPresent() ? "false" : TimeStatistics.isPlainSql(written.text());
        if (reader.format().isEmpty()) {
            TimeStatistics statistics = TimeStatistics.of(scan, written);
            if (statistics.allPlain()) {
                return Optional.of(typed(scan.guarded(written, isPlain), statistics, declared));
            }
        }
        SpellingFits<DateOrder> fits = new SpellingFits<>(DateOrder.values());
        boolean times = scan.allDistinct(
                "NOT (" + isPlain + ")",
                cell -> fits.add(cell, order -> reader.read(cell.text(), order)) || scan.certain());
        if (!scan.certain() && !(times && fits.oneFitsAll())) {
            return Optional.empty();
        }
        DateOrder order = decide(fits);
        if (fits.matters()) {
            scan.note("dates with the " + order.words());
        }
        if (scan.sample(1).stream()
                .anyMatch(cell ->
                        TimestampParser.isTime(cell) && !FULL_YEAR.matcher(cell).find())) {
            scan.note("two-digit years, taken to be from 1969 to 2068");
        }
        String respell = scan.job().workspace().define(reader.respelling(order));
        CellConversion respelled = written.respelled(
                "CASE WHEN %1$s THEN %2$s ELSE %3$s(%2$s) END".formatted(isPlain, written.text(), respell));
        TimeStatistics statistics = TimeStatistics.of(scan, respelled);
        if (statistics.times() == 0 && reader.format().isEmpty()) {
            refuseSerials();
        }
        return Optional.of(typed(respelled, statistics, declared));
    }

    private DateOrder decide(SpellingFits<DateOrder> fits) {
        return fits.settled()
                .or(() -> fits.isSplit()
                        ? Optional.empty()
                        : fileSpellings.order().or(() -> byCustom(fits)).filter(fits.bestFitting()::contains))
                .orElseThrow(() -> scan.leftOpen(
                        fits.example(),
                        "could have the day or the month first, and the file does not settle which. Set date_format on"
                                + " the input, as in date_format: dd/MM/yyyy or date_format: MM/dd/yyyy.",
                        "date_format",
                        "dd/MM/yyyy"));
    }

    /** Those who write dates with points put the day first. */
    private static Optional<DateOrder> byCustom(SpellingFits<DateOrder> fits) {
        return DOTTED.matcher(fits.example().text()).matches() ? Optional.of(DateOrder.DAY_FIRST) : Optional.empty();
    }

    private void refuseSerials() {
        List<SpellingFits.Cell> first = new ArrayList<>();
        boolean serials =
                scan.allDistinct("true", cell -> SERIAL.matcher(cell.text()).matches() && first.add(cell));
        if (serials && !first.isEmpty()) {
            throw scan.leftOpen(
                    Collections.min(first, Comparator.comparingLong(SpellingFits.Cell::line)),
                    "is not a date. If it is a spreadsheet's count of days, set date_format: serial_1900 on the input,"
                            + " or serial_1904 for an old Mac's.",
                    "date_format",
                    "serial_1900");
        }
    }

    private TypedColumn typed(CellConversion conversion, TimeStatistics statistics, Optional<Type> declared) {
        if (declared.isEmpty() && statistics.times() == 0) {
            return TypedColumn.withoutValues(conversion, statistics.allPlain());
        }
        Type written = statistics.clocks() ? Type.TIMESTAMP : Type.DATE;
        Type type = declared.orElse(written);
        boolean utc = zone.normalized().equals(ZoneOffset.UTC);
        String plain = conversion.plain();
        String value = TypedColumn.castSql(conversion, written);
        Optional<String> instant = Optional.empty();
        if (statistics.offsets() || (statistics.inUtc() && !utc)) {
            // A cast to TIMESTAMP drops an offset instead of applying it.
            String choice = "CASE WHEN suffix(%s, 'Z') OR %s THEN %%s ELSE %%s END"
                    .formatted(plain, TimeStatistics.hasOffsetSql(plain).replace("%", "%%"));
            String inUtc = "make_timestamp(epoch_us(TRY_CAST(" + plain + " AS TIMESTAMPTZ)))";
            if (!utc && type.equals(Type.TIMESTAMP)) {
                instant = Optional.of(choice.formatted(inUtc, toUtc(value)));
            }
            value = choice.formatted(fromUtc(inUtc), value);
        }
        if (type.equals(Type.DATE) && statistics.clocks()) {
            scan.note("times of day dropped, as it is declared a date");
        }
        return new TypedColumn(
                conversion,
                type,
                type.equals(written) ? value : Coercion.exactly(type, value).sql(),
                instant,
                0,
                statistics.allPlain(),
                !statistics.clocks() && conversion.isAsWritten() ? TypedColumn.VERBATIM : OptionalInt.empty());
    }

    private String fromUtc(String time) {
        return zone.normalized() instanceof ZoneOffset fixed
                ? time + " + to_seconds(" + fixed.getTotalSeconds() + ")"
                : "timezone(" + literal(zone.getId()) + ", timezone('UTC', " + time + "))";
    }

    private String toUtc(String time) {
        return zone.normalized() instanceof ZoneOffset fixed
                ? time + " - to_seconds(" + fixed.getTotalSeconds() + ")"
                : "timezone('UTC', timezone(" + literal(zone.getId()) + ", " + time + "))";
    }
}

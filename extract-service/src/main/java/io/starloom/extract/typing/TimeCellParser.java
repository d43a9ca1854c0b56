package io.starloom.extract.typing;

import io.starloom.extract.spelling.DateFormatOption;
import io.starloom.extract.spelling.DateOrder;
import io.starloom.extract.spelling.TimestampParser;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Reads a cell as a time: by the input's {@code date_format} if it has that format, else in any known spelling.
 *
 * @param certain whether the model says that the column holds times
 */
record TimeCellParser(Optional<DateFormatOption> format, boolean certain) {
    private static final int REMEMBERED = 50_000;

    static TimeCellParser of(ColumnScan scan) {
        Optional<DateFormatOption> format = scan.job()
                .options()
                .dateFormat()
                .filter(option ->
                        scan.column().storedType().filter(Type::isTime).isEmpty())
                // Any number fits a count, which would make dates of all of the file's quantities.
                .filter(option -> scan.certain() || !DateFormatOption.isCount(option))
                .map(option -> DateFormatOption.parse(option)
                        .orElseThrow(() -> scan.job()
                                .error(
                                        ErrorCode.INVALID_MODEL,
                                        "cannot be read with date_format: " + option + ". Write yyyy for the year, MM"
                                                + " for the month, dd for the day and HH:mm:ss for the time.")));
        return new TimeCellParser(format, scan.certain());
    }

    Optional<String> read(String cell, DateOrder order) {
        DateOrder meant = format.flatMap(DateFormatOption::order).orElse(order);
        return format.flatMap(given -> given.read(cell))
                .or(() -> certain ? TimestampParser.readExpected(cell, meant) : TimestampParser.read(cell, meant));
    }

    /** What gives a cell's plain spelling. A long file has few days, so it remembers its answers. */
    Function<String, Optional<String>> respelling(DateOrder order) {
        Map<String, Optional<String>> known = new ConcurrentHashMap<>();
        return cell -> {
            if (known.size() > REMEMBERED) {
                known.clear();
            }
            return known.computeIfAbsent(cell, text -> read(text, order));
        };
    }
}

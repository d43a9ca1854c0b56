package io.starloom.extract.database;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.Objects.requireNonNull;

import io.starloom.duckdb.Duck;
import io.starloom.jdbc.JdbcDialect;
import io.starloom.jdbc.SourceType;
import io.starloom.model.Input.DatabaseInput;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.database.Pull;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How far an input has been read, by its cursor column, and the window of rows that this leaves to look at: those from
 * the highest loaded value less the lookback, and those that have no value. Times are handled as numbers of seconds.
 */
final class Watermark {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,6}) ?([smhd])");
    private static final Map<String, Integer> SECONDS = Map.of("s", 1, "m", 60, "h", 3_600, "d", 86_400);
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();
    private static final LocalDateTime FIRST_DAY = LocalDate.of(1, 1, 1).atStartOfDay();
    // No wall clock is further ahead of UTC.
    private static final Duration FURTHEST_AHEAD = Duration.ofHours(15);

    private final ResultColumn cursor;
    private final boolean isTime;
    private final Optional<BigDecimal> start;

    Watermark(DatabaseInput input, SourceQuery query, List<Pull> earlier) {
        this.cursor = find(input, query);
        this.isTime = cursor.is(SourceType.Kind.TIME);
        if (!isTime
                && !cursor.is(SourceType.Kind.NUMBER)
                && !cursor.type().storedAs().equals("BIGINT")) {
            throw new StarloomException(
                    ErrorCode.INVALID_MODEL,
                    "The cursor \"" + cursor.header()
                            + "\" must be an exact number, a date or a time. A query can cast it.");
        }
        BigDecimal lookback = input.lookback().map(this::lookback).orElse(BigDecimal.ZERO);
        this.start = earlier.stream()
                .flatMap(pull -> highest(pull).stream())
                .max(Comparator.naturalOrder())
                .map(highest -> highest.subtract(lookback));
    }

    private static ResultColumn find(DatabaseInput input, SourceQuery query) {
        String name = input.cursor().orElseThrow();
        List<ResultColumn> columns = query.readable();
        Stream<String> renamed = input.options().rename().entrySet().stream()
                .filter(rename -> Names.same(rename.getValue(), name))
                .map(Map.Entry::getKey);
        Stream<ResultColumn> alike = Stream.concat(Stream.of(name), renamed)
                .flatMap(header -> columns.stream().filter(cursor -> Names.same(cursor.header(), header)));
        return Stream.concat(columns.stream().filter(cursor -> cursor.header().equals(name)), alike)
                .findFirst()
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.MISSING_COLUMN,
                        "It has no column \"" + name + "\" to be the cursor. "
                                + Names.suggest(
                                        name,
                                        columns.stream()
                                                .map(ResultColumn::header)
                                                .toList())));
    }

    private BigDecimal lookback(String text) {
        Matcher duration = DURATION.matcher(text);
        if (isTime && duration.matches()) {
            return BigDecimal.valueOf(
                    Long.parseLong(duration.group(1)) * requireNonNull(SECONDS.get(duration.group(2))));
        }
        if (text.matches(isTime ? "0" : "\\d{1,18}(\\.\\d{1,9})?")) {
            return new BigDecimal(text);
        }
        throw new StarloomException(
                ErrorCode.INVALID_MODEL,
                "The lookback of the cursor \"%s\" must be %s, not \"%s\"."
                        .formatted(cursor.header(), isTime ? "a time such as 30s, 5m, 1h or 1d" : "a number", text));
    }

    String column() {
        return cursor.name();
    }

    boolean isTime() {
        return isTime;
    }

    private String identity() {
        return cursor.header() + (isTime ? " " + cursor.type().storedAs() : "");
    }

    private Optional<BigDecimal> highest(Pull pull) {
        if (!pull.getCursor().equals(identity()) || pull.getHighest().isEmpty()) {
            return Optional.empty();
        }
        if (!isTime) {
            return Optional.of(new BigDecimal(pull.getHighest()));
        }
        return Optional.of(
                BigDecimal.valueOf(LocalDateTime.parse(pull.getHighest()).toEpochSecond(ZoneOffset.UTC)));
    }

    /** Whether an earlier pull may have rows in the window. */
    boolean reaches(Pull pull) {
        return pull.getUnplaced()
                || highest(pull)
                        .flatMap(highest -> start.map(first -> highest.compareTo(first) >= 0))
                        .orElse(true);
    }

    /** The window in the server's SQL. Empty if it holds every row. */
    Optional<String> window(JdbcDialect dialect) {
        String column = dialect.quote(cursor.header());
        String zeros = isTime ? " OR " + column + " < " + literal(dialect.earliestTime(cursor.type())) : "";
        return start.map(first -> window(column, first) + zeros);
    }

    /** The window in DuckDB's SQL. */
    String window() {
        return start.map(first -> window(value(), first)).orElse("true");
    }

    private String window(String column, BigDecimal first) {
        return "%1$s >= %2$s OR %1$s IS NULL".formatted(column, isTime ? literal(time(first)) : first.toPlainString());
    }

    private String time(BigDecimal seconds) {
        LocalDateTime time = Collections.max(List.of(EPOCH.plusSeconds(seconds.longValue()), FIRST_DAY));
        return cursor.type().storedAs().equals("DATE")
                ? time.toLocalDate().toString()
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    }

    private String value() {
        return "TRY_CAST(%s AS %s)".formatted(identifier(cursor.name()), isTime ? "TIMESTAMP" : "DECIMAL(38,9)");
    }

    /** Where these rows lie. A mistyped year must not become the position, or every later row would be lost. */
    Pull.Builder locate(Duck duck, String rows) {
        LocalDateTime latest = LocalDateTime.now(ZoneOffset.UTC).plus(FURTHEST_AHEAD);
        String placed = isTime ? "CASE WHEN %1$s <= %2$s THEN %1$s END".formatted(value(), literal(latest)) : value();
        return duck.list(
                        "SELECT CAST(max(%1$s) AS VARCHAR), count(*) > count(%1$s) FROM %2$s".formatted(placed, rows),
                        row -> Pull.newBuilder()
                                .setCursor(identity())
                                .setHighest(Objects.requireNonNullElse(row.getString(1), "")
                                        .replace(' ', 'T'))
                                .setUnplaced(row.getBoolean(2)))
                .get(0);
    }
}

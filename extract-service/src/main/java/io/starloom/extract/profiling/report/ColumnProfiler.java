package io.starloom.extract.profiling.report;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.Phrases;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.extract.profiling.analysis.TableAnalysis;
import io.starloom.model.Type;
import io.starloom.rpc.profile.Bin;
import io.starloom.rpc.profile.ColumnProfile;
import io.starloom.rpc.profile.Frequency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A column's most frequent values, its mean and its histogram, from all of its rows. */
final class ColumnProfiler {
    private static final int MOST_FREQUENT = 10;
    private static final int MOST_BINS = 20;
    private static final BigDecimal DAY = BigDecimal.valueOf(Duration.ofDays(1).toSeconds());

    private final ProfiledTable table;
    private final DatasetColumn column;

    private ColumnProfiler(ProfiledTable table, DatasetColumn column) {
        this.table = table;
        this.column = column;
    }

    static ColumnProfile profile(TableAnalysis analysis, DatasetColumn column) {
        ColumnProfiler profiler = new ColumnProfiler(analysis.table(), column);
        ColumnProfile.Builder profile = ColumnProfile.newBuilder()
                .setName(column.header())
                .setType(column.type().toString())
                .setKind(analysis.kind(column).name().toLowerCase(Locale.ROOT))
                .setNulls(column.nulls())
                .setDistinct(column.distinct());
        if (analysis.kind(column) == ColumnKind.SECRET) {
            return profile.build();
        }
        column.min().map(Phrases::shorten).ifPresent(profile::setMin);
        column.max().map(Phrases::shorten).ifPresent(profile::setMax);
        if (column.type().isNumber() || column.type().isTime()) {
            profiler.describeSpread(profile);
        }
        return profile.addAllTop(profiler.mostFrequent()).build();
    }

    private List<Frequency> mostFrequent() {
        String sql = "SELECT %s, count(*) FROM %s WHERE %3$s IS NOT NULL GROUP BY %3$s ORDER BY 2 DESC, %3$s LIMIT %4$s"
                .formatted(
                        DatasetColumn.asText(column.sql(), column.type()),
                        table.relation(),
                        column.sql(),
                        MOST_FREQUENT);
        return table.duck()
                .list(
                        sql,
                        row -> Frequency.newBuilder()
                                .setValue(Phrases.shorten(row.getString(1)))
                                .setCount(row.getLong(2))
                                .build());
    }

    private void describeSpread(ColumnProfile.Builder profile) {
        String values = "(SELECT %s AS value FROM %s WHERE isfinite(value) AND abs(value) < 1e300)"
                .formatted(
                        (column.type().isTime() ? "epoch(%s)" : "%s::DOUBLE").formatted(column.sql()),
                        table.relation());
        table.duck()
                .list(
                        "SELECT min(value), max(value), avg(value) FROM " + values + " HAVING count(*) > 0",
                        row -> new Spread(row.getDouble(1), row.getDouble(2), row.getDouble(3)))
                .forEach(spread -> {
                    profile.addAllHistogram(histogram(values, spread));
                    if (column.type().isNumber()) {
                        profile.setMean(spread.mean());
                    }
                });
    }

    private record Spread(double least, double greatest, double mean) {}

    private List<Bin> histogram(String values, Spread spread) {
        BigDecimal width = width(spread);
        BigDecimal start = BigDecimal.valueOf(spread.least())
                .divide(width, 0, RoundingMode.FLOOR)
                .multiply(width);
        // The small addition keeps a value on a bin's edge, such as 0.3, from falling just short of it in binary.
        String sql = "SELECT floor((value - (%s)) / %s + 1e-9)::BIGINT, count(*) FROM %s GROUP BY 1"
                .formatted(start.doubleValue(), width.doubleValue(), values);
        TreeMap<Long, Long> counts = new TreeMap<>();
        table.duck()
                .list(sql, row -> Map.entry(row.getLong(1), row.getLong(2)))
                .forEach(bin ->
                        counts.merge(Math.max(0, Math.min(bin.getKey(), MOST_BINS - 1)), bin.getValue(), Long::sum));
        List<Bin> bins = new ArrayList<>();
        for (long index = 0; index <= counts.lastKey(); index++) {
            BigDecimal from = start.add(width.multiply(BigDecimal.valueOf(index)));
            bins.add(Bin.newBuilder()
                    .setFrom(edge(from))
                    .setTo(edge(from.add(width)))
                    .setCount(counts.getOrDefault(index, 0L))
                    .build());
        }
        return bins;
    }

    /** A round width: 1, 2 or 5 times a power of ten, or whole days, minutes or seconds. */
    private BigDecimal width(Spread spread) {
        double least = (spread.greatest() - spread.least()) / (MOST_BINS - 2);
        if (column.type().isTime()) {
            boolean days = column.type().kind() == Type.Kind.DATE || least > DAY.doubleValue() / 2;
            BigDecimal unit = days ? DAY : BigDecimal.valueOf(least > 60 ? 60 : 1);
            return unit.multiply(BigDecimal.valueOf((long) Math.max(1, Math.ceil(least / unit.doubleValue()))));
        }
        if (least < 1e-300 || (column.isInteger() && least <= 1)) {
            return BigDecimal.ONE;
        }
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
        return Stream.of(1, 2, 5)
                .map(step -> power.multiply(BigDecimal.valueOf(step)))
                .filter(width -> width.doubleValue() >= least)
                .findFirst()
                .orElse(power.scaleByPowerOfTen(1));
    }

    private String edge(BigDecimal value) {
        if (column.type().isNumber()) {
            return value.stripTrailingZeros().toPlainString();
        }
        LocalDateTime time = LocalDateTime.ofEpochSecond(value.longValue(), 0, ZoneOffset.UTC);
        return (column.type().kind() == Type.Kind.DATE ? DateTimeFormatter.ISO_DATE : DateTimeFormatter.ISO_DATE_TIME)
                .format(time);
    }
}

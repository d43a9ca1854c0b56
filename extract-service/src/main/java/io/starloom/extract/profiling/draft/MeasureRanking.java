package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.PeriodColumns;
import java.util.Comparator;
import java.util.List;

/** Ranks a fact's measures by how likely a reader is to want them first. */
final class MeasureRanking {
    private enum Rank {
        TAKINGS,
        MONEY,
        SUM,
        READING,
        ROW_COUNT,
        MEAN,
        DISTINCT_COUNT,
        MINOR
    }

    private static final int SMALL = 10;

    private final DraftSource source;
    private final List<DatasetColumn> periods;

    private MeasureRanking(DraftSource source) {
        this.source = source;
        this.periods = PeriodColumns.periods(source.analysis());
    }

    static List<String> of(DraftFact fact) {
        MeasureRanking ranking = new MeasureRanking(fact.source());
        return fact.measures().stream()
                .sorted(Comparator.comparing(ranking::rank)
                        .thenComparing(
                                measure -> measure.column().map(ranking::place).orElse(0)))
                .map(DraftMeasure::name)
                .toList();
    }

    private Rank rank(DraftMeasure measure) {
        if (measure.column().isEmpty()) {
            return measure.isSum() ? Rank.MINOR : measure.argument().equals("*") ? Rank.ROW_COUNT : Rank.DISTINCT_COUNT;
        }
        DatasetColumn column = measure.column().get();
        if (!measure.isSum()) {
            boolean mostlyReadings =
                    source.analysis().columns(kind -> kind == ColumnKind.RATIO).size() * 2
                            >= source.columns().size();
            return mostlyReadings || NameHint.PRICE.in(column) ? Rank.READING : Rank.MEAN;
        }
        if (measure.name().matches(DraftMeasure.TAKINGS)) {
            return Rank.TAKINGS;
        }
        if (source.analysis().isGuessed(column) && column.distinct() <= SMALL) {
            return Rank.MEAN;
        }
        return NameHint.FLOW.in(column) || NameHint.PRICE.in(column) ? Rank.MONEY : Rank.SUM;
    }

    /** Within a rank, the latest period comes first, or what takes many more values than the others. */
    private int place(DatasetColumn column) {
        if (periods.contains(column)) {
            return -SMALL - column.position();
        }
        return source.kind(column).addsUp() ? -(int) Math.log10(1.0 + column.distinct()) : 0;
    }
}

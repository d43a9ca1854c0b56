package io.starloom.extract.profiling.analysis;

import java.util.stream.IntStream;

/**
 * How a column moves from one time to the next, within each series.
 *
 * @param stays steps on which it kept a value other than its most frequent one, which says little
 * @param steps all steps
 */
public record SeriesTrend(int rises, int falls, int stays, int steps) {

    /** Rows with no value, and later rows of a series at one time, are passed over. */
    public static SeriesTrend of(RowGroups values, RowGroups series, RowGroups times) {
        long[] order = IntStream.range(0, values.rows())
                .filter(row -> values.of(row) != RowSample.NULL && times.of(row) != RowSample.NULL)
                .mapToLong(row -> (long) times.of(row) << Integer.SIZE | row)
                .sorted()
                .toArray();
        int usual = values.largest();
        int[] lastValue = new int[series.bound()];
        int[] lastTime = new int[series.bound()];
        int rises = 0;
        int falls = 0;
        int stays = 0;
        int steps = 0;
        for (long entry : order) {
            int row = (int) entry;
            int member = series.of(row);
            int value = values.of(row);
            if (lastTime[member] == times.of(row)) {
                continue;
            }
            if (lastTime[member] != RowSample.NULL) {
                steps++;
                rises += value > lastValue[member] ? 1 : 0;
                falls += value < lastValue[member] ? 1 : 0;
                stays += value == lastValue[member] && value != usual ? 1 : 0;
            }
            lastValue[member] = value;
            lastTime[member] = times.of(row);
        }
        return new SeriesTrend(rises, falls, stays, steps);
    }

    public int changes() {
        return rises + falls;
    }

    /** Whether it rose this often, and fell only as often as corrections and yearly resets would make it. */
    boolean climbs(int times) {
        return rises >= times && falls <= 0.1 * changes();
    }
}

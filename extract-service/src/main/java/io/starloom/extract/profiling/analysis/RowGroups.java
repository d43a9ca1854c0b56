package io.starloom.extract.profiling.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A sample's rows, grouped by their values in some columns. */
public final class RowGroups {
    private final int[] ids;
    private final int[] sizes;

    /** Takes each row's group, as a number from 0. Numbers may be left out. */
    RowGroups(int[] ids) {
        this.ids = ids;
        this.sizes = new int[Arrays.stream(ids).max().orElse(0) + 1];
        for (int id : ids) {
            sizes[id]++;
        }
    }

    public int rows() {
        return ids.length;
    }

    public int count() {
        return (int) Arrays.stream(sizes).filter(size -> size > 0).count();
    }

    /** The groups of rows that agree in both. */
    public RowGroups and(RowGroups other) {
        // Searches call this thousands of times. Going through one group at a time, it needs no hashing.
        int[] lastMetIn = new int[other.bound()];
        Arrays.fill(lastMetIn, -1);
        int[] pair = new int[other.bound()];
        int[] both = new int[ids.length];
        int pairs = 0;
        for (int row : rowsByGroup()) {
            int theirs = other.ids[row];
            if (lastMetIn[theirs] != ids[row]) {
                lastMetIn[theirs] = ids[row];
                pair[theirs] = pairs++;
            }
            both[row] = pair[theirs];
        }
        return new RowGroups(both);
    }

    /** The chance that two rows are in one group. */
    public double chanceOfAgreeing() {
        double pairs =
                Arrays.stream(sizes).mapToDouble(size -> size * (size - 1.0)).sum();
        return ids.length < 2 ? 1 : pairs / (ids.length * (ids.length - 1.0));
    }

    /** Of the groups with several rows, the share whose rows disagree in the other. */
    public double shareSplitBy(RowGroups other) {
        long several = Arrays.stream(sizes).filter(size -> size > 1).count();
        return several == 0 ? 0 : (double) splitBy(other, Integer.MAX_VALUE) / several;
    }

    boolean determines(RowGroups other) {
        return splitBy(other, 1) == 0;
    }

    int of(int row) {
        return ids[row];
    }

    /** One more than the highest group's number. */
    int bound() {
        return sizes.length;
    }

    int largest() {
        return IntStream.range(0, sizes.length)
                .reduce((one, other) -> sizes[other] > sizes[one] ? other : one)
                .orElse(0);
    }

    private int[] rowsByGroup() {
        int[] next = new int[sizes.length];
        for (int id = 1; id < sizes.length; id++) {
            next[id] = next[id - 1] + sizes[id - 1];
        }
        int[] rows = new int[ids.length];
        for (int row = 0; row < ids.length; row++) {
            rows[next[ids[row]]++] = row;
        }
        return rows;
    }

    private int splitBy(RowGroups other, int enough) {
        int[] seen = new int[sizes.length];
        Arrays.fill(seen, -1);
        boolean[] split = new boolean[sizes.length];
        int count = 0;
        for (int row = 0; row < ids.length && count < enough; row++) {
            int id = ids[row];
            if (seen[id] >= 0 && seen[id] != other.ids[row] && !split[id]) {
                split[id] = true;
                count++;
            }
            seen[id] = other.ids[row];
        }
        return count;
    }
}

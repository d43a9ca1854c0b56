package io.starloom.extract.typing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Counts which spellings a column's cells fit, to tell whether they settle on one. */
final class SpellingFits<S extends Enum<S>> {
    private final List<S> spellings;
    private final long[] counts;
    private long cells;
    private long fitAny;
    private Optional<Cell> open = Optional.empty();
    private Optional<Cell> decisive = Optional.empty();

    /** A text that a column has, with the first line that has it and how often it occurs. */
    record Cell(String text, long line, long count) {}

    SpellingFits(S[] spellings) {
        this.spellings = List.of(spellings);
        this.counts = new long[spellings.length];
    }

    /** Counts a cell, given its value in each spelling, and tells whether it fits any. */
    boolean add(Cell cell, Function<S, Optional<?>> reading) {
        Set<Object> values = new HashSet<>();
        int fitting = 0;
        for (int index = 0; index < counts.length; index++) {
            Optional<?> value = reading.apply(spellings.get(index));
            if (value.isPresent()) {
                values.add(value.get());
                counts[index] += cell.count();
                fitting++;
            }
        }
        cells += cell.count();
        fitAny += fitting > 0 ? cell.count() : 0;
        if (values.size() > 1) {
            open = earlier(open, cell);
        } else if (fitting > 0 && fitting < counts.length) {
            decisive = earlier(decisive, cell);
        }
        return fitting > 0;
    }

    private static Optional<Cell> earlier(Optional<Cell> known, Cell cell) {
        return known.filter(other -> other.line() < cell.line()).or(() -> Optional.of(cell));
    }

    /** Whether some spelling fits every cell. */
    boolean oneFitsAll() {
        return most() == cells;
    }

    /** Whether some spelling fits nearly every cell, so that the column is of this kind. */
    boolean isOfThisKind() {
        return most() * 10 >= cells * 9;
    }

    /** Whether the choice of a spelling changes anything. */
    boolean matters() {
        return open.isPresent() || decisive.isPresent();
    }

    /** The spellings that fit the most cells. */
    List<S> bestFitting() {
        return spellings.stream()
                .filter(spelling -> counts[spellings.indexOf(spelling)] == most())
                .toList();
    }

    /** Whether the cells disagree too much for those that read either way to follow the majority. */
    boolean isSplit() {
        long misfits = fitAny - most();
        long[] sorted = Arrays.stream(counts).sorted().toArray();
        long support = most() - sorted[sorted.length - 2] + misfits;
        return open.isPresent() && misfits > 0 && misfits * 4 > support;
    }

    /** The spelling that the cells themselves choose. */
    Optional<S> settled() {
        boolean allAlike = open.isEmpty() && most() == fitAny;
        return !isSplit() && (bestFitting().size() == 1 || allAlike)
                ? Optional.of(bestFitting().get(0))
                : Optional.empty();
    }

    /** The spelling for which the column is evidence in the rest of its file. */
    Optional<S> evidence() {
        return isOfThisKind() && bestFitting().size() == 1 ? settled() : Optional.empty();
    }

    /** The first cell that shows why no spelling is settled. */
    Cell example() {
        return open.or(() -> decisive).orElseThrow();
    }

    private long most() {
        return Arrays.stream(counts).max().orElse(0);
    }
}

package io.starloom.extract.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Gathers a row whose cells come in any order, some of them stored as numbers. */
public final class RawRowBuilder {
    private final long line;
    private final List<String> cells = new ArrayList<>();
    private final BitSet numbers = new BitSet();

    public RawRowBuilder(long line) {
        this.line = line;
    }

    public long line() {
        return line;
    }

    public void text(int index, String text) {
        while (cells.size() <= index) {
            cells.add("");
        }
        cells.set(index, text);
    }

    /** Takes a number in plain digits, with a decimal point. */
    public void number(int index, String digits) {
        text(index, digits);
        numbers.set(index);
    }

    public RawRow build() {
        return new RawRow(line, cells, numbers, Optional.empty());
    }
}

package io.starloom.extract.table;

import io.starloom.extract.spelling.CellText;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A row as a file has it.
 *
 * @param line where it starts, from 1
 * @param cells not yet tidied; empty text for an empty cell
 * @param numbers the cells that the file stores as numbers, which are in plain digits with a decimal point
 * @param problem why the row is unreadable
 */
public record RawRow(long line, List<String> cells, BitSet numbers, Optional<String> problem) {

    public RawRow(long line, List<String> cells) {
        this(line, cells, new BitSet(0), Optional.empty());
    }

    /** The tidy cell, or empty text past the row's end. */
    public String cell(int index) {
        return index < cells.size() ? CellText.tidy(cells.get(index)) : "";
    }

    /** The tidy cells that are not empty. */
    public List<String> filled() {
        return cells.stream()
                .map(CellText::tidy)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** The number of cells up to the last one that is filled. */
    public int reach() {
        int reach = cells.size();
        while (reach > 0 && cell(reach - 1).isEmpty()) {
            reach--;
        }
        return reach;
    }

    /** Whether there is a blank line between an earlier row and this one. */
    boolean startsApartFrom(RawRow above) {
        long breaks = above.cells.stream()
                .flatMapToInt(String::chars)
                .filter(character -> character == '\n')
                .count();
        return line > above.line + breaks + 1;
    }

    boolean isBlank() {
        return problem.isEmpty() && reach() == 0;
    }
}

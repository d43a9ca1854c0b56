package io.starloom.extract.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a file or a sheet, which can be gone through more than once. */
public interface RowSource {
    /** How many rows decide the separator, the sheet and the header. */
    int HEAD = 100;

    /** Gives the rows in order, until they end or the taker answers false. */
    void scan(Predicate<RawRow> taker) throws IOException;

    /** The first rows from a line on that are not blank. */
    default List<RawRow> head(long fromLine) throws IOException {
        List<RawRow> head = new ArrayList<>();
        scan(row -> {
            if (row.line() >= fromLine && !row.isBlank()) {
                head.add(row);
            }
            return head.size() < HEAD;
        });
        return head;
    }
}

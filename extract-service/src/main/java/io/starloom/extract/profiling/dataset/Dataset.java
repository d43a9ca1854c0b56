package io.starloom.extract.profiling.dataset;

import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.rpc.profile.Reference;
import io.starloom.rpc.profile.Warning;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A table, and what a model must say to read the same rows.
 *
 * @param inputs each input's words, such as {@code file} and {@code date_format}
 * @param primaryKey the headers of the key that a database declares
 * @param unreadable rows that were left out of the table, and that a run would reject
 * @param closingTotals total rows at the end of a file, which are left out too
 * @param warnings about values that the input itself has lost
 * @param guesses what the file leaves open, as sentences
 */
public record Dataset(
        ProfiledTable table,
        List<Map<String, String>> inputs,
        List<String> nulls,
        List<String> primaryKey,
        long unreadable,
        long closingTotals,
        List<String> notes,
        List<Warning> warnings,
        List<String> guesses) {

    public String name() {
        return table.name();
    }

    /** The headers of the columns that are a key of this table, or refer to another's. */
    public Set<String> keyHeaders(List<Reference> references) {
        Set<String> headers = new HashSet<>(primaryKey.size() == 1 ? primaryKey : List.of());
        for (Reference reference : references) {
            if (reference.getTable().equals(name())) {
                headers.addAll(reference.getColumnsList());
            }
            if (reference.getParent().equals(name())) {
                headers.addAll(reference.getParentColumnsList());
            }
        }
        return headers;
    }

    /** This and others with the same headers, as one source. */
    public Dataset followedBy(List<Dataset> others) {
        List<Dataset> parts = Stream.concat(Stream.of(this), others.stream()).toList();
        return others.isEmpty()
                ? this
                : new Dataset(
                        table.followedBy(others.stream().map(Dataset::table).toList()),
                        all(parts, Dataset::inputs),
                        all(parts, Dataset::nulls),
                        primaryKey,
                        parts.stream().mapToLong(Dataset::unreadable).sum(),
                        parts.stream().mapToLong(Dataset::closingTotals).sum(),
                        all(parts, Dataset::notes),
                        all(parts, Dataset::warnings),
                        all(parts, Dataset::guesses));
    }

    private static <T> List<T> all(List<Dataset> parts, Function<Dataset, List<T>> each) {
        return parts.stream().map(each).flatMap(List::stream).distinct().toList();
    }
}

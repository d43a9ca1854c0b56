package io.starloom.extract.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names by which a model knows a file's columns, after numbering and {@code rename}. */
public final class ColumnNames {
    private final ReadJob job;
    private final Map<CellColumn, String> names = new LinkedHashMap<>();
    private final Set<CellColumn> renamed = new HashSet<>();

    public ColumnNames(CellTable table, ReadJob job) {
        this.job = job;
        Map<String, Integer> seen = new HashMap<>();
        for (CellColumn column : table.columns()) {
            int count = seen.merge(column.header(), 1, Integer::sum);
            String name = count == 1 ? column.header() : column.header() + "_" + count;
            names.put(column, Names.key(column.header()).isEmpty() ? "column_" + (column.index() + 1) : name);
        }
        // All are looked up before any is changed, so that two columns can swap names.
        Map<CellColumn, String> changes = new HashMap<>();
        job.options()
                .rename()
                .forEach((header, name) -> toRename(header).ifPresent(column -> changes.put(column, name)));
        names.putAll(changes);
        renamed.addAll(changes.keySet());
    }

    public String of(CellColumn column) {
        return requireNonNull(names.get(column));
    }

    /** The column with this name. One that was renamed to it goes before one that had it. */
    public Optional<CellColumn> find(String name) {
        List<CellColumn> found = matching(name);
        List<CellColumn> chosen = found.stream().filter(renamed::contains).toList();
        return only(name, chosen.isEmpty() ? found : chosen);
    }

    /** The error for a column that the model needs and the file lacks. */
    public StarloomException missing(String name) {
        return job.error(
                ErrorCode.MISSING_COLUMN,
                "has no column \"" + name + "\". " + Names.suggest(name, names.values())
                        + " If it has another name there, give the input a rename; if it may be absent, list it under"
                        + " the source's optional."
                        + (job.notes().isEmpty() ? "" : " Detected: " + String.join("; ", job.notes()) + "."));
    }

    private Optional<CellColumn> toRename(String header) {
        String text = CellText.tidy(header);
        return names.keySet().stream()
                .filter(column -> column.header().equals(text) || of(column).equals(text))
                .findFirst()
                .or(() -> only(header, matching(header)));
    }

    private List<CellColumn> matching(String name) {
        String key = Names.key(name);
        return names.keySet().stream()
                .filter(column -> Names.key(of(column)).equals(key))
                .toList();
    }

    private Optional<CellColumn> only(String name, List<CellColumn> found) {
        if (found.size() > 1) {
            throw job.error(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "has the columns "
                            + found.stream()
                                    .map(column -> ReadJob.quote(column.header()))
                                    .collect(joining(" and "))
                            + ", which would be one name, \"" + name
                            + "\". Tell them apart on the input, as in rename: {"
                            + ReadJob.quote(found.get(1).header()) + ": other_" + Names.snakeCase(name) + "}.");
        }
        return found.stream().findFirst();
    }
}

package io.starloom.extract.workspace;

import io.starloom.duckdb.Duck;
import io.starloom.model.Names;
import io.starloom.model.ReadOptions;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The reading of one file: what was asked, what was noticed, and errors that name the file. */
public final class ReadJob {
    private static final int QUOTED_LENGTH = 60;

    private final Workspace workspace;
    private final String name;
    private final ReadOptions options;
    private final Set<String> wanted = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<ReadWarning> warnings = new ArrayList<>();

    /** @param expected the columns that the caller looks for, which help to find the separator, sheet and header */
    public ReadJob(Workspace workspace, String name, ReadOptions options, Collection<String> expected) {
        this.workspace = workspace;
        this.name = name;
        this.options = options;
        expected.forEach(column -> wanted.add(Names.key(column)));
        options.rename().forEach((header, column) -> {
            if (expected.stream().anyMatch(used -> Names.same(used, column))) {
                wanted.add(Names.key(header));
            }
        });
    }

    public Workspace workspace() {
        return workspace;
    }

    public Duck duck() {
        return workspace.duck();
    }

    public ReadOptions options() {
        return options;
    }

    /** The keys of the headers that the caller looks for; empty if it takes any. */
    public Set<String> wanted() {
        return wanted;
    }

    /** Records something that was detected, for the report. */
    public void note(String note) {
        notes.add(note);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Records a note that is also a warning. */
    public void warn(String kind, String note) {
        if (notes.add(note)) {
            warnings.add(new ReadWarning(kind, note));
        }
    }

    public List<ReadWarning> warnings() {
        return List.copyOf(warnings);
    }

    /** A sentence that begins with the file's name. */
    public String about(String predicate) {
        return name + " " + predicate;
    }

    public StarloomException error(ErrorCode code, String predicate) {
        return new StarloomException(code, about(predicate));
    }

    /** An error for a file that a library gave up on. Faults that are not the file's keep their own code. */
    public StarloomException damaged(String kind, Exception failure) {
        StarloomException known = StarloomException.of(failure);
        return known.code() == ErrorCode.INTERNAL
                ? new StarloomException(
                        ErrorCode.UNREADABLE_INPUT,
                        name + " looks like " + kind + ", but is damaged or cut short. Export or copy it again.",
                        failure)
                : known;
    }

    public void checkWidth(int columns) {
        int limit = workspace.limits().columns();
        if (columns > limit) {
            throw error(
                    ErrorCode.LIMIT_EXCEEDED,
                    "has more than " + limit + " columns, the limit that starloom.extract.max-columns sets.");
        }
    }

    /** Fails past the limit. The line is 0 if it is not known. */
    public void checkCellLength(int length, long line) {
        if (length > workspace.limits().cellLength()) {
            throw cellTooLong(line);
        }
    }

    public StarloomException cellTooLong(long line) {
        return error(
                ErrorCode.LIMIT_EXCEEDED,
                (line > 0 ? "line " + line + " " : "") + "has a cell of more than "
                        + workspace.limits().cellLength()
                        + " characters, the limit that starloom.extract.max-cell-length sets."
                        + " Look for a quote that is not closed.");
    }

    /** A cell or a header as a message shows it. */
    public static String quote(String text) {
        return '"' + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "…" : text) + '"';
    }
}

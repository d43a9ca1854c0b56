package io.starloom.transform.plan;

import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.store.FileRef;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One step of a plan. Each but {@link Ask} defines a relation, with the step's name, for later steps to read. */
public sealed interface Step {
    /** The column of an opened file's rows that tells which file each is from. */
    String FILE = "_file";

    /** The column of a numbered file's rows that tells their place in it, from 0. */
    String ROW = "_row";

    String name();

    /** A step that runs SQL. */
    sealed interface Query extends Step {
        String sql();
    }

    /** The rows of stored Parquet files, with {@link #FILE}. */
    record Open(String name, List<TableFile> files) implements Step {}

    /** The rows of one stored Parquet file, with {@link #ROW}. */
    record OpenNumbered(String name, FileRef file) implements Step {}

    /** A query that is worked out wherever it is read. */
    record View(String name, String sql) implements Query {}

    /** A query that is worked out once. */
    record Materialize(String name, String sql) implements Query {}

    /** A query with a small answer. The reader may throw, which ends the plan. */
    record Ask(String name, String sql, Consumer<List<ResultRow>> reader) implements Query {}

    /**
     * Takes files out of an opened table, so that a {@link Write} can replace them, and gives their rows.
     *
     * @param sql gives the {@link #FILE} of each file to take
     * @param also files to take whatever the query says
     */
    record Take(String name, Open table, String sql, List<TableFile> also) implements Query {}

    /**
     * Writes a query's rows to new files. The table that it defines is those and what is left of {@code base}.
     *
     * @param split whether many rows go to several files, so that a later change rewrites less
     * @param done is given all of the table's files, of which there is at least one
     */
    record Write(String name, String sql, Optional<Open> base, boolean split, Consumer<List<TableFile>> done)
            implements Query {}
}

package io.starloom.extract.workspace;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.Scratch;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Function;
import org.duckdb.DuckDBDriver;
import org.duckdb.DuckDBFunctions;
import org.duckdb.DuckDBScalarFunctionBuilder;

/** A private DuckDB and a scratch folder, which closing removes. One thread uses it at a time. */
public final class Workspace implements AutoCloseable {
    private final Duck duck;
    private final Scratch scratch;
    private final ReadLimits limits;
    private int names;
    private volatile boolean cancelled;

    Workspace(Duck duck, Scratch scratch, ReadLimits limits) {
        this.duck = duck;
        this.scratch = scratch;
        this.limits = limits;
    }

    public Duck duck() {
        return duck;
    }

    public ReadLimits limits() {
        return limits;
    }

    /** A name for a table, a view or a function that nothing here has yet. It needs no quotes. */
    public String newName(String stem) {
        return stem + "_" + ++names;
    }

    /** A path in the scratch folder that nothing has yet. */
    public Path newFile() {
        return scratch.resolve(newName("file"));
    }

    /** Makes a thread-safe function of text callable from SQL, where empty is NULL, and gives its name. */
    public String define(Function<String, Optional<String>> function) {
        String name = newName("respell");
        try (DuckDBScalarFunctionBuilder builder = DuckDBFunctions.scalarFunction()) {
            builder.withName(name)
                    .withParameter(String.class)
                    .withReturnType(String.class)
                    .withFunction((String text) ->
                            Optional.ofNullable(text).flatMap(function).orElse(null))
                    .register(duck.connection());
        } catch (SQLException e) {
            throw duck.explain(e);
        }
        // The driver lists every function that the process ever defined, which would grow without end.
        DuckDBDriver.clearFunctionsRegistry();
        return name;
    }

    /** For long work outside DuckDB: fails if the workspace was cancelled. */
    public void checkCancelled() {
        if (cancelled) {
            throw new StarloomException(ErrorCode.CANCELLED, "The work was cancelled.");
        }
    }

    void cancel() {
        cancelled = true;
        duck.cancel();
    }

    @Override
    public void close() {
        try (scratch) {
            duck.close();
        }
    }
}

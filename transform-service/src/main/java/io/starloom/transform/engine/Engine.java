package io.starloom.transform.engine;

import io.starloom.filestore.Scratch;
import io.starloom.model.sql.Dialect;
import io.starloom.transform.plan.ResultRow;
import java.nio.file.Path;
import java.util.List;

/** Something that runs SQL over Parquet. The rules of loading are all in the plan, so an engine knows none of them. */
public interface Engine extends AutoCloseable {
    Dialect dialect();

    /** A session for one plan, which may work in the scratch folder. */
    Session begin(Scratch scratch);

    @Override
    default void close() {}

    /** A space of named relations. */
    interface Session extends AutoCloseable {
        /** Names the rows of these files, with a {@link Step#FILE} column that ends with each row's file's name. */
        void open(String name, List<Path> files);

        /** Names the rows of one file, with a {@link Step#ROW} column. */
        void openNumbered(String name, Path file);

        void view(String name, String sql);

        void materialize(String name, String sql);

        List<ResultRow> ask(String sql);

        /** Writes at least one file into the scratch folder, and exactly one unless it may {@code split}. */
        List<Written> write(String sql, boolean split);

        /** Makes what is running, and all after it, fail with {@code CANCELLED}. Any thread may call it. */
        void cancel();

        @Override
        void close();
    }

    record Written(Path path, long rows) {}
}

package io.starloom.transform;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.filestore.Scratch;
import io.starloom.model.sql.Dialect;
import io.starloom.transform.engine.DuckDbEngine;
import io.starloom.transform.engine.Engine;
import io.starloom.transform.plan.ResultRow;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Fails a step that DuckDB would run with a kind of join that is quick for a test's few rows, and slow for many. */
record SlowJoinCheck(DuckDbEngine engine) implements Engine {
    private static final Set<String> CHECKED = ConcurrentHashMap.newKeySet();

    @Override
    public Dialect dialect() {
        return engine.dialect();
    }

    @Override
    public Session begin(Scratch scratch) {
        return new Watched(engine.begin(scratch));
    }

    private record Watched(Session session) implements Session {
        private String checked(String sql) {
            if (!sql.contains("CROSS JOIN") && CHECKED.add(sql.replaceAll("\\d+", ""))) {
                assertThat(session.ask("EXPLAIN " + sql).get(0).text("explain_value"))
                        .as(sql)
                        .doesNotContain("BLOCKWISE_NL_JOIN", "DELIM_JOIN");
            }
            return sql;
        }

        @Override
        public void materialize(String name, String sql) {
            session.materialize(name, checked(sql));
        }

        @Override
        public List<Written> write(String sql, boolean split) {
            return session.write(checked(sql), split);
        }

        @Override
        public List<ResultRow> ask(String sql) {
            return session.ask(sql);
        }

        @Override
        public void open(String name, List<Path> files) {
            session.open(name, files);
        }

        @Override
        public void openNumbered(String name, Path file) {
            session.openNumbered(name, file);
        }

        @Override
        public void view(String name, String sql) {
            session.view(name, sql);
        }

        @Override
        public void cancel() {
            session.cancel();
        }

        @Override
        public void close() {
            session.close();
        }
    }
}

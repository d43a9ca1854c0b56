package io.starloom.semantic;

import io.starloom.semantic.sql.SqlRenderer;
import java.util.List;
import java.util.function.Function;

/** SQL, and the text that {@code $1}, {@code $2} and so on stand for in it. */
public record BoundSql(String text, List<String> parameters) {

    static BoundSql of(Function<SqlRenderer, String> writer) {
        SqlRenderer renderer = new SqlRenderer();
        String text = writer.apply(renderer);
        return new BoundSql(text, renderer.parameters());
    }
}

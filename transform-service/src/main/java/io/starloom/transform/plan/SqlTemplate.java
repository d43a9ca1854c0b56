package io.starloom.transform.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** SQL with {@code ${holes}}. What fills a hole must be SQL already, and is not searched for holes itself. */
public final class SqlTemplate {
    private static final Pattern HOLE = Pattern.compile("\\$\\{(\\w+)}");
    private static final int WIDEST_UNION = 64;

    private final String text;
    private final Map<String, String> fillings = new HashMap<>();

    private SqlTemplate(String text) {
        this.text = text.strip();
    }

    public static SqlTemplate sql(String text) {
        return new SqlTemplate(text);
    }

    /** All rows of the queries, which have the same columns. */
    public static SqlTemplate unionAll(List<SqlTemplate> queries) {
        if (queries.size() > WIDEST_UNION) {
            // Engines parse a union recursively, so thousands of parts are nested to keep the stack short.
            int half = queries.size() / 2;
            return sql("(${first})\nUNION ALL\n(${second})")
                    .with("first", unionAll(queries.subList(0, half)))
                    .with("second", unionAll(queries.subList(half, queries.size())));
        }
        return sql("${all}")
                .with("all", queries.stream().map(SqlTemplate::render).collect(joining("\nUNION ALL\n")));
    }

    public SqlTemplate with(String hole, String sql) {
        fillings.put(hole, sql);
        return this;
    }

    public SqlTemplate with(String hole, long number) {
        return with(hole, String.valueOf(number));
    }

    public SqlTemplate with(String hole, SqlTemplate sql) {
        return with(hole, sql.render());
    }

    /** Fills a hole with a list that has commas between its items. */
    public SqlTemplate with(String hole, Stream<String> items) {
        return with(hole, items.collect(joining(", ")));
    }

    public String render() {
        return HOLE.matcher(text)
                .replaceAll(
                        hole -> Matcher.quoteReplacement(requireNonNull(fillings.get(hole.group(1)), hole.group())));
    }
}

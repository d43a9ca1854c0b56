package io.starloom.semantic;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Fact;
import io.starloom.model.RolePath;
import io.starloom.model.query.SemanticQuery;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.planner.AnswerPlanner;
import io.starloom.semantic.planner.MemberPlanner;
import io.starloom.semantic.planner.RowPolicy;
import io.starloom.semantic.resolve.FilterResolver;
import io.starloom.semantic.resolve.Predicate;
import io.starloom.semantic.resolve.QueryResolver;
import io.starloom.semantic.resolve.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The semantic layer: compiles what is asked of a model to SQL over its tables, as a policy lets the caller see them.
 * What cannot be answered is refused with {@code INVALID_QUERY} or {@code NOT_FOUND}.
 */
public record QueryCompiler(SemanticModel model, RowPolicy policy) {
    private static final List<String> VERSION_COLUMNS = List.of(
            BookkeepingColumns.VERSION,
            BookkeepingColumns.DATE_FROM,
            BookkeepingColumns.DATE_TO,
            BookkeepingColumns.IS_CURRENT);

    /** The cells, and each level of totals, have {@code mostRows} at most. */
    public CompiledQuery query(SemanticQuery query, long mostRows) {
        QueryResolver resolved = new QueryResolver(model, query);
        Paging cells =
                Paging.of(query.limit().map(limit -> Math.min(limit, mostRows)).orElse(mostRows), 0);
        List<Field> outputs = resolved.outputs();
        List<Field> columns = IntStream.range(0, outputs.size())
                .mapToObj(i -> outputs.get(i).spelled(query.names().get(i)))
                .toList();
        List<CompiledQuery.Level> levels = new ArrayList<>();
        for (List<Field> grouped : resolved.groupingSets()) {
            List<String> rolledUp = resolved.fields().stream()
                    .filter(field -> !grouped.contains(field))
                    .map(field -> columns.get(outputs.indexOf(field)).name())
                    .toList();
            levels.add(new CompiledQuery.Level(
                    rolledUp,
                    AnswerPlanner.plan(model, policy, resolved, grouped),
                    rolledUp.isEmpty() ? cells : Paging.of(mostRows, 0)));
        }
        Stream<String> notes = Stream.concat(
                AnswerNotes.untimedFacts(query, model.factsOf(query.measures())),
                AnswerNotes.uncutTotals(query, resolved));
        return new CompiledQuery(columns, levels, notes.toList());
    }

    public CompiledQuery drillThrough(DrillThrough drill, Paging paging) {
        return new DrillThroughCompiler(model, drill).compile(policy, paging);
    }

    public CompiledQuery table(String name, Paging paging) {
        Star star = model.table(name);
        List<Field> columns = model.columns().of(star.table());
        return CompiledQuery.of(columns, members().table(star, columns), paging, List.of());
    }

    /** A field's values that hold the search text. */
    public CompiledQuery members(String name, String search, Paging paging) {
        Field field = model.field(name, model.facts());
        return CompiledQuery.of(List.of(field), members().search(field, ValueParser.text(search)), paging, List.of());
    }

    /** The history of the member that has this key, in which an empty part is NULL. */
    public CompiledQuery versions(String dimension, List<Optional<String>> key, Paging paging) {
        Star star = model.dimension(dimension);
        RolePath role = star.roles().get(0);
        List<Field> keyFields = star.key(role);
        if (key.size() != keyFields.size()) {
            throw InvalidQuery.of("A member of " + role.name() + " is named by one key for each of: "
                    + String.join(", ", role.dimension().naturalKey()) + ".");
        }
        List<Predicate.Comparison> isMember = IntStream.range(0, key.size())
                .mapToObj(i -> FilterResolver.of(model)
                        .equal(keyFields.get(i), key.get(i).orElse(null)))
                .toList();
        List<Field> bookkeeping = model.columns().of(star.table()).stream()
                .filter(column -> VERSION_COLUMNS.contains(column.name()))
                .toList();
        List<Field> fields = new ArrayList<>(model.columns().fields(role));
        star.roles().stream()
                .filter(parent -> parent.steps().size() == 2)
                .forEach(parent -> fields.addAll(star.key(parent)));
        Stream<Field> withoutRole = fields.stream()
                .map(field -> field.spelled(field.name().substring(role.name().length() + 1)));
        return CompiledQuery.of(
                Stream.concat(bookkeeping.stream(), withoutRole).toList(),
                members().versions(star, bookkeeping, fields, isMember),
                paging,
                List.of());
    }

    /** One row, with the first and the last time of a fact's rows. */
    public BoundSql timeRange(Fact fact) {
        return BoundSql.of(renderer -> renderer.render(members().timeRange(fact)));
    }

    private MemberPlanner members() {
        return new MemberPlanner(model, policy);
    }
}

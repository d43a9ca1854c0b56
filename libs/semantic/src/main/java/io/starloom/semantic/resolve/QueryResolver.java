package io.starloom.semantic.resolve;

import io.starloom.model.Names;
import io.starloom.model.query.SemanticQuery;
import io.starloom.model.query.TopN;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives the parts of a query with their names and values resolved, or refuses it with {@code INVALID_QUERY}. */
public final class QueryResolver {
    private static final int MOST_FIELDS = 50;
    private static final int MOST_MEASURES = 200;
    private static final int MOST_FILTERS = 200;
    private static final int MOST_VALUES = 10_000;

    private final SemanticModel model;
    private final SemanticQuery query;
    private final FilterResolver filterResolver;
    private final List<Star> facts;
    private final List<Field> fields;
    private final List<Field> measures;

    public record Ordering(Field field, boolean descending) {}

    /**
     * The rows whose rank, among those with the same values of {@code per}, is at most {@code count}.
     *
     * @param of the fields whose totals are ranked; empty to rank the cells
     */
    public record Ranking(int count, Ordering by, List<Field> per, List<Field> of) {}

    public QueryResolver(SemanticModel model, SemanticQuery query) {
        requireAtMost(MOST_FIELDS, "fields", query.fields().size());
        requireAtMost(MOST_MEASURES, "measures", query.measures().size());
        requireAtMost(MOST_FILTERS, "filters", query.filters().size());
        requireAtMost(
                MOST_VALUES,
                "values in its filters",
                query.filters().stream()
                        .mapToInt(filter -> filter.values().size())
                        .sum());
        this.model = model;
        this.query = query;
        this.filterResolver = FilterResolver.of(model);
        this.facts = model.factsOf(query.measures());
        this.fields =
                query.fields().stream().map(name -> model.field(name, facts)).toList();
        this.measures = query.measures().stream()
                .map(name -> MeasureResolver.column(model, name))
                .toList();
        Set<String> seen = new HashSet<>();
        for (Field output : outputs()) {
            if (!seen.add(Field.key(output.name()))) {
                throw InvalidQuery.of("The query asks for " + output.name() + " twice. Leave one out.");
            }
        }
    }

    private static void requireAtMost(int most, String things, int count) {
        if (count > most) {
            throw InvalidQuery.of("A query can have " + most + " " + things + ", and this one has " + count + ".");
        }
    }

    /** The row fields, and then the column fields. */
    public List<Field> fields() {
        return fields;
    }

    public List<Field> measures() {
        return measures;
    }

    public List<Field> outputs() {
        return Stream.concat(fields.stream(), measures.stream()).toList();
    }

    /** The fields that the cells are grouped by, then those of each level of totals, down to none. */
    public List<List<Field>> groupingSets() {
        if (outputs().isEmpty()) {
            return List.of();
        }
        if (!query.totals() || measures.isEmpty()) {
            return List.of(fields);
        }
        int rows = query.rows().size();
        List<List<Field>> sets = new ArrayList<>();
        for (int down = rows; down >= 0; down--) {
            for (int across = query.columns().size(); across >= 0; across--) {
                sets.add(Stream.concat(
                                fields.stream().limit(down),
                                fields.stream().skip(rows).limit(across))
                        .toList());
            }
        }
        return sets;
    }

    /** They pick facts. */
    public List<Predicate> fieldFilters() {
        return filters(false);
    }

    /** They pick cells. */
    public List<Predicate> measureFilters() {
        return filters(true);
    }

    private List<Predicate> filters(boolean onMeasures) {
        return query.filters().stream()
                .filter(filter -> meansMeasure(filter.field()) == onMeasures)
                .map(filter -> filterResolver.resolve(
                        filter,
                        onMeasures
                                ? MeasureResolver.column(model, filter.field())
                                : model.field(filter.field(), facts)))
                .toList();
    }

    /** One fact's measure may have the name of another's attribute. The facts that are asked decide. */
    private boolean meansMeasure(String name) {
        return model.isMeasure(name)
                && fields.stream().noneMatch(field -> field.is(name))
                && (query.measures().stream().anyMatch(measure -> Names.same(measure, name))
                        || facts.stream().noneMatch(fact -> fact.field(name).isPresent()));
    }

    public List<Ordering> order() {
        return query.order().stream().map(item -> ordering("order", item)).toList();
    }

    private Ordering ordering(String part, String item) {
        boolean descending = item.startsWith("-");
        String name = descending ? item.substring(1) : item;
        return new Ordering(meansMeasure(name) ? MeasureResolver.column(model, name) : grouped(part, name), descending);
    }

    private Field grouped(String part, String name) {
        Field field = model.field(name, facts);
        if (!fields.contains(field)) {
            throw InvalidQuery.of(
                    part + " names " + name + ", which is not among the query's rows or columns. Add it there.");
        }
        return field;
    }

    public Optional<Ranking> ranking() {
        return query.top().map(this::ranking);
    }

    private Ranking ranking(TopN top) {
        if (top.n() < 1) {
            throw InvalidQuery.of("top needs an n of 1 or more.");
        }
        if (top.by().isEmpty() && measures.isEmpty()) {
            throw InvalidQuery.of("top needs a measure to rank by.");
        }
        Ordering by = ordering("top", top.by().isEmpty() ? query.measures().get(0) : top.by());
        List<Field> per = top.per().stream().map(name -> grouped("top", name)).toList();
        List<Field> of = top.of().stream().map(name -> grouped("top", name)).toList();
        if (!of.isEmpty() && fields.contains(by.field()) && !of.contains(by.field())) {
            throw InvalidQuery.of("top ranks the values of " + String.join(", ", Names.of(of)) + ", so it cannot go by "
                    + by.field().name() + ". Rank by a measure, or by one of those fields.");
        }
        return new Ranking(top.n(), new Ordering(by.field(), !by.descending()), per, of);
    }

    public PointInTime pointInTime() {
        String history = query.history().orElse("as_was");
        if (!Names.same(history, "current") && !Names.same(history, "as_was")) {
            throw InvalidQuery.of("history is current or as_was, and not \"" + history + "\".");
        }
        return new PointInTime(
                query.asOf().map(time -> filterResolver.parser().time("asOf", time)), Names.same(history, "current"));
    }
}

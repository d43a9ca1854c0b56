package io.starloom.semantic.planner;

import io.starloom.model.Type;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Project;
import io.starloom.semantic.plan.PlanNode.Window;
import io.starloom.semantic.plan.QueryPlan;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.MeasureResolver;
import io.starloom.semantic.resolve.MeasureTerm;
import io.starloom.semantic.resolve.Predicate;
import io.starloom.semantic.resolve.QueryResolver;
import io.starloom.semantic.resolve.QueryResolver.Ordering;
import io.starloom.semantic.resolve.QueryResolver.Ranking;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Plans one level of a query's answer: the cells, or the totals that roll some fields up. */
public final class AnswerPlanner {
    private static final String RANK = "the rank";

    private final PlanBuilder plan;
    private final QueryResolver query;
    private final MeasureResolver measures;
    private final List<Predicate> fieldFilters;

    private AnswerPlanner(SemanticModel model, RowPolicy policy, QueryResolver query) {
        this.fieldFilters = query.fieldFilters();
        this.plan = new PlanBuilder(model, policy, query.pointInTime());
        this.query = query;
        this.measures = new MeasureResolver(model);
    }

    /** Gives the query's outputs, with NULL for the fields that are not grouped by. */
    public static QueryPlan plan(SemanticModel model, RowPolicy policy, QueryResolver query, List<Field> grouped) {
        AnswerPlanner planner = new AnswerPlanner(model, policy, query);
        return grouped.size() == query.fields().size() ? planner.cells() : planner.totals(grouped);
    }

    /** Totals are computed from the facts, and are not cut. They take the order, as far as it has meaning for them. */
    private QueryPlan totals(List<Field> grouped) {
        List<Field> rolledUp = query.fields().stream()
                .filter(field -> !grouped.contains(field))
                .toList();
        List<Ordering> order = query.order().stream()
                .filter(item -> !rolledUp.contains(item.field()))
                .toList();
        CellSet totals = values(grouped, order.stream().map(Ordering::field));
        List<PlanNode.Output> outputs = FieldColumns.outputs(
                query.outputs(), field -> rolledUp.contains(field) ? Scalar.nullValue() : FieldColumns.of(field));
        return plan.build(
                new Project(totals.step(), outputs),
                settled(sortKeys(order, FieldColumns::of), grouped, FieldColumns::of));
    }

    private QueryPlan cells() {
        List<Predicate> filters = query.measureFilters();
        List<Ordering> order = query.order();
        Optional<Ranking> top = query.ranking();
        Optional<Ranking> topCells = top.filter(ranking -> ranking.of().isEmpty());
        Stream<Field> mentioned = Stream.concat(
                filters.stream().flatMap(Predicate::fields),
                Stream.concat(topCells.map(Ranking::by).stream(), order.stream())
                        .map(Ordering::field));
        CellSet cells = values(query.fields(), mentioned);
        PlanNode passing = new PlanNode.Filter(cells.step(), PredicatePlanner.plan(filters, FieldColumns::of));
        if (top.isPresent() && topCells.isEmpty()) {
            return cellsOfTop(
                    top.get(), filters.isEmpty() ? cells : plan.cells("cells that pass", cells.keys(), passing), order);
        }
        List<Ordering> ranked = top.map(ranking -> FieldColumns.concat(ascending(ranking.per()), List.of(ranking.by())))
                .orElse(List.of());
        return plan.build(
                new Window(
                        passing,
                        FieldColumns.outputs(query.outputs()),
                        top.map(AnswerPlanner::isAmongTop).stream().toList()),
                settled(
                        sortKeys(order.isEmpty() ? ranked : order, FieldColumns::of),
                        query.fields(),
                        FieldColumns::of));
    }

    /** Ranks the values of some fields by their totals, and gives all the cells of those that win. */
    private QueryPlan cellsOfTop(Ranking top, CellSet cells, List<Ordering> order) {
        List<Field> ranked =
                Stream.concat(top.per().stream(), top.of().stream()).distinct().toList();
        EvaluationContext context = new EvaluationContext(ranked, fieldFilters);
        Field by = top.by().field();
        Map<String, MeasureTerm> terms =
                ranked.contains(by) ? Map.of() : Map.of(by.name(), measures.resolve(by.name(), context, false));
        if (!terms.values().stream().allMatch(MeasureTerm::isDefined)) {
            throw InvalidQuery.of("top cannot rank by " + by.name()
                    + ": it looks at an earlier period, and the total of a row has no period."
                    + " Filter on one period, or rank by another measure.");
        }
        CellSet totals = new MeasurePlanner(plan, context, terms).plan("totals to rank", List.of(cells));
        CellSet winners = plan.cells(
                "top",
                ranked,
                new Window(
                        totals.step(),
                        FieldColumns.concat(
                                FieldColumns.outputs(ranked), List.of(rank(top).as(RANK))),
                        List.of(isAmongTop(top))));
        Stream<SortKey> byRank = Stream.of(
                        sortKeys(ascending(top.per()), cells::column),
                        Stream.of(SortKey.ascending(winners.column(RANK, Type.INTEGER))),
                        sortKeys(ascending(top.of()), cells::column))
                .flatMap(Function.identity());
        return plan.build(
                new Project(
                        winners.joinTo(PlanNode.Join.Kind.INNER, cells.step(), cells), cells.outputs(query.outputs())),
                settled(order.isEmpty() ? byRank : sortKeys(order, cells::column), query.fields(), cells::column));
    }

    /** @param mentioned what is filtered, ranked or ordered by; a measure that is only there brings no cells */
    private CellSet values(List<Field> grouped, Stream<Field> mentioned) {
        EvaluationContext context = new EvaluationContext(grouped, fieldFilters);
        Map<String, MeasureTerm> terms = new LinkedHashMap<>();
        query.measures().forEach(shown -> terms.put(shown.name(), measures.resolve(shown.name(), context, true)));
        mentioned
                .filter(field -> !query.fields().contains(field))
                .forEach(
                        hidden -> terms.computeIfAbsent(hidden.name(), name -> measures.resolve(name, context, false)));
        MeasurePlanner planner = new MeasurePlanner(plan, context, terms);
        return query.measures().isEmpty()
                ? planner.plan("answer", List.of(MemberPlanner.currentValues(plan, context)))
                : planner.plan("answer");
    }

    private static Scalar rank(Ranking top) {
        return WindowFunctions.rank(
                FieldColumns.of(top.per()),
                sortKeys(List.of(top.by()), FieldColumns::of).toList());
    }

    private static Scalar isAmongTop(Ranking top) {
        return Scalar.test("%s <= %s", rank(top), Scalar.constant(top.count()));
    }

    /** The fields settle what the asked order leaves open, so that an answer is always in the same order. */
    private static List<SortKey> settled(Stream<SortKey> asked, List<Field> fields, Function<Field, Scalar> values) {
        return Stream.concat(asked, sortKeys(ascending(fields), values))
                .distinct()
                .toList();
    }

    private static List<Ordering> ascending(List<Field> fields) {
        return fields.stream().map(field -> new Ordering(field, false)).toList();
    }

    private static Stream<SortKey> sortKeys(List<Ordering> order, Function<Field, Scalar> values) {
        return order.stream()
                .flatMap(item -> FieldColumns.sortKeys(item.field(), values.apply(item.field()), item.descending()));
    }
}

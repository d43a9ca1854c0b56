package io.starloom.semantic;

import static java.util.Objects.requireNonNull;

import io.starloom.model.Names;
import io.starloom.model.query.SemanticQuery;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.planner.DrillThroughPlanner;
import io.starloom.semantic.planner.RowPolicy;
import io.starloom.semantic.resolve.EvaluationContext;
import io.starloom.semantic.resolve.FilterResolver;
import io.starloom.semantic.resolve.MeasureResolver;
import io.starloom.semantic.resolve.MeasureTerm;
import io.starloom.semantic.resolve.Predicate;
import io.starloom.semantic.resolve.QueryResolver;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the aggregate that a drill-through follows: its measure's first, or the first that is over the named fact. */
final class DrillThroughCompiler {
    private final SemanticModel model;
    private final DrillThrough drill;
    private final String measure;
    private final List<Star> facts;
    private final QueryResolver query;

    DrillThroughCompiler(SemanticModel model, DrillThrough drill) {
        SemanticQuery asked = drill.query();
        this.model = model;
        this.drill = drill;
        this.measure = drill.measure()
                .or(() -> asked.measures().stream().findFirst())
                .orElseThrow(() -> InvalidQuery.of("A drill-through needs the measure whose rows to show."));
        this.facts = model.factsOf(List.of(measure));
        this.query =
                new QueryResolver(model, asked.measures().isEmpty() ? asked.withMeasures(List.of(measure)) : asked);
    }

    CompiledQuery compile(RowPolicy policy, Paging paging) {
        List<Predicate.Comparison> cell = new TreeMap<>(drill.cell())
                .entrySet().stream()
                        .map(part -> FilterResolver.of(model)
                                .equal(field(part.getKey()), part.getValue().orElse(null)))
                        .toList();
        EvaluationContext context = new EvaluationContext(
                cell.stream().map(Predicate.Comparison::field).distinct().toList(), query.fieldFilters());
        Map<String, MeasureTerm.Aggregated> byFact = new LinkedHashMap<>();
        new MeasureResolver(model)
                .resolve(measure, context, false)
                .aggregates()
                .forEach(term -> byFact.putIfAbsent(term.rows().fact().name(), term));
        String fact = choose(byFact.keySet());
        List<String> notes =
                new ArrayList<>(AnswerNotes.untimedFacts(drill.query(), facts).toList());
        if (byFact.size() > 1) {
            notes.add("The measure " + measure + " is computed from the facts " + String.join(", ", byFact.keySet())
                    + ". These are the rows of " + fact + ".");
        }
        DrillThroughPlanner planner =
                new DrillThroughPlanner(model, policy, query.pointInTime(), requireNonNull(byFact.get(fact)));
        return CompiledQuery.of(planner.columns(), planner.plan(cell), paging, notes);
    }

    private Field field(String name) {
        return query.fields().stream()
                .filter(field -> field.is(name))
                .findFirst()
                .orElseGet(() -> model.field(name, facts));
    }

    private String choose(Collection<String> names) {
        return names.stream()
                .filter(name ->
                        drill.fact().map(wanted -> Names.same(wanted, name)).orElse(true))
                .findFirst()
                .orElseThrow(() -> InvalidQuery.of("The measure " + measure + " is computed from "
                        + drill.fact()
                                .map(wanted -> "no fact \"" + wanted + "\". " + Names.suggest(wanted, names))
                                .orElse("no fact, so it has no rows.")));
    }
}

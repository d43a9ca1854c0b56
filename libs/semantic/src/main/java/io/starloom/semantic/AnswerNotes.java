package io.starloom.semantic;

import io.starloom.model.query.SemanticQuery;
import io.starloom.semantic.catalog.Star;
import io.starloom.semantic.resolve.Predicate;
import io.starloom.semantic.resolve.QueryResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an answer says where its numbers could be taken for something that they are not. */
final class AnswerNotes {
    private AnswerNotes() {}

    static Stream<String> untimedFacts(SemanticQuery query, List<Star> facts) {
        return facts.stream()
                .filter(star -> query.asOf().isPresent() && !star.isTimed())
                .map(star -> "The rows of the fact " + star.fact().orElseThrow().name()
                        + " have no time, so asOf leaves none of them out.");
    }

    static Stream<String> uncutTotals(SemanticQuery query, QueryResolver resolved) {
        List<String> cuts = new ArrayList<>();
        resolved.measureFilters().stream()
                .flatMap(Predicate::fields)
                .distinct()
                .forEach(measure -> cuts.add("the filter on " + measure.name()));
        query.top().ifPresent(top -> cuts.add("the top " + top.n()));
        query.limit().ifPresent(limit -> cuts.add("the limit of " + limit));
        return cuts.isEmpty() || resolved.groupingSets().size() < 2
                ? Stream.empty()
                : Stream.of("Totals ignore " + String.join(" and ", cuts)
                        + ": they also cover any rows that are left out.");
    }
}

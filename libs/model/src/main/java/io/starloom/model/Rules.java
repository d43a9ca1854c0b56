package io.starloom.model;

import io.starloom.model.reading.SourceExpression;
import java.util.ArrayList;
import java.util.List;

/** What in a model decides its tables. Labels, calculated measures and dashboards do not. */
public final class Rules {
    private Rules() {}

    /** Equal for two models that make the same tables from the same batches. */
    public static String of(Model model) {
        List<Object> rules = new ArrayList<>(List.of(model.timezone()));
        for (Source source : model.sources()) {
            rules.add(List.of(
                    source.name(),
                    source.incremental(),
                    source.types(),
                    source.derive(),
                    SourceExpression.all(model, source)));
        }
        for (Dimension dimension : model.dimensions()) {
            rules.add(List.of(dimension.name(), dimension.fields(), roles(dimension.parents())));
            rules.add(
                    dimension instanceof SourcedDimension sourced
                            ? List.of(
                                    sourced.source(), sourced.key().size(), sourced.tracked(), sourced.closeOnDelete())
                            : ((CalendarDimension) dimension).grain());
        }
        for (Fact fact : model.facts()) {
            rules.add(List.of(
                    fact.name(), fact.source(), roles(fact.roles()), Names.of(fact.attributes()), fact.grain()));
        }
        return rules.toString();
    }

    private static List<String> roles(List<Role> roles) {
        return roles.stream()
                .map(role -> role.name() + " " + role.dimension() + " " + role.missing())
                .toList();
    }
}

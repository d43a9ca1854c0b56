package io.starloom.model.dashboard;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.RolePath;
import io.starloom.model.Source;
import io.starloom.model.parse.YamlValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a model that its dashboards may name. */
public record DashboardScope(
        List<Source> sources, List<Dimension> dimensions, List<Fact> facts, List<CalculatedMeasure> calculated) {

    List<String> measures() {
        return Stream.<Named>concat(facts.stream().flatMap(fact -> fact.measures().stream()), calculated.stream())
                .map(Named::name)
                .toList();
    }

    FieldPath field(YamlValue entry) {
        return field(entry, entry.text());
    }

    FieldPath field(YamlValue place, String name) {
        List<String> steps = List.of(name.split("\\.", -1));
        if (steps.size() == 1) {
            return new FieldPath(Optional.empty(), factAttribute(place, name));
        }
        return place.locate(() -> {
            RolePath role = RolePath.follow(
                    steps.subList(0, steps.size() - 1), RolePath.firstSteps(facts, dimensions), dimensions);
            return new FieldPath(Optional.of(role), role.field(steps.get(steps.size() - 1)));
        });
    }

    /** Refuses a fact's measure by a field that the fact lacks. What a calculated one allows depends on its query. */
    void checkTogether(YamlValue place, String measure, FieldPath field) {
        for (Fact fact : facts) {
            boolean hasField = field.role()
                    .map(path ->
                            Names.find(fact.roles(), path.steps().get(0).role()).isPresent())
                    .orElseGet(() ->
                            Names.find(fact.attributes(), field.attribute()).isPresent());
            if (!hasField && Names.find(fact.measures(), measure).isPresent()) {
                throw place.error("the measure \"" + measure + "\" cannot be asked by \"" + field.name()
                        + "\", which its fact \"" + fact.name() + "\" does not have.");
            }
        }
    }

    private String factAttribute(YamlValue place, String name) {
        List<String> attributes = facts.stream()
                .flatMap(fact -> Names.of(fact.attributes()).stream())
                .toList();
        if (attributes.stream().noneMatch(attribute -> Names.same(attribute, name))) {
            Stream<String> ofRoles = RolePath.firstSteps(facts, dimensions).stream()
                    .flatMap(
                            role -> role.dimension().fields().stream().map(attribute -> role.name() + "." + attribute));
            throw place.error("there is no field \"" + name + "\". "
                    + Names.suggest(
                            name, Stream.concat(attributes.stream(), ofRoles).toList()));
        }
        return place.choose("field", name, attributes);
    }
}

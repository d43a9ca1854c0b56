package io.starloom.model.dashboard;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.Source;
import io.starloom.model.parse.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of a model that its dashboards may name. */
public record Vocabulary(
        List<Source> sources, List<Dimension> dimensions, List<Fact> facts, List<CalculatedMeasure> calculated) {

    private record Word(String name) implements Named {}

    /** The one of these names that {@code wanted} spells. */
    static String choose(Entry place, String kind, String wanted, Collection<String> names) {
        return place.find(kind, wanted, names.stream().distinct().map(Word::new).toList())
                .name();
    }

    List<String> measures() {
        return Stream.<Named>concat(facts.stream().flatMap(fact -> fact.measures().stream()), calculated.stream())
                .map(Named::name)
                .toList();
    }

    Field field(Entry entry) {
        return field(entry, entry.text());
    }

    Field field(Entry place, String name) {
        List<String> path = List.of(name.split("\\.", -1));
        if (path.size() == 1) {
            return new Field(List.of(), List.of(), factAttribute(place, name));
        }
        List<String> roles = new ArrayList<>();
        List<Dimension> reached = new ArrayList<>();
        Map<String, String> onward = firstRoles();
        for (String step : path.subList(0, path.size() - 1)) {
            String role = choose(place, roles.isEmpty() ? "role" : "parent", step, onward.keySet());
            Dimension dimension = place.find("dimension", onward.getOrDefault(role, role), dimensions);
            roles.add(role);
            reached.add(dimension);
            onward = dimensionsOf(dimension.parents().stream());
        }
        List<String> attributes = reached.get(reached.size() - 1).fields();
        return new Field(roles, reached, choose(place, "attribute", path.get(path.size() - 1), attributes));
    }

    /** Refuses a fact's measure by a field that the fact lacks. What a calculated one allows depends on its query. */
    void checkTogether(Entry place, String measure, Field field) {
        for (Fact fact : facts) {
            boolean hasField = field.roles().isEmpty()
                    ? Names.find(fact.attributes(), field.attribute()).isPresent()
                    : Names.find(fact.roles(), field.roles().get(0)).isPresent();
            if (!hasField && Names.find(fact.measures(), measure).isPresent()) {
                throw place.error("the measure \"" + measure + "\" cannot be asked by \"" + field.name()
                        + "\", which its fact \"" + fact.name() + "\" does not have.");
            }
        }
    }

    private String factAttribute(Entry place, String name) {
        List<String> attributes = facts.stream()
                .flatMap(fact -> Names.of(fact.attributes()).stream())
                .toList();
        if (attributes.stream().noneMatch(attribute -> Names.same(attribute, name))) {
            Stream<String> ofRoles = firstRoles().entrySet().stream()
                    .flatMap(role -> place.find("dimension", role.getValue(), dimensions).fields().stream()
                            .map(attribute -> role.getKey() + "." + attribute));
            throw place.error("there is no field \"" + name + "\". "
                    + Names.suggest(
                            name, Stream.concat(attributes.stream(), ofRoles).toList()));
        }
        return choose(place, "field", name, attributes);
    }

    /** A dimension's own name serves as a role too, for a list of its members. */
    private Map<String, String> firstRoles() {
        Map<String, String> roles = dimensionsOf(facts.stream().flatMap(fact -> fact.roles().stream()));
        dimensions.forEach(dimension -> roles.putIfAbsent(dimension.name(), dimension.name()));
        return roles;
    }

    private static Map<String, String> dimensionsOf(Stream<Role> roles) {
        Map<String, String> found = new LinkedHashMap<>();
        roles.forEach(role -> found.putIfAbsent(role.name(), role.dimension()));
        return found;
    }
}

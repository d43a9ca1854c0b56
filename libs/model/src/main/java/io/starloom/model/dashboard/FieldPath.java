package io.starloom.model.dashboard;

import io.starloom.model.Dimension;
import io.starloom.model.Hierarchy;
import io.starloom.model.Named;
import io.starloom.model.RolePath;
import java.util.List;
import java.util.Optional;

/**
 * A field that a dashboard names.
 *
 * @param role empty for a fact's own attribute
 */
record FieldPath(Optional<RolePath> role, String attribute) implements Named {

    @Override
    public String name() {
        return beside(attribute);
    }

    Optional<Dimension> dimension() {
        return role.map(RolePath::dimension);
    }

    /** The name of another attribute in the same role. */
    String beside(String other) {
        return role.map(path -> path.name() + ".").orElse("") + other;
    }

    /** The levels below this field in the first hierarchy that holds it. */
    List<String> narrowerLevels() {
        for (RolePath step : role.map(RolePath::steps).orElse(List.of())) {
            for (Hierarchy hierarchy : step.dimension().hierarchies()) {
                List<String> levels = hierarchy.levels().stream()
                        .map(level -> step.name() + "." + level)
                        .toList();
                if (levels.contains(name())) {
                    return levels.subList(levels.indexOf(name()) + 1, levels.size());
                }
            }
        }
        return List.of();
    }
}

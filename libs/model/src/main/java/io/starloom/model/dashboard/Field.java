package io.starloom.model.dashboard;

import io.starloom.model.Dimension;
import io.starloom.model.Named;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A field that a dashboard names.
 *
 * @param roles the way from a fact to the dimension; empty for a fact's own attribute
 * @param dimensions the one that each of those roles leads to
 */
record Field(List<String> roles, List<Dimension> dimensions, String attribute) implements Named {

    @Override
    public String name() {
        return String.join(
                ".", Stream.concat(roles.stream(), Stream.of(attribute)).toList());
    }

    Optional<Dimension> dimension() {
        return dimensions.stream().reduce((outer, inner) -> inner);
    }

    /** The name of a level or another attribute, counted from the role at this depth. */
    String beside(int depth, String path) {
        return String.join(".", roles.subList(0, depth + 1)) + "." + path;
    }

    /** The levels below this field in the first hierarchy that holds it. */
    List<String> narrowerLevels() {
        for (int depth = 0; depth < roles.size(); depth++) {
            int from = depth;
            for (var hierarchy : dimensions.get(depth).hierarchies()) {
                List<String> levels = hierarchy.levels().stream()
                        .map(level -> beside(from, level))
                        .toList();
                if (levels.contains(name())) {
                    return levels.subList(levels.indexOf(name()) + 1, levels.size());
                }
            }
        }
        return List.of();
    }
}

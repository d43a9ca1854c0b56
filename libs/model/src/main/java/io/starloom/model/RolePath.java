package io.starloom.model;

import io.starloom.model.error.ErrorCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The way to a dimension: one of a fact's roles, and then parents.
 *
 * @param role the last step, such as {@code region} in {@code customer.region}
 * @param column the column of the fact, or of the child, that points at the dimension
 * @param child the path whose dimension has this one as a parent
 */
public record RolePath(String role, Dimension dimension, String column, Optional<RolePath> child) implements Named {

    /** The paths of one step. The dimensions are the model's, here and below. */
    public static List<RolePath> of(List<Role> roles, List<Dimension> dimensions) {
        return roles.stream()
                .map(role -> of(role, Optional.empty(), dimensions))
                .toList();
    }

    /** The facts' roles, each name once, and then each dimension under its own name, unless a role has that. */
    public static List<RolePath> firstSteps(List<Fact> facts, List<Dimension> dimensions) {
        Map<String, RolePath> byName = new LinkedHashMap<>();
        Stream.concat(
                        facts.stream().flatMap(fact -> of(fact.roles(), dimensions).stream()),
                        dimensions.stream().map(RolePath::of))
                .forEach(path -> byName.putIfAbsent(Names.key(path.role), path));
        return List.copyOf(byName.values());
    }

    /** A dimension that is read for itself, and not by way of a fact. */
    public static RolePath of(Dimension dimension) {
        return new RolePath(dimension.name(), dimension, dimension.surrogateKey(), Optional.empty());
    }

    private static RolePath of(Role role, Optional<RolePath> child, List<Dimension> dimensions) {
        return new RolePath(
                role.name(), Names.find(dimensions, role.dimension()).orElseThrow(), role.column(), child);
    }

    /** The path that these steps spell from one of the first ones, or {@code INVALID_MODEL} with the nearest name. */
    public static RolePath follow(List<String> steps, List<RolePath> first, List<Dimension> dimensions) {
        RolePath path = Names.require(ErrorCode.INVALID_MODEL, "role", steps.get(0), first);
        for (String step : steps.subList(1, steps.size())) {
            Role parent = Names.require(ErrorCode.INVALID_MODEL, "parent", step, path.dimension.parents());
            path = of(parent, Optional.of(path), dimensions);
        }
        return path;
    }

    /** The whole path, with dots. */
    @Override
    public String name() {
        return child.map(path -> path.name() + ".").orElse("") + role;
    }

    /** This path and all that go on from it, each after those on its way. */
    public Stream<RolePath> andParents(List<Dimension> dimensions) {
        return Stream.concat(
                Stream.of(this),
                dimension.parents().stream()
                        .flatMap(parent ->
                                of(parent, Optional.of(this), dimensions).andParents(dimensions)));
    }

    /** The paths on the way, from the first step to this one. */
    public List<RolePath> steps() {
        return Stream.concat(child.stream().flatMap(path -> path.steps().stream()), Stream.of(this))
                .toList();
    }

    /** The field of the dimension that this name spells, or {@code INVALID_MODEL} with the nearest one. */
    public String field(String name) {
        return Names.choose(ErrorCode.INVALID_MODEL, "attribute", name, dimension.fields());
    }
}

package io.starloom.model.parse;

import io.starloom.model.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts named things after those that they refer to, and refuses a circle. */
final class DependencyOrder {
    private final List<YamlValue> all;
    private final Function<YamlValue, Stream<String>> references;
    private final Set<YamlValue> ordered = new LinkedHashSet<>();
    private final List<YamlValue> path = new ArrayList<>();

    private DependencyOrder(List<YamlValue> all, Function<YamlValue, Stream<String>> references) {
        this.all = all;
        this.references = references;
    }

    /** References to names that are not among the entries are passed over. */
    static List<YamlValue> of(List<YamlValue> entries, Function<YamlValue, Stream<String>> references) {
        DependencyOrder order = new DependencyOrder(entries, references);
        entries.forEach(order::add);
        return List.copyOf(order.ordered);
    }

    private void add(YamlValue entry) {
        if (path.contains(entry)) {
            List<String> circle = Names.of(path.subList(path.indexOf(entry), path.size()));
            throw entry.error("\"" + entry.name() + "\" depends on itself: " + String.join(" → ", circle) + " → "
                    + entry.name() + ".");
        }
        if (!ordered.contains(entry)) {
            path.add(entry);
            references
                    .apply(entry)
                    .flatMap(name -> Names.find(all, name).stream())
                    .forEach(this::add);
            path.remove(entry);
            ordered.add(entry);
        }
    }
}

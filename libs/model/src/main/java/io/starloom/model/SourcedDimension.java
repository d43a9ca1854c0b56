package io.starloom.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A dimension whose members are observed in a source's rows.
 *
 * @param tracked the names of the attributes and parents whose changes start a version
 */
public record SourcedDimension(
        String name,
        Caption caption,
        String source,
        List<Attribute> key,
        List<Attribute> attributes,
        List<Role> parents,
        List<String> tracked,
        boolean closeOnDelete,
        List<Hierarchy> hierarchies)
        implements Dimension {

    public List<Attribute> keyAndAttributes() {
        return Stream.concat(key.stream(), attributes.stream()).toList();
    }

    @Override
    public List<String> naturalKey() {
        return Names.of(key);
    }

    @Override
    public List<String> fields() {
        return Names.of(keyAndAttributes());
    }
}

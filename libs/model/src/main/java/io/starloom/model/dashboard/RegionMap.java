package io.starloom.model.dashboard;

import io.starloom.model.Named;
import java.util.List;

/** A map that a model brings as GeoJSON. */
public record RegionMap(String name, List<Region> regions) implements Named {

    /**
     * One feature.
     *
     * @param names all that the data may call it by, its shown name first
     * @param polygons each a list of rings, and each ring a list of longitude and latitude
     */
    public record Region(List<String> names, List<List<List<List<Double>>>> polygons) {}
}

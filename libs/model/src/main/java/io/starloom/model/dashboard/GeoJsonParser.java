package io.starloom.model.dashboard;

import io.starloom.model.dashboard.RegionMap.Region;
import io.starloom.model.parse.YamlValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one entry of {@code maps}, a GeoJSON FeatureCollection. GeoJSON allows other members, so they are passed over. */
final class GeoJsonParser {
    private static final int MOST_POSITIONS = 200_000;

    private int positions;

    private GeoJsonParser() {}

    static RegionMap parse(YamlValue entry) {
        required(entry, "type").oneOf("FeatureCollection");
        List<YamlValue> features = required(entry, "features").items();
        if (features.isEmpty()) {
            throw entry.error("a map needs a feature.");
        }
        return new RegionMap(
                entry.name(), features.stream().map(new GeoJsonParser()::region).toList());
    }

    private Region region(YamlValue feature) {
        List<YamlValue> properties = member(feature, "properties")
                .filter(YamlValue::isMap)
                .map(YamlValue::entries)
                .orElse(List.of());
        List<String> names = Stream.of(
                        properties.stream().filter(property -> property.name().equalsIgnoreCase("name")),
                        member(feature, "id").stream(),
                        properties.stream())
                .flatMap(entries -> entries)
                .filter(entry -> !entry.isMap() && !entry.isList())
                .map(YamlValue::text)
                .filter(name -> !name.isEmpty() && !name.equals("null"))
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw feature.error("a feature needs an id or a property that the data can name it by.");
        }
        YamlValue geometry = required(feature, "geometry");
        boolean single =
                required(geometry, "type").oneOf("Polygon", "MultiPolygon").equals("Polygon");
        YamlValue coordinates = required(geometry, "coordinates");
        return new Region(
                names,
                (single ? List.of(coordinates) : coordinates.items())
                        .stream().map(this::polygon).toList());
    }

    private List<List<List<Double>>> polygon(YamlValue rings) {
        return rings.items().stream()
                .map(ring -> ring.items().stream().map(this::position).toList())
                .toList();
    }

    private List<Double> position(YamlValue entry) {
        if (++positions > MOST_POSITIONS) {
            throw entry.error("a map may have " + MOST_POSITIONS + " positions at most. Simplify its shapes.");
        }
        List<Double> degrees =
                entry.texts().stream().limit(2).map(GeoJsonParser::number).toList();
        if (degrees.size() < 2 || !(Math.abs(degrees.get(0)) <= 360 && Math.abs(degrees.get(1)) <= 90)) {
            throw entry.error("expected a position as [longitude, latitude], in degrees.");
        }
        return degrees;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static Optional<YamlValue> member(YamlValue object, String name) {
        return object.entries().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst();
    }

    private static YamlValue required(YamlValue object, String name) {
        return member(object, name).orElseThrow(() -> object.error("\"" + name + "\" is missing."));
    }
}

package io.starloom.model.dashboard;

import io.starloom.model.Dimension;
import io.starloom.model.parse.YamlValue;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads one entry of {@code colors}: a field, with its values' colours or the attribute that holds them. */
final class PaletteParser {
    private static final Pattern COLOR = Pattern.compile("#(\\p{XDigit}{3}){1,2}");

    private PaletteParser() {}

    static Palette parse(DashboardScope vocabulary, YamlValue entry) {
        FieldPath field = vocabulary.field(entry, entry.name());
        Optional<String> dimension = field.dimension().map(Dimension::name);
        if (!entry.isMap()) {
            List<String> attributes = field.dimension()
                    .orElseThrow(() -> entry.error("expected a map of value: colour."))
                    .fields();
            String from = entry.choose("attribute", entry.text(), attributes);
            return new Palette(dimension, field.attribute(), Map.of(), Optional.of(from));
        }
        Map<String, String> colors = new LinkedHashMap<>();
        for (YamlValue member : entry.entries()) {
            if (!COLOR.matcher(member.text()).matches()) {
                throw member.error(
                        "expected a colour such as \"#1f77b4\". It needs its quotes, as # starts a comment.");
            }
            colors.put(member.name(), member.text());
        }
        return new Palette(dimension, field.attribute(), Collections.unmodifiableMap(colors), Optional.empty());
    }
}

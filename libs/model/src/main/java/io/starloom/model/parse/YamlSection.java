package io.starloom.model.parse;

import io.starloom.model.Caption;
import io.starloom.model.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A map in a model file whose keys are fixed words. */
public final class YamlSection {
    private final YamlValue whole;
    private final Map<String, YamlValue> entries = new LinkedHashMap<>();

    YamlSection(YamlValue whole, List<String> words) {
        this.whole = whole;
        for (YamlValue entry : whole.entries()) {
            // Keys that start with x- are the author's own, such as a place for YAML anchors.
            if (!words.contains(entry.name()) && !entry.name().startsWith("x-")) {
                String advice = entry.isEmpty() && !entry.name().matches("\\w+")
                        ? "Within { }, put a value that has a comma in quotes."
                        : Names.suggest(entry.name(), words);
                throw entry.error("\"" + entry.name() + "\" is not a known word here. " + advice);
            }
            if (!entry.isEmpty()) {
                entries.put(entry.name(), entry);
            }
        }
    }

    public YamlValue required(String word) {
        return optional(word).orElseThrow(() -> whole.error("\"" + word + "\" is missing."));
    }

    public Optional<YamlValue> optional(String word) {
        return Optional.ofNullable(entries.get(word));
    }

    public Optional<String> text(String word) {
        return optional(word).map(YamlValue::text);
    }

    public boolean flag(String word, boolean absent) {
        return optional(word).map(YamlValue::flag).orElse(absent);
    }

    /** Whether the word has the value {@code other}, and not its default {@code usual}. */
    boolean is(String word, String other, String usual) {
        return optional(word)
                .map(entry -> entry.oneOf(usual, other))
                .orElse(usual)
                .equals(other);
    }

    /** The entries of the map under this word, if there is one. */
    public List<YamlValue> entries(String word) {
        return optional(word).map(YamlValue::entries).orElse(List.of());
    }

    /** The items of the list under this word, if there is one. */
    public List<YamlValue> items(String word) {
        return optional(word).map(YamlValue::items).orElse(List.of());
    }

    public List<String> texts(String word) {
        return optional(word).map(YamlValue::texts).orElse(List.of());
    }

    public Caption caption() {
        return new Caption(text("label"), text("description"), text("format"));
    }
}

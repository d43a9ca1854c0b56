package io.starloom.model.parse;

import io.starloom.model.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Names that must differ from each other in more than case and punctuation. */
final class Namespace {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_]*");

    private final Map<String, String> owners = new HashMap<>();

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Keeps a name for something that Starloom itself makes. */
    Namespace reserve(String name, String owner) {
        owners.put(Names.key(name), owner);
        return this;
    }

    /** Takes the entry's key as a name. */
    String claim(YamlValue entry, String kind) {
        return claim(entry, entry.name(), kind);
    }

    String claim(YamlValue place, String name, String kind) {
        if (!isName(name)) {
            throw place.error("\"" + name + "\" cannot be a name. Use letters, digits and underscores.");
        }
        String owner = owners.putIfAbsent(Names.key(name), "the " + kind + " \"" + name + "\"");
        if (owner != null) {
            throw place.error(
                    "the name \"" + name + "\" is taken by " + owner + ". Choose another for this " + kind + ".");
        }
        return name;
    }
}

package io.starloom.model.parse;

import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A value in a model file that knows where it stands, so that each complaint about it names its line. Scalars are
 * read as the text that was typed: {@code NO} and {@code 010} are not turned into something else.
 */
public final class YamlValue implements Named {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int MOST_ALIASES = 200;

    private final String name;
    private final String path;
    private final int line;
    private final Node node;

    private YamlValue(String name, String path, Node place, Node node) {
        this.name = name;
        this.path = path;
        this.line = place.getStartMark().getLine() + 1;
        this.node = node;
    }

    static YamlValue root(String yaml) {
        if (yaml.length() > MOST_CHARACTERS) {
            throw new StarloomException(
                    ErrorCode.LIMIT_EXCEEDED, "A model may have " + MOST_CHARACTERS + " characters at most.");
        }
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setMaxAliasesForCollections(MOST_ALIASES);
        try {
            Node root = new Yaml(options).compose(new StringReader(yaml));
            if (root == null) {
                throw new StarloomException(ErrorCode.INVALID_MODEL, "Line 1: the model is empty.");
            }
            return new YamlValue("", "", root, root);
        } catch (MarkedYAMLException e) {
            String context = e.getContextMark() == null || e.getContext() == null
                    ? ""
                    : ", " + e.getContext() + " that starts on line "
                            + (e.getContextMark().getLine() + 1);
            throw new StarloomException(
                    ErrorCode.INVALID_MODEL,
                    "Line " + (e.getProblemMark().getLine() + 1) + ": this is not valid YAML: " + e.getProblem()
                            + context + ".",
                    e);
        } catch (YAMLException e) {
            throw new StarloomException(ErrorCode.INVALID_MODEL, "The model is not valid YAML: " + e.getMessage(), e);
        }
    }

    /** The key that this value stands under. */
    @Override
    public String name() {
        return name;
    }

    /** A refusal of the model at this place. The message starts in lower case. */
    public StarloomException error(String message) {
        return new StarloomException(
                ErrorCode.INVALID_MODEL, "Line " + line + (path.isEmpty() ? "" : ", " + path) + ": " + message);
    }

    /** Runs work that may refuse the model, and adds this place to its message. */
    public <T> T locate(Supplier<T> work) {
        try {
            return work.get();
        } catch (StarloomException e) {
            throw error(e.getMessage());
        }
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isEmpty() {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }

    /** This map, which may hold these words and no others. */
    public YamlSection section(String... words) {
        return new YamlSection(this, List.of(words));
    }

    /** The entries of a map whose keys the model's author chooses. */
    public List<YamlValue> entries() {
        if (isEmpty()) {
            return List.of();
        }
        if (!(node instanceof MappingNode map)) {
            throw error("expected a map of name: value.");
        }
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        for (NodeTuple pair : map.getValue()) {
            String key = new YamlValue(name, path, pair.getKeyNode(), pair.getKeyNode()).text();
            YamlValue entry =
                    new YamlValue(key, path.isEmpty() ? key : path + "." + key, pair.getKeyNode(), pair.getValueNode());
            if (entries.put(key, entry) != null) {
                throw entry.error("\"" + key + "\" is given twice.");
            }
        }
        return List.copyOf(entries.values());
    }

    /** The items of a list. A single value is a list of one. */
    public List<YamlValue> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new YamlValue(name, path, item, item))
                    .toList();
        }
        return isEmpty() ? List.of() : List.of(this);
    }

    public List<String> texts() {
        return items().stream().map(YamlValue::text).toList();
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("expected a single value, not a " + (isMap() ? "map" : "list")
                    + ". Put text that has , : { or [ in quotes.");
        }
        if (scalar.getValue().indexOf(0) >= 0) {
            throw error("a model cannot hold the NUL character.");
        }
        return Normalizer.normalize(scalar.getValue(), Normalizer.Form.NFC);
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw error("expected true or false, not \"" + text() + "\".");
        };
    }

    public BigDecimal number() {
        if (!text().matches("-?\\d{1,18}(\\.\\d{1,18})?")) {
            throw error("expected a number, not \"" + text() + "\".");
        }
        return new BigDecimal(text());
    }

    /** A whole number that is not negative. */
    public int count() {
        if (!text().matches("\\d{1,9}")) {
            throw error("expected a whole number, not \"" + text() + "\".");
        }
        return Integer.parseInt(text());
    }

    /** This value, which must be one of these words. */
    public String oneOf(String... words) {
        if (!List.of(words).contains(text())) {
            throw error("\"" + text() + "\" is not valid here. " + Names.suggest(text(), List.of(words)));
        }
        return text();
    }

    /** The constant that this value names in lower case. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        String[] words = Stream.of(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        return Enum.valueOf(type, oneOf(words).toUpperCase(Locale.ROOT));
    }

    /** The one of the candidates that this value names. {@code kind} says what they are, such as "source". */
    public <T extends Named> T reference(String kind, Collection<T> candidates) {
        return find(kind, text(), candidates);
    }

    /** The one of these names that {@code wanted} spells. */
    public String choose(String kind, String wanted, Collection<String> names) {
        return locate(() -> Names.choose(ErrorCode.INVALID_MODEL, kind, wanted, names));
    }

    public <T extends Named> T find(String kind, String wanted, Collection<T> candidates) {
        return locate(() -> Names.require(ErrorCode.INVALID_MODEL, kind, wanted, candidates));
    }
}

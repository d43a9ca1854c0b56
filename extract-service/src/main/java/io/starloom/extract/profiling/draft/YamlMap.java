package io.starloom.extract.profiling.draft;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A YAML map that keeps its order and takes comments. Values are text, lists, maps and others of these. */
final class YamlMap {
    private static final int WIDTH = 118;
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|yes|no|on|off)$)-?[\\p{L}\\p{N}_](?:[\\p{L}\\p{M}\\p{N}_ ./()'<>=|-]*(?<! ))");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\uFEFF\\uFFFE\\uFFFF]");

    private sealed interface Line {}

    private record Comment(String text, boolean doubt) implements Line {}

    private record Pair(String key, Object value) implements Line {}

    private final List<Line> lines = new ArrayList<>();

    /** A map to write on one line, from keys and values in turn. Empty lists are left out. */
    static Map<String, Object> inline(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < keysAndValues.length; index += 2) {
            if (!isEmpty(keysAndValues[index + 1])) {
                map.put(keysAndValues[index].toString(), keysAndValues[index + 1]);
            }
        }
        return map;
    }

    /** Adds a pair, unless the value is an empty list, map or nested YAML map. */
    YamlMap put(String key, Object value) {
        if (!isEmpty(value)) {
            lines.add(new Pair(key, value));
        }
        return this;
    }

    void comment(String text) {
        lines.add(new Comment(text, false));
    }

    /** A comment on something that the data did not settle. */
    void doubt(String text) {
        lines.add(new Comment(text, true));
    }

    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        for (Line line : lines) {
            if (line instanceof Comment comment && comment.doubt()) {
                doubts.add(comment.text());
            } else if (line instanceof Pair pair && pair.value() instanceof YamlMap nestedMap) {
                doubts.addAll(nestedMap.doubts());
            }
        }
        return doubts;
    }

    String toYaml() {
        StringBuilder yaml = new StringBuilder();
        write(yaml, "");
        return yaml.toString();
    }

    private void write(StringBuilder yaml, String indent) {
        boolean apart = false;
        for (Line line : lines) {
            boolean nested = line instanceof Pair pair && pair.value() instanceof YamlMap;
            if ((apart && indent.length() <= 2) || (nested && indent.isEmpty())) {
                yaml.append('\n');
            }
            apart = nested;
            if (line instanceof Comment comment) {
                String text = (comment.doubt() ? "Check: " : "") + comment.text();
                wrap(
                        yaml,
                        indent + "#",
                        List.of(UNPRINTABLE.matcher(text).replaceAll(" ").split(" +", -1)));
            } else if (line instanceof Pair pair) {
                write(yaml, indent, scalar(pair.key()) + ":", pair.value());
            }
        }
    }

    private static void write(StringBuilder yaml, String indent, String head, Object value) {
        String inner = indent + "  ";
        if (value instanceof YamlMap nestedMap) {
            nestedMap.write(yaml.append(indent).append(head).append('\n'), inner);
        } else if (indent.length() + head.length() + flow(value).length() < WIDTH) {
            yaml.append(indent + head + " " + flow(value) + "\n");
        } else if (value instanceof Map<?, ?> map) {
            yaml.append(indent + head + "\n");
            map.forEach((key, each) -> write(yaml, inner, scalar(key.toString()) + ":", each));
        } else if (value instanceof List<?> list) {
            yaml.append(indent + head + "\n");
            list.forEach(item -> writeItem(yaml, inner, item));
        } else {
            yaml.append(indent + head + " " + flow(value) + "\n");
        }
    }

    private static void writeItem(StringBuilder yaml, String indent, Object item) {
        if (item instanceof Map<?, ?> map && indent.length() + flow(item).length() >= WIDTH) {
            int start = yaml.length();
            map.forEach((key, each) -> write(yaml, indent + "  ", scalar(key.toString()) + ":", each));
            yaml.setCharAt(start + indent.length(), '-');
        } else {
            yaml.append(indent + "- " + flow(item) + "\n");
        }
    }

    private static void wrap(StringBuilder yaml, String start, List<String> words) {
        StringBuilder line = new StringBuilder(start);
        for (String word : words) {
            if (line.length() + word.length() >= WIDTH && line.length() > start.length()) {
                yaml.append(line).append('\n');
                line.setLength(start.length());
            }
            line.append(' ').append(word);
        }
        yaml.append(line).append('\n');
    }

    private static String flow(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> flow(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        return value instanceof List<?> list
                ? list.stream().map(YamlMap::flow).collect(joining(", ", "[", "]"))
                : scalar(value.toString());
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
        return UNPRINTABLE
                .matcher(escaped)
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)))
                .transform(inner -> '"' + inner + '"');
    }

    private static boolean isEmpty(Object value) {
        return (value instanceof List<?> list && list.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty())
                || (value instanceof YamlMap nestedMap && nestedMap.lines.isEmpty());
    }
}

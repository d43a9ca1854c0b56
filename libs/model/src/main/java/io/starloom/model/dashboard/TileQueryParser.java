package io.starloom.model.dashboard;

import io.starloom.model.Names;
import io.starloom.model.dashboard.TileQuery.TileFilter;
import io.starloom.model.dashboard.TileQuery.TileTop;
import io.starloom.model.parse.Entry;
import io.starloom.model.parse.Section;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a tile's {@code query}, or one of its {@code views}, whose words replace the query's. */
final class TileQueryParser {
    private static final String[] WORDS = {
        "measures", "rows", "columns", "filters", "totals", "order", "limit", "top", "asOf", "history"
    };
    private static final String[] OPERATORS = {
        "eq", "ne", "in", "not_in", "lt", "le", "gt", "ge", "between", "contains", "is_null", "not_null"
    };

    private final Vocabulary vocabulary;
    private final Section query;
    private final Section view;
    private final List<String> measures;
    private final Set<String> shown = new LinkedHashSet<>();

    private TileQueryParser(Vocabulary vocabulary, Entry query, Entry view) {
        this.vocabulary = vocabulary;
        this.query = query.section(WORDS);
        this.view = view.section(WORDS);
        this.measures = items("measures").stream()
                .map(item -> once(item, measure(item, item.text())))
                .toList();
    }

    static TileQuery parse(Vocabulary vocabulary, Entry query, Entry view) {
        return new TileQueryParser(vocabulary, query, view).parse();
    }

    private TileQuery parse() {
        return new TileQuery(
                measures,
                items("rows").stream().map(item -> once(item, field(item))).toList(),
                items("columns").stream().map(item -> once(item, field(item))).toList(),
                items("filters").stream().map(this::filter).toList(),
                optional("totals").map(Entry::flag).orElse(false),
                items("order").stream().map(this::sortKey).toList(),
                optional("limit").map(Entry::count),
                optional("top").map(this::top),
                optional("asOf").map(Entry::text),
                optional("history").map(entry -> entry.oneOf("current", "as_was")));
    }

    private TileFilter filter(Entry entry) {
        Section filter = entry.section("field", "op", "value");
        Entry name = filter.required("field");
        boolean onMeasure = !name.text().contains(".")
                && vocabulary.measures().stream().anyMatch(measure -> Names.same(measure, name.text()));
        String operator = filter.required("op").oneOf(OPERATORS);
        List<String> values = filter.texts("value");
        String needed = switch (operator) {
            case "is_null", "not_null" -> values.isEmpty() ? "" : "no value";
            case "in", "not_in" -> values.isEmpty() ? "a list of values" : "";
            case "between" -> values.size() == 2 ? "" : "two values";
            default -> values.size() == 1 ? "" : "one value";
        };
        if (!needed.isEmpty()) {
            throw entry.error("\"" + operator + "\" takes " + needed + ".");
        }
        return new TileFilter(onMeasure ? measure(name, name.text()) : field(name), operator, values);
    }

    private TileTop top(Entry entry) {
        Section top = entry.section("n", "by", "per");
        return new TileTop(
                top.required("n").count(),
                sortKey(top.required("by")),
                top.items("per").stream()
                        .map(item -> Vocabulary.choose(item, "field in this query", item.text(), shown))
                        .toList());
    }

    /** A measure, or one of the query's fields, with a minus before it for the other direction. */
    private String sortKey(Entry entry) {
        String sign = entry.text().startsWith("-") ? "-" : "";
        List<String> names =
                Stream.concat(shown.stream(), vocabulary.measures().stream()).toList();
        return sign
                + Vocabulary.choose(
                        entry, "measure or field of this query", entry.text().substring(sign.length()), names);
    }

    private String measure(Entry place, String name) {
        return Vocabulary.choose(place, "measure", name, vocabulary.measures());
    }

    private String field(Entry entry) {
        Field field = vocabulary.field(entry);
        measures.forEach(measure -> vocabulary.checkTogether(entry, measure, field));
        return field.name();
    }

    private String once(Entry place, String name) {
        if (!shown.add(name)) {
            throw place.error("\"" + name + "\" is in this query twice.");
        }
        return name;
    }

    private Optional<Entry> optional(String word) {
        return view.optional(word).or(() -> query.optional(word));
    }

    private List<Entry> items(String word) {
        return optional(word).map(Entry::items).orElse(List.of());
    }
}

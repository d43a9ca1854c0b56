package io.starloom.model.dashboard;

import io.starloom.model.Names;
import io.starloom.model.parse.YamlSection;
import io.starloom.model.parse.YamlValue;
import io.starloom.model.query.FilterOperator;
import io.starloom.model.query.QueryFilter;
import io.starloom.model.query.SemanticQuery;
import io.starloom.model.query.TopN;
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

    private final DashboardScope vocabulary;
    private final YamlSection query;
    private final YamlSection view;
    private final List<String> measures;
    private final Set<String> shown = new LinkedHashSet<>();

    private TileQueryParser(DashboardScope vocabulary, YamlValue query, YamlValue view) {
        this.vocabulary = vocabulary;
        this.query = query.section(WORDS);
        this.view = view.section(WORDS);
        this.measures = items("measures").stream()
                .map(item -> once(item, measure(item, item.text())))
                .toList();
    }

    static SemanticQuery parse(DashboardScope vocabulary, YamlValue query, YamlValue view) {
        return new TileQueryParser(vocabulary, query, view).parse();
    }

    private SemanticQuery parse() {
        return new SemanticQuery(
                measures,
                items("rows").stream().map(item -> once(item, field(item))).toList(),
                items("columns").stream().map(item -> once(item, field(item))).toList(),
                items("filters").stream().map(this::filter).toList(),
                optional("totals").map(YamlValue::flag).orElse(false),
                items("order").stream().map(this::sortKey).toList(),
                optional("limit").map(YamlValue::count),
                optional("top").map(this::top),
                optional("asOf").map(YamlValue::text),
                optional("history").map(entry -> entry.oneOf("current", "as_was")));
    }

    private QueryFilter filter(YamlValue entry) {
        YamlSection filter = entry.section("field", "op", "value");
        YamlValue name = filter.required("field");
        boolean onMeasure = !name.text().contains(".")
                && vocabulary.measures().stream().anyMatch(measure -> Names.same(measure, name.text()));
        String operator = filter.required("op").oneOf(FilterOperator.words().toArray(String[]::new));
        FilterOperator.Operand operand =
                FilterOperator.find(operator).orElseThrow().operand();
        List<String> values = filter.texts("value");
        if (!operand.allows(values.size()) || (values.isEmpty() && operand != FilterOperator.Operand.NONE)) {
            throw entry.error("\"" + operator + "\" takes " + operand.inWords() + ".");
        }
        return new QueryFilter(onMeasure ? measure(name, name.text()) : field(name), operator, values);
    }

    private TopN top(YamlValue entry) {
        YamlSection top = entry.section("n", "by", "per", "of");
        return new TopN(
                top.required("n").count(),
                sortKey(top.required("by")),
                ofThisQuery(top.items("per")),
                ofThisQuery(top.items("of")));
    }

    private List<String> ofThisQuery(List<YamlValue> fields) {
        return fields.stream()
                .map(item -> item.choose("field in this query", item.text(), shown))
                .toList();
    }

    /** A measure, or one of the query's fields, with a minus before it for the other direction. */
    private String sortKey(YamlValue entry) {
        String sign = entry.text().startsWith("-") ? "-" : "";
        List<String> names =
                Stream.concat(shown.stream(), vocabulary.measures().stream()).toList();
        return sign
                + entry.choose("measure or field of this query", entry.text().substring(sign.length()), names);
    }

    private String measure(YamlValue place, String name) {
        return place.choose("measure", name, vocabulary.measures());
    }

    private String field(YamlValue entry) {
        FieldPath field = vocabulary.field(entry);
        measures.forEach(measure -> vocabulary.checkTogether(entry, measure, field));
        return field.name();
    }

    private String once(YamlValue place, String name) {
        if (!shown.add(name)) {
            throw place.error("\"" + name + "\" is in this query twice.");
        }
        return name;
    }

    private Optional<YamlValue> optional(String word) {
        return view.optional(word).or(() -> query.optional(word));
    }

    private List<YamlValue> items(String word) {
        return optional(word).map(YamlValue::items).orElse(List.of());
    }
}

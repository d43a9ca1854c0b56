package io.starloom.model.parse;

import io.starloom.model.Attribute;
import io.starloom.model.Caption;
import io.starloom.model.Names;
import io.starloom.model.RejectLimit;
import io.starloom.model.Source;
import io.starloom.model.Type;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one entry of {@code sources}. */
final class SourceParser {
    private SourceParser() {}

    static Source parse(String name, YamlValue entry) {
        YamlSection section = entry.section(
                "inputs",
                "load",
                "key",
                "event_time",
                "types",
                "nulls",
                "optional",
                "derive",
                "where",
                "checks",
                "max_rejects",
                "allow_empty",
                "description");
        YamlValue inputs = section.required("inputs");
        if (inputs.items().isEmpty()) {
            throw inputs.error("a source needs at least one input.");
        }
        Map<String, Type> types = new LinkedHashMap<>();
        for (YamlValue type : section.entries("types")) {
            String spelling = type.text();
            if (spelling.matches("decimal\\(\\d+")) {
                throw type.error("within { }, put a type that has a comma in quotes: \"decimal(12,2)\".");
            }
            types.put(type.name(), type.locate(() -> Type.parse(spelling)));
        }
        return new Source(
                name,
                inputs.items().stream().map(InputParser::parse).toList(),
                section.is("load", "incremental", "full"),
                RowExpressions.key(section.items("key")),
                section.optional("event_time").map(RowExpressions::columnOrExpression),
                Collections.unmodifiableMap(types),
                section.texts("nulls"),
                section.texts("optional"),
                derive(section.entries("derive")),
                section.optional("where").map(RowExpressions::condition),
                section.entries("checks").stream()
                        .map(check -> new Attribute(check.name(), RowExpressions.condition(check), Caption.NONE))
                        .toList(),
                section.optional("max_rejects").map(SourceParser::rejectLimit).orElse(RejectLimit.NONE),
                section.flag("allow_empty", false));
    }

    private static List<Attribute> derive(List<YamlValue> entries) {
        Namespace names = new Namespace();
        Function<YamlValue, Stream<String>> others = entry ->
                RowExpressions.columnOrExpression(entry).names().filter(name -> !Names.same(name, entry.name()));
        return DependencyOrder.of(entries, others).stream()
                .map(entry -> new Attribute(
                        names.claim(entry, Names.snakeCase(entry.name()), "derived column"),
                        RowExpressions.columnOrExpression(entry),
                        Caption.NONE))
                .toList();
    }

    private static RejectLimit rejectLimit(YamlValue entry) {
        String text = entry.text().replace(" ", "");
        if (!text.matches("\\d{1,18}|\\d{1,3}(\\.\\d{1,9})?%")) {
            throw entry.error("expected a number of rows, or a percentage such as \"2%\", not \"" + text + "\".");
        }
        return new RejectLimit(new BigDecimal(text.replace("%", "")), text.endsWith("%"));
    }
}

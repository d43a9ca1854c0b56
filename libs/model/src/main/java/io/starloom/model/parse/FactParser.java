package io.starloom.model.parse;

import io.starloom.model.Attribute;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code facts}. */
final class FactParser {
    private static final List<String> AGGREGATES = Stream.of(Measure.Aggregate.values())
            .map(aggregate -> aggregate.name().toLowerCase(Locale.ROOT))
            .toList();
    private static final String[] MEASURE_WORDS = Stream.concat(
                    AGGREGATES.stream(), Stream.of("over_time", "label", "description", "format"))
            .toArray(String[]::new);

    /** A header such as 2019, 2024-01 or 1/22/20. Only 0 and 1 are constants that anyone adds up. */
    private static final Pattern PERIOD = Pattern.compile("(?![01]$)\\d+(?:[-/]\\d+)*");

    private final List<Source> sources;
    private final List<Dimension> dimensions;
    private final Namespace measureNames;

    FactParser(List<Source> sources, List<Dimension> dimensions, Namespace measureNames) {
        this.sources = sources;
        this.dimensions = dimensions;
        this.measureNames = measureNames;
    }

    Fact parse(String name, YamlValue entry) {
        YamlSection section = entry.section(
                "source", "dimensions", "attributes", "grain", "snapshot", "measures", "label", "description");
        Source source = section.required("source").reference("source", sources);
        Namespace columns = new Namespace().reserve("fact_" + name + "_tk", "the surrogate key");
        List<Role> roles = RoleParser.parse(section.entries("dimensions"), dimensions, columns);
        List<Attribute> attributes = RowExpressions.attributes(section.items("attributes"), columns);
        Optional<Fact.Snapshot> snapshot = section.optional("snapshot").map(levels -> snapshot(levels, source, roles));
        List<Measure> measures = new ArrayList<>();
        for (YamlValue each : section.entries("measures")) {
            Measure measure = measure(each, snapshot.isPresent());
            // An attribute and a measure of one name can share their column, if it holds the same for both.
            boolean shared = attributes.stream()
                    .anyMatch(attribute -> attribute.name().equals(measure.name())
                            && measure.argument().equals(Optional.of(attribute.expression())));
            if (!shared) {
                columns.claim(each, "measure");
            }
            measures.add(measure);
        }
        return new Fact(
                name,
                section.caption(),
                source.name(),
                roles,
                attributes,
                RowExpressions.key(section.items("grain")),
                snapshot,
                List.copyOf(measures));
    }

    private Fact.Snapshot snapshot(YamlValue entry, Source source, List<Role> roles) {
        YamlSection section = entry.section("along", "series");
        if (!source.isTimed()) {
            throw entry.error("a snapshot's rows need a time. Give the source \"" + source.name()
                    + "\" an event_time, or make it incremental.");
        }
        Role along = section.required("along").reference("role", roles);
        if (!(entry.find("dimension", along.dimension(), dimensions) instanceof CalendarDimension)) {
            throw section.required("along").error("the role \"" + along.name() + "\" is not a calendar.");
        }
        return new Fact.Snapshot(
                along.name(),
                section.items("series").stream()
                        .map(role -> role.reference("role", roles).name())
                        .toList());
    }

    private Measure measure(YamlValue entry, boolean ofSnapshot) {
        List<String> given = entry.isMap()
                ? Names.of(entry.entries()).stream()
                        .filter(AGGREGATES::contains)
                        .toList()
                : List.of();
        YamlSection section = entry.isMap() ? entry.section(MEASURE_WORDS) : null;
        if (section == null || given.size() != 1) {
            throw entry.error(
                    "a fact's measure has exactly one of " + String.join(", ", AGGREGATES) + ", as in {sum: amount}.");
        }
        Measure.Aggregate aggregate = Measure.Aggregate.valueOf(given.get(0).toUpperCase(Locale.ROOT));
        YamlValue argument = section.required(given.get(0));
        boolean countsRows =
                aggregate == Measure.Aggregate.COUNT && argument.text().equals("*");
        if (PERIOD.matcher(argument.text()).matches()) {
            throw argument.error(
                    "%1$s is read as a number, the same on every row. For the column of that name, write '\"%1$s\"'. For the number, write (%1$s)."
                            .formatted(argument.text()));
        }
        Optional<YamlValue> overTime = section.optional("over_time");
        if (overTime.isPresent() && !ofSnapshot) {
            throw overTime.get().error("over_time is for the measures of a fact with a snapshot.");
        }
        return new Measure(
                measureNames.claim(entry, "measure"),
                section.caption(),
                aggregate,
                countsRows ? Optional.empty() : Optional.of(RowExpressions.columnOrExpression(argument)),
                overTime.map(word -> word.oneOf(Measure.OverTime.class)).orElse(Measure.OverTime.LAST));
    }
}

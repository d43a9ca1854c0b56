package io.starloom.model.parse;

import io.starloom.model.Attribute;
import io.starloom.model.BookkeepingColumns;
import io.starloom.model.CalendarDimension;
import io.starloom.model.CalendarField;
import io.starloom.model.Dimension;
import io.starloom.model.Hierarchy;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.RolePath;
import io.starloom.model.Source;
import io.starloom.model.SourcedDimension;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads {@code dimensions}. */
final class DimensionParser {
    private final List<YamlValue> entries;
    private final List<Source> sources;
    private final List<Dimension> parsed = new ArrayList<>();

    private DimensionParser(List<YamlValue> entries, List<Source> sources) {
        this.entries = entries;
        this.sources = sources;
    }

    /** The dimensions, each after its parents. */
    static List<Dimension> parse(List<YamlValue> entries, List<Source> sources) {
        DimensionParser parser = new DimensionParser(entries, sources);
        Namespace names = new Namespace();
        for (YamlValue entry : DependencyOrder.of(entries, parser::parentsOf)) {
            String name = names.claim(entry, "dimension");
            parser.parsed.add(isCalendar(entry) ? parser.calendar(name, entry) : parser.sourced(name, entry));
        }
        return List.copyOf(parser.parsed);
    }

    private static boolean isCalendar(YamlValue entry) {
        return Names.find(entry.entries(), "calendar").isPresent();
    }

    private Stream<String> parentsOf(YamlValue entry) {
        return Names.find(entry.entries(), "parents").stream()
                .flatMap(parents -> parents.entries().stream())
                .map(role -> RoleParser.dimension(role, entries).name());
    }

    private Dimension calendar(String name, YamlValue entry) {
        YamlSection section = entry.section("calendar", "hierarchies", "label", "description");
        CalendarDimension.Grain grain = section.required("calendar").oneOf(CalendarDimension.Grain.class);
        List<Hierarchy> hierarchies = hierarchies(section, grain.columns(), List.of());
        if (hierarchies.isEmpty()) {
            List<String> levels = CalendarField.DEFAULT_HIERARCHY.stream()
                    .filter(grain.fields()::contains)
                    .map(CalendarField::column)
                    .toList();
            hierarchies = List.of(new Hierarchy("calendar", levels));
        }
        return new CalendarDimension(name, section.caption(), grain, hierarchies);
    }

    private Dimension sourced(String name, YamlValue entry) {
        YamlSection section = entry.section(
                "source",
                "key",
                "attributes",
                "parents",
                "track",
                "on_delete",
                "hierarchies",
                "label",
                "description",
                "calendar");
        Source source = section.required("source").reference("source", sources);
        Namespace columns = new Namespace().reserve(name + "_tk", "the surrogate key");
        for (String column : List.of(
                BookkeepingColumns.VERSION,
                BookkeepingColumns.DATE_FROM,
                BookkeepingColumns.DATE_TO,
                BookkeepingColumns.IS_CURRENT)) {
            columns.reserve(column, "a column that every dimension has");
        }
        List<Role> parents = RoleParser.parse(section.entries("parents"), parsed, columns);
        List<Attribute> key = RowExpressions.attributes(section.required("key").items(), columns);
        if (key.isEmpty()) {
            throw section.required("key").error("a key needs at least one column.");
        }
        List<Attribute> attributes = RowExpressions.attributes(section.items("attributes"), columns);
        boolean closes = section.is("on_delete", "close", "keep");
        if (closes && source.incremental()) {
            throw section.required("on_delete")
                    .error("close needs a full source. \"" + source.name()
                            + "\" is incremental, so it cannot tell that a member is gone.");
        }
        List<String> fields =
                Names.of(Stream.concat(key.stream(), attributes.stream()).toList());
        return new SourcedDimension(
                name,
                section.caption(),
                source.name(),
                key,
                attributes,
                parents,
                tracked(
                        section.items("track"),
                        Stream.<Named>concat(attributes.stream(), parents.stream())
                                .toList()),
                closes,
                hierarchies(section, fields, parents));
    }

    private static List<String> tracked(List<YamlValue> track, List<Named> trackable) {
        if (track.size() == 1 && track.get(0).text().equals("all")) {
            return Names.of(trackable);
        }
        return track.stream()
                .map(item -> item.reference("attribute or parent", trackable).name())
                .toList();
    }

    private List<Hierarchy> hierarchies(YamlSection section, List<String> fields, List<Role> parents) {
        return section.entries("hierarchies").stream()
                .map(entry -> new Hierarchy(
                        entry.name(),
                        entry.items().stream()
                                .map(level -> level(level, fields, parents))
                                .toList()))
                .toList();
    }

    private String level(YamlValue level, List<String> fields, List<Role> parents) {
        List<String> steps = List.of(level.text().split("\\.", -1));
        if (steps.size() == 1) {
            return level.choose("attribute", level.text(), fields);
        }
        level.find("parent", steps.get(0), parents);
        return level.locate(() -> {
            RolePath path = RolePath.follow(steps.subList(0, steps.size() - 1), RolePath.of(parents, parsed), parsed);
            return path.name() + "." + path.field(steps.get(steps.size() - 1));
        });
    }
}

package io.starloom.query.answer;

import static java.util.stream.Collectors.toSet;

import io.starloom.duckdb.Duck;
import io.starloom.model.CalendarDimension;
import io.starloom.model.CalendarField;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.Type;
import io.starloom.model.query.FilterOperator;
import io.starloom.query.release.OpenRelease;
import io.starloom.rpc.query.Description;
import io.starloom.rpc.query.FieldDescription;
import io.starloom.rpc.query.HierarchyDescription;
import io.starloom.rpc.query.MeasureDescription;
import io.starloom.rpc.query.OperatorDescription;
import io.starloom.rpc.query.TableDescription;
import io.starloom.rpc.query.TimeRange;
import io.starloom.semantic.MeasureTraits;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.Star;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Says what can be asked of a release. */
final class ModelDescriber {
    private final SemanticModel semantic;
    private final List<Star> stars;
    private final List<Field> fields;

    private ModelDescriber(SemanticModel semantic) {
        this.semantic = semantic;
        Set<String> reached = semantic.facts().stream()
                .flatMap(star -> star.roles().stream())
                .map(role -> role.dimension().name())
                .collect(toSet());
        // A dimension that no fact leads to can still be listed, under its own name.
        this.stars = semantic.stars()
                .filter(star -> star.fact().isPresent()
                        || !reached.contains(star.roles().get(0).dimension().name()))
                .toList();
        Map<String, Field> byName = new LinkedHashMap<>();
        stars.stream()
                .flatMap(star -> star.fields().stream())
                .forEach(field -> byName.merge(Field.key(field.name()), field, Field::widen));
        this.fields = List.copyOf(byName.values());
    }

    static Description describe(OpenRelease release, Duck duck) {
        SemanticModel semantic = release.model();
        ModelDescriber describer = new ModelDescriber(semantic);
        Model model = semantic.model();
        List<TableDescription> tables = new TableDescriber(release, duck).describe();
        Description.Builder description = Description.newBuilder()
                .setName(model.name())
                .setLabel(Field.label(model.caption(), model.name()))
                .setTimezone(model.timezone().getId())
                .addAllMeasures(
                        semantic.measures().stream().map(describer::measure).toList())
                .addAllFields(describer.fields.stream().map(describer::field).toList())
                .addAllHierarchies(describer.hierarchies())
                .addAllTables(tables)
                .addAllOperators(Stream.of(FilterOperator.values())
                        .map(ModelDescriber::operator)
                        .toList());
        model.caption().description().ifPresent(description::setDescription);
        tables.stream()
                .filter(TableDescription::hasTimeRange)
                .map(TableDescription::getTimeRange)
                .reduce((one, other) -> TimeRange.newBuilder()
                        .setFrom(Collections.min(List.of(one.getFrom(), other.getFrom())))
                        .setTo(Collections.max(List.of(one.getTo(), other.getTo())))
                        .build())
                .ifPresent(description::setTimeRange);
        return description.build();
    }

    private MeasureDescription measure(Named measure) {
        MeasureTraits traits = MeasureTraits.of(semantic, measure.name(), fields);
        MeasureDescription.Builder description = MeasureDescription.newBuilder()
                .setColumn(WireValues.column(traits.column()))
                .addAllFacts(namesOf(traits.facts().stream()))
                .setDefinition(
                        measure instanceof Measure own ? own.aggregate().name().toLowerCase(Locale.ROOT) : "calculated")
                .setAdditive(traits.additive())
                .addAllFields(Names.of(traits.fields()));
        traits.column().caption().description().ifPresent(description::setDescription);
        return description.build();
    }

    private static OperatorDescription operator(FilterOperator operator) {
        return OperatorDescription.newBuilder()
                .setName(operator.toString())
                .setLabel(operator.label())
                .setTakes(
                        switch (operator.operand()) {
                            case NONE -> "nothing";
                            case MEMBER, BOUND -> "value";
                            case TEXT -> "text";
                            case BOUNDS -> "range";
                            case MEMBERS -> "list";
                        })
                .addAllSuits(
                        switch (operator.domain()) {
                            case ALL -> List.of("text", "number", "time", "boolean");
                            case ORDERED -> List.of("number", "time");
                            case NUMBERS -> List.of("number");
                            case TEXT -> List.of("text");
                        })
                .build();
    }

    private FieldDescription field(Field field) {
        FieldDescription.Builder description = FieldDescription.newBuilder()
                .setColumn(WireValues.column(field))
                .addAllFacts(namesOf(stars.stream().filter(star -> star.has(field))));
        field.caption().description().ifPresent(description::setDescription);
        stars.stream()
                .filter(star -> star.has(field))
                .flatMap(star -> star.role(field.role()).stream())
                .findFirst()
                .ifPresent(role -> description
                        .setRole(role.name())
                        .setDimension(role.dimension().name())
                        .setCalendar(role.dimension() instanceof CalendarDimension)
                        .setKey(role.dimension().naturalKey().contains(field.column())));
        if (description.getCalendar()) {
            CalendarField.ofColumn(field.column()).numbers().ifPresent(description::setPeriod);
        }
        return description.build();
    }

    private static List<String> namesOf(Stream<Star> facts) {
        return facts.flatMap(star -> star.fact().stream()).map(Fact::name).toList();
    }

    private List<HierarchyDescription> hierarchies() {
        return stars.stream()
                .flatMap(star -> star.roles().stream())
                .flatMap(role -> role.dimension().hierarchies().stream().map(hierarchy -> {
                    String name = role.name() + "." + hierarchy.name();
                    return HierarchyDescription.newBuilder()
                            .setName(name)
                            .setLabel(new Field(role.name(), hierarchy.name(), Type.TEXT).label())
                            .addAllLevels(hierarchy.levels().stream()
                                    .map(level -> role.name() + "." + level)
                                    .toList())
                            .build();
                }))
                .distinct()
                .toList();
    }
}

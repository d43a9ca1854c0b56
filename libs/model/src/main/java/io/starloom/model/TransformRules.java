package io.starloom.model;

import io.starloom.model.expression.Expression;
import java.util.List;

/** What in a model decides its tables. Labels, calculated measures and dashboards do not. */
public final class TransformRules {
    private TransformRules() {}

    /** Whether two models make the same tables from the same batches. */
    public static boolean same(Model one, Model other) {
        return of(one).json().equals(of(other).json());
    }

    public static CanonicalForm of(Model model) {
        return new CanonicalForm()
                .text("timezone", model.timezone().getId())
                .objects("sources", model.sources(), TransformRules::source)
                .objects("dimensions", model.dimensions(), TransformRules::dimension)
                .objects("facts", model.facts(), TransformRules::fact);
    }

    private static CanonicalForm source(Source source) {
        CanonicalForm form = named(source)
                .flag("incremental", source.incremental())
                .objects("key", source.key(), CanonicalForm::of)
                .objects(
                        "types",
                        source.types().entrySet(),
                        type -> new CanonicalForm().text("name", type.getKey()).type("type", type.getValue()))
                .objects("derive", source.derive(), TransformRules::attribute)
                .objects("checks", source.checks(), TransformRules::attribute);
        source.eventTime().ifPresent(time -> form.object("event_time", CanonicalForm.of(time)));
        source.where().ifPresent(where -> form.object("where", CanonicalForm.of(where)));
        return form;
    }

    private static CanonicalForm dimension(Dimension dimension) {
        if (dimension instanceof SourcedDimension sourced) {
            return named(sourced)
                    .text("source", sourced.source())
                    .objects("key", sourced.key(), TransformRules::attribute)
                    .objects("attributes", sourced.attributes(), TransformRules::attribute)
                    .objects("parents", sourced.parents(), TransformRules::role)
                    .texts("track", sourced.tracked())
                    .flag("close_on_delete", sourced.closeOnDelete());
        }
        String grain = switch (((CalendarDimension) dimension).grain()) {
            case DAY -> "day";
            case MINUTE -> "minute";
            case SECOND -> "second";
        };
        return named(dimension).text("calendar", grain);
    }

    private static CanonicalForm fact(Fact fact) {
        List<Measure> withColumn = fact.measures().stream()
                .filter(measure -> measure.argument().isPresent())
                .toList();
        return named(fact)
                .text("source", fact.source())
                .objects("roles", fact.roles(), TransformRules::role)
                .objects("attributes", fact.attributes(), TransformRules::attribute)
                .objects("grain", fact.grain(), CanonicalForm::of)
                .objects("measures", withColumn, TransformRules::measure);
    }

    private static CanonicalForm role(Role role) {
        String missing = switch (role.missing()) {
            case UNKNOWN -> "unknown";
            case INFER -> "infer";
            case FAIL -> "fail";
        };
        return named(role)
                .text("dimension", role.dimension())
                .objects("key", role.key(), CanonicalForm::of)
                .text("missing", missing);
    }

    private static CanonicalForm measure(Measure measure) {
        return valued(measure, measure.argument().orElseThrow())
                .flag("numeric", measure.aggregate().needsNumbers());
    }

    private static CanonicalForm attribute(Attribute attribute) {
        return valued(attribute, attribute.expression());
    }

    private static CanonicalForm valued(Named part, Expression value) {
        return named(part).object("value", CanonicalForm.of(value));
    }

    private static CanonicalForm named(Named part) {
        return new CanonicalForm().text("name", part.name());
    }
}

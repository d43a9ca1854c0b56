package io.starloom.model.reading;

import io.starloom.model.Attribute;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.Role;
import io.starloom.model.Source;
import io.starloom.model.SourcedDimension;
import io.starloom.model.expression.Expression;
import io.starloom.model.reading.UsedColumn.Use;
import java.util.ArrayList;
import java.util.List;

/**
 * An expression that a model works out on a source's rows.
 *
 * @param name what the model calls its value
 * @param use what its value must be
 */
public record SourceExpression(String name, Expression expression, Use use) {

    /** All but those of the derived columns. */
    public static List<SourceExpression> all(Model model, Source source) {
        List<SourceExpression> all = new ArrayList<>();
        source.eventTime().ifPresent(time -> all.add(new SourceExpression("event_time", time, Use.TIME)));
        source.where().ifPresent(where -> all.add(new SourceExpression("where", where, Use.ANY)));
        source.key().forEach(part -> all.add(new SourceExpression("key", part, Use.ANY)));
        addAttributes(all, source.checks());
        for (Dimension dimension : model.dimensions()) {
            if (dimension instanceof SourcedDimension sourced
                    && sourced.source().equals(source.name())) {
                addAttributes(all, sourced.keyAndAttributes());
                addRoles(all, model, sourced.parents());
            }
        }
        for (Fact fact : model.facts()) {
            if (fact.source().equals(source.name())) {
                addRoles(all, model, fact.roles());
                addAttributes(all, fact.attributes());
                fact.grain().forEach(part -> all.add(new SourceExpression("grain", part, Use.ANY)));
                for (Measure measure : fact.measures()) {
                    Use use = measure.aggregate().needsNumbers() ? Use.NUMBER : Use.ANY;
                    measure.argument()
                            .ifPresent(argument -> all.add(new SourceExpression(measure.name(), argument, use)));
                }
            }
        }
        return all;
    }

    private static void addAttributes(List<SourceExpression> all, List<Attribute> attributes) {
        attributes.forEach(
                attribute -> all.add(new SourceExpression(attribute.name(), attribute.expression(), Use.ANY)));
    }

    private static void addRoles(List<SourceExpression> all, Model model, List<Role> roles) {
        for (Role role : roles) {
            Use use = model.dimension(role.dimension()) instanceof CalendarDimension ? Use.TIME : Use.ANY;
            role.key().forEach(part -> all.add(new SourceExpression(role.name(), part, use)));
        }
    }
}

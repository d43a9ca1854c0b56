package io.starloom.model.parse;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Caption;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Builtin;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the model's own {@code measures}. */
final class CalculatedMeasureParser {
    private static final Typed ANYTHING = new Typed("NULL", Type.NULL);

    private final List<YamlValue> entries;
    private final List<Fact> facts;
    private final List<Dimension> dimensions;
    private final List<Named> measures = new ArrayList<>();

    CalculatedMeasureParser(List<YamlValue> entries, List<Fact> facts, List<Dimension> dimensions) {
        this.entries = entries;
        this.facts = facts;
        this.dimensions = dimensions;
        facts.forEach(fact -> measures.addAll(fact.measures()));
        measures.addAll(entries);
    }

    List<CalculatedMeasure> parse(Namespace names) {
        Map<YamlValue, List<String>> uses = new HashMap<>();
        List<CalculatedMeasure> parsed = new ArrayList<>();
        for (YamlValue entry : entries) {
            Optional<YamlSection> longForm = Optional.of(entry)
                    .filter(YamlValue::isMap)
                    .map(map -> map.section("value", "label", "description", "format"));
            YamlValue value = longForm.map(section -> section.required("value")).orElse(entry);
            String text = value.text();
            Expression expression = value.locate(() -> Expression.parse(text));
            References references = new References();
            value.locate(() -> references.compiler.compile(expression));
            uses.put(entry, references.used);
            parsed.add(new CalculatedMeasure(
                    names.claim(entry, "measure"),
                    longForm.map(YamlSection::caption).orElse(Caption.NONE),
                    expression));
        }
        var unused = DependencyOrder.of(entries, entry -> uses.getOrDefault(entry, List.of()).stream());
        return List.copyOf(parsed);
    }

    /** Checks each name in an expression, and notes the measures among them. */
    private final class References implements ExpressionCompiler.Scope {
        private final ExpressionCompiler compiler = new ExpressionCompiler(this);
        private final List<String> used = new ArrayList<>();

        @Override
        public Typed name(String name) {
            used.add(Names.require(ErrorCode.INVALID_MODEL, "measure", name, measures)
                    .name());
            return ANYTHING;
        }

        @Override
        public Typed analytic(Call call) {
            call.measures().forEach(compiler::compile);
            call.roles().forEach(role -> checkRole(call.function(), role));
            return ANYTHING;
        }
    }

    private void checkRole(Builtin function, Expression argument) {
        if (!(argument instanceof Name name)) {
            throw invalid(function + "() needs the name of a role after its measure"
                    + (function.measureArguments() > 1 ? "s." : "."));
        }
        boolean attribute = facts.stream()
                .anyMatch(fact -> Names.find(fact.attributes(), name.name()).isPresent());
        if (attribute && !function.isFunctionOfTime()) {
            return;
        }
        if (!(roleOf(name.name()).dimension() instanceof CalendarDimension) && function.isFunctionOfTime()) {
            throw invalid(function + "() works along a calendar, and \"" + name.name() + "\" is not one.");
        }
    }

    /** The role that has this name, or whose field has. */
    private RolePath roleOf(String name) {
        List<String> steps = List.of(name.split("\\.", -1));
        List<RolePath> first = RolePath.of(
                facts.stream().flatMap(fact -> fact.roles().stream()).toList(), dimensions);
        if (steps.size() > 1) {
            RolePath role = RolePath.follow(steps.subList(0, steps.size() - 1), first, dimensions);
            String last = steps.get(steps.size() - 1);
            List<String> fields = role.dimension().fields();
            List<String> choices = Stream.concat(
                            fields.stream(), Names.of(role.dimension().parents()).stream())
                    .toList();
            if (fields.contains(Names.choose(ErrorCode.INVALID_MODEL, "field or parent", last, choices))) {
                return role;
            }
        }
        return RolePath.follow(steps, first, dimensions);
    }

    private static StarloomException invalid(String message) {
        return new StarloomException(ErrorCode.INVALID_MODEL, message);
    }
}

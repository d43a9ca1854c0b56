package io.starloom.semantic.sql;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.Objects.requireNonNull;

import io.starloom.model.Type;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.Scalar.ColumnRef;
import io.starloom.semantic.plan.SortKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes scalars as SQL, and numbers the parameters among them. */
final class ScalarRenderer {
    private final Map<Literal, Integer> parameters = new LinkedHashMap<>();

    /** What {@code $1}, {@code $2} and so on stand for. */
    List<String> parameters() {
        return parameters.keySet().stream().map(Literal::text).toList();
    }

    List<String> render(List<Scalar> scalars) {
        return scalars.stream().map(this::render).toList();
    }

    List<String> sortKeys(List<SortKey> keys) {
        return keys.stream()
                .map(key -> render(key.value()) + (key.descending() ? " DESC" : ""))
                .toList();
    }

    String output(PlanNode.Output output) {
        boolean named = output.value() instanceof Scalar.AllColumns
                || (output.value() instanceof ColumnRef column && column.name().equals(output.name()));
        return render(output.value()) + (named ? "" : " AS " + identifier(output.name()));
    }

    String render(Scalar scalar) {
        if (scalar instanceof ColumnRef column) {
            return (column.relation().isEmpty() ? "" : identifier(column.relation()) + ".") + identifier(column.name());
        }
        if (scalar instanceof Scalar.AllColumns all) {
            return identifier(all.relation()) + ".*";
        }
        if (scalar instanceof Scalar.Constant constant) {
            return ExpressionCompiler.constant(constant.value()).sql();
        }
        if (scalar instanceof Scalar.Parameter parameter) {
            return bind(parameter.value());
        }
        if (scalar instanceof Scalar.Apply apply) {
            return apply.syntax().formatted(render(apply.operands()).toArray());
        }
        if (scalar instanceof Scalar.Widened widened) {
            return Coercion.to(widened.type(), typed(widened.value())).sql();
        }
        if (scalar instanceof Scalar.CalendarValue value) {
            return value.field().at(render(value.time())).sql();
        }
        if (scalar instanceof Scalar.Over over) {
            return render(over.function()) + " OVER (" + window(over) + ")";
        }
        return typed((Scalar.Formula) scalar).sql();
    }

    private Typed typed(Scalar scalar) {
        return scalar instanceof Scalar.Formula formula
                ? ExpressionCompiler.over(operand ->
                                typed(requireNonNull(formula.operands().get(operand))))
                        .compile(formula.expression())
                : new Typed(render(scalar), scalar.type());
    }

    /** A value is bound as text, which no driver reads in the machine's time zone. */
    private String bind(Literal value) {
        String marker = "$" + parameters.computeIfAbsent(value, absent -> parameters.size() + 1);
        return value.type().equals(Type.TEXT)
                ? marker
                : Coercion.exactly(value.type(), marker).sql();
    }

    private String window(Scalar.Over over) {
        String partition =
                over.partition().isEmpty() ? "" : "PARTITION BY " + String.join(", ", render(over.partition()));
        String order = over.order().isEmpty() ? "" : " ORDER BY " + String.join(", ", sortKeys(over.order()));
        return (partition + order).strip();
    }
}

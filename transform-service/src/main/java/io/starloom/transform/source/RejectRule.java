package io.starloom.transform.source;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Attribute;
import io.starloom.model.Type;
import io.starloom.model.expression.Builtin;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Case;
import io.starloom.model.expression.Expression.Cast;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.expression.Expression.Operation;
import io.starloom.model.expression.Expression.When;
import io.starloom.model.expression.Operator;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import io.starloom.transform.plan.PlanColumn;
import java.util.List;

/** A reason to reject a row. Each part is SQL over the row: whether it applies, and what the reject then says. */
record RejectRule(String applies, String column, String value, String reason) {
    private static final String NOTHING = "CAST(NULL AS STRING)";

    /** {@code text} gives what does not fit, and NULL in a sound row. */
    static RejectRule misfit(String column, String text, String expected) {
        return new RejectRule(
                text + " IS NOT NULL",
                literal(column),
                text,
                "'\"' || left(" + text + ", 80) || " + literal("\" is not " + expected));
    }

    static RejectRule unreadable() {
        return new RejectRule("_problem IS NOT NULL", NOTHING, NOTHING, "_problem");
    }

    static RejectRule empty(String what, List<Expression> parts, List<Typed> values) {
        return new RejectRule(
                PlanColumn.allNull(values.stream().map(Typed::sql)),
                columnsOf(parts),
                NOTHING,
                literal(what + " is empty"));
    }

    static RejectRule check(Attribute check, SourceColumns columns) {
        String values = check.expression()
                .names()
                .distinct()
                .map(name -> "coalesce(CAST("
                        + columns.compile(new Expression.Name(name)).sql() + " AS STRING), '')")
                .reduce((one, other) -> one + " || ', ' || " + other)
                .orElse("''");
        return new RejectRule(
                "NOT "
                        + Coercion.condition(columns.compile(check.expression()), check.name())
                                .sql(),
                columnsOf(List.of(check.expression())),
                values,
                "'\"' || left(" + values + ", 80) || " + literal("\" fails the check \"" + check.name() + "\""));
    }

    /** A rule for each CAST in an expression, which applies only in the branches of a CASE that a row takes. */
    static List<RejectRule> ofCasts(String column, Expression expression, ExpressionCompiler compiler) {
        return expression
                .walk()
                .filter(Cast.class::isInstance)
                .map(Cast.class::cast)
                .filter(cast -> !cast.type().equals(Type.TEXT))
                .distinct()
                .map(cast -> misfit(
                        column, compiler.compile(misfitOf(cast, expression)).sql(), describe(cast.type())))
                .toList();
    }

    private static Expression misfitOf(Cast cast, Expression within) {
        if (within.equals(cast)) {
            When failed = new When(new Operation(Operator.IS_NULL, cast), new Cast(cast.value(), Type.TEXT));
            return new Case(List.of(failed), Literal.NULL);
        }
        if (within.walk().noneMatch(cast::equals)) {
            return Literal.NULL;
        }
        if (within instanceof Case choice
                && choice.branches().stream()
                        .flatMap(when -> when.condition().walk())
                        .noneMatch(cast::equals)) {
            List<When> branches = choice.branches().stream()
                    .map(when -> new When(when.condition(), misfitOf(cast, when.result())))
                    .toList();
            return new Case(branches, misfitOf(cast, choice.otherwise()));
        }
        return new Expression.Call(
                Builtin.COALESCE,
                within.operands().stream()
                        .map(operand -> misfitOf(cast, operand))
                        .toList());
    }

    static String describe(Type type) {
        return switch (type.kind()) {
            case INTEGER -> "a whole number";
            case DECIMAL -> "a number that fits " + type;
            case DOUBLE -> "a number";
            case BOOLEAN -> "true or false";
            case DATE -> "a date";
            case TIMESTAMP -> "a time";
            case TEXT, NULL -> "text";
        };
    }

    private static String columnsOf(List<Expression> expressions) {
        return literal(
                expressions.stream().flatMap(Expression::names).distinct().collect(joining(", ")));
    }
}

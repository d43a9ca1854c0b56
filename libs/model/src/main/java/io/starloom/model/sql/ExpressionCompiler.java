package io.starloom.model.sql;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Case;
import io.starloom.model.expression.Expression.Cast;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.expression.Expression.Operation;
import io.starloom.model.expression.Expression.When;
import io.starloom.model.expression.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns an expression into SQL with a type, or throws {@code INVALID_MODEL} where its types do not fit. */
public final class ExpressionCompiler {
    private static final Map<String, String> TRUTH =
            Map.of("true", "TRUE", "yes", "TRUE", "false", "FALSE", "no", "FALSE");

    private final Scope scope;
    private final Dialect dialect;

    /** What the names in an expression stand for. A value of {@link Type#NULL} must be an untyped SQL NULL. */
    public interface Scope {
        Typed name(String name);

        /** The value of a call of an {@linkplain Builtin#isAnalytic analytic} function. */
        default Typed analytic(Call call) {
            throw new StarloomException(
                    ErrorCode.INVALID_MODEL, call.function() + "() can only be used in the model's own measures.");
        }
    }

    public ExpressionCompiler(Scope scope) {
        this(scope, Dialect.DUCKDB);
    }

    public ExpressionCompiler(Scope scope, Dialect dialect) {
        this.scope = scope;
        this.dialect = dialect;
    }

    /** For a calculated measure, whose names and analytic calls all get their values from one place. */
    public static ExpressionCompiler over(Function<Expression, Typed> operands) {
        return new ExpressionCompiler(new Scope() {
            @Override
            public Typed name(String name) {
                return operands.apply(new Name(name));
            }

            @Override
            public Typed analytic(Call call) {
                return operands.apply(call);
            }
        });
    }

    public Typed compile(Expression expression) {
        if (expression instanceof Name name) {
            return scope.name(name.name());
        }
        if (expression instanceof Literal constant) {
            return constant(constant);
        }
        if (expression instanceof Operation operation) {
            return operation(operation.operator(), operation.operands());
        }
        if (expression instanceof Cast cast) {
            return Casts.cast(compile(cast.value()), cast.type());
        }
        if (expression instanceof Case choice) {
            return choice(choice);
        }
        Call call = (Call) expression;
        if (call.function().isAnalytic()) {
            return scope.analytic(call);
        }
        return switch (call.function()) {
            case COALESCE, NULLIF, LEAST, GREATEST -> Functions.compile(call, alike(call.operands()), dialect);
            default -> Functions.compile(call, each(call.operands()), dialect);
        };
    }

    public static Typed constant(Literal constant) {
        String sql = switch (constant.type().kind()) {
            case TEXT -> literal(constant.text());
            case DATE, TIMESTAMP -> Sql.type(constant.type()) + " " + literal(constant.text());
            case INTEGER, DECIMAL, DOUBLE, BOOLEAN, NULL -> constant.text();
        };
        boolean whole = constant.type().isNumber()
                && constant.type().scale() == 0
                && !constant.type().equals(Type.DOUBLE);
        return new Typed(sql, constant.type(), whole ? Optional.of(new BigInteger(constant.text())) : Optional.empty());
    }

    private Typed operation(Operator operator, List<Expression> operands) {
        String symbol = operator.symbol();
        return switch (operator) {
            case AND, OR ->
                infix(symbol, each(operands).stream().map(value -> Coercion.condition(value, symbol)), Type.BOOLEAN);
            case NOT ->
                truth("NOT "
                        + Coercion.condition(compile(operands.get(0)), symbol).sql());
            case IS_NULL -> truth(compile(operands.get(0)).sql() + " IS NULL");
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                infix(symbol, alike(operands).stream(), Type.BOOLEAN);
            case IN -> {
                List<Typed> values = alike(operands);
                yield truth(values.get(0).sql() + " IN ("
                        + values.stream().skip(1).map(Typed::sql).collect(joining(", ")) + ")");
            }
            case LIKE -> {
                List<Typed> texts = each(operands).stream().map(Coercion::text).toList();
                yield truth(texts.get(0).sql() + " LIKE "
                        + dialect.pattern(texts.get(1).sql()));
            }
            case CONCAT -> infix(symbol, each(operands).stream().map(Coercion::text), Type.TEXT);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
                Arithmetic.compile(operator, compile(operands.get(0)), compile(operands.get(1)));
        };
    }

    private Typed choice(Case choice) {
        List<Typed> results =
                alike(Stream.concat(choice.branches().stream().map(When::result), Stream.of(choice.otherwise()))
                        .toList());
        StringBuilder sql = new StringBuilder("CASE");
        for (int i = 0; i < choice.branches().size(); i++) {
            Typed condition =
                    Coercion.condition(compile(choice.branches().get(i).condition()), "WHEN");
            sql.append(" WHEN ")
                    .append(condition.sql())
                    .append(" THEN ")
                    .append(results.get(i).sql());
        }
        Typed otherwise = results.get(results.size() - 1);
        if (!choice.otherwise().equals(Literal.NULL)) {
            sql.append(" ELSE ").append(otherwise.sql());
        }
        return new Typed(otherwise.type().equals(Type.NULL) ? "NULL" : sql + " END", otherwise.type());
    }

    /** The values in one type. As in SQL, quoted text beside a time or a boolean is read as one, if it is one. */
    private List<Typed> alike(List<Expression> expressions) {
        List<Typed> values = new ArrayList<>(each(expressions));
        boolean times = values.stream().anyMatch(value -> value.type().isTime());
        boolean truths = values.stream().anyMatch(value -> value.type().equals(Type.BOOLEAN));
        for (int i = 0; i < values.size(); i++) {
            if (expressions.get(i) instanceof Literal quoted && quoted.type().equals(Type.TEXT)) {
                String truth = TRUTH.get(quoted.text().toLowerCase(Locale.ROOT));
                if (times && quoted.text().matches("\\d.*")) {
                    values.set(i, constant(Literal.time(quoted.text())));
                } else if (truths && truth != null) {
                    values.set(i, new Typed(truth, Type.BOOLEAN));
                }
            }
        }
        return Coercion.alike(values);
    }

    private List<Typed> each(List<Expression> expressions) {
        return expressions.stream().map(this::compile).toList();
    }

    private static Typed infix(String symbol, Stream<Typed> operands, Type type) {
        return new Typed(operands.map(Typed::sql).collect(joining(" " + symbol + " ", "(", ")")), type);
    }

    private static Typed truth(String sql) {
        return new Typed("(" + sql + ")", Type.BOOLEAN);
    }
}

package io.starloom.model.sql;

import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Literal;
import java.util.List;

/** The SQL and the type of each function that works on one row. */
final class Functions {
    private static final int MOST_PLACES = 18;

    private final Call call;
    private final List<Typed> arguments;
    private final Dialect dialect;

    private Functions(Call call, List<Typed> arguments, Dialect dialect) {
        this.dialect = dialect;
        this.call = call;
        this.arguments = arguments;
    }

    static Typed compile(Call call, List<Typed> arguments, Dialect dialect) {
        return new Functions(call, arguments, dialect).compile();
    }

    private Typed compile() {
        return switch (call.function()) {
            case COALESCE, NULLIF, LEAST, GREATEST ->
                arguments.get(0).type().equals(Type.NULL)
                        ? new Typed("NULL", Type.NULL)
                        : call(
                                arguments.get(0).type(),
                                arguments.stream().map(Typed::sql).toArray(String[]::new));
            case UPPER, LOWER -> call(Type.TEXT, text(0));
            case TRIM -> call(Type.TEXT, "BOTH ' ' FROM " + text(0));
            case INITCAP -> new Typed(dialect.initcap(text(0)), Type.TEXT);
            case LENGTH -> call(Type.INTEGER, text(0));
            case SUBSTRING ->
                arguments.size() == 2 ? call(Type.TEXT, text(0), start()) : call(Type.TEXT, text(0), start(), length());
            case REPLACE -> call(Type.TEXT, text(0), text(1), text(2));
            case LPAD -> call(Type.TEXT, text(0), String.valueOf(constant(1, 0, 1_000)), text(2));
            case ROUND -> round(arguments.size() == 1 ? 0 : constant(1, -MOST_PLACES, MOST_PLACES));
            case FLOOR, CEIL ->
                number(0).type().equals(Type.INTEGER)
                        ? number(0)
                        : Coercion.exactly(
                                Type.INTEGER,
                                call(Type.INTEGER, number(0).sql()).sql());
            case ABS -> call(number(0).type(), number(0).sql());
            case DATE -> Coercion.to(Type.DATE, time(0));
            case YEAR, MONTH, DAY -> call(Type.INTEGER, time(0).sql());
            case HOUR -> call(Type.INTEGER, as(Type.TIMESTAMP, 0));
            case DAYS_BETWEEN -> Coercion.exactly(Type.INTEGER, as(Type.DATE, 1) + " - " + as(Type.DATE, 0));
            case HOURS_BETWEEN ->
                new Typed(
                        "((%s - %s) / 3.6e9)"
                                .formatted(
                                        dialect.microseconds(as(Type.TIMESTAMP, 1)),
                                        dialect.microseconds(as(Type.TIMESTAMP, 0))),
                        Type.DOUBLE);
            default -> throw new AssertionError(call);
        };
    }

    /** Halves go away from zero, and the result is exact even where the argument was a double. */
    private Typed round(int places) {
        Type type = places <= 0 ? Type.INTEGER : Type.decimalOf(Type.MAX_PRECISION, places);
        // As a double 1.005 is a little less than it looks, so it first becomes the decimal that it stands for.
        Typed value = number(0).type().equals(Type.DOUBLE)
                ? Coercion.to(Type.decimalOf(Type.MAX_PRECISION, Math.max(places, 0) + 8), number(0))
                : number(0);
        return Coercion.exactly(
                type, call(type, value.sql(), String.valueOf(places)).sql());
    }

    private Typed call(Type type, String... sql) {
        return new Typed(call.function() + "(" + String.join(", ", sql) + ")", type);
    }

    private String text(int index) {
        return Coercion.text(arguments.get(index)).sql();
    }

    private Typed number(int index) {
        return Coercion.number(arguments.get(index), call.function() + "()");
    }

    /** Engines disagree about a start of 0, which here is 1. A negative one counts from the end. */
    private String start() {
        return "CAST(CASE WHEN %1$s = 0 THEN 1 ELSE %1$s END AS INTEGER)"
                .formatted(number(1).sql());
    }

    private String length() {
        return "CAST(CASE WHEN %1$s < 0 THEN 0 ELSE %1$s END AS INTEGER)"
                .formatted(number(2).sql());
    }

    private Typed time(int index) {
        return Coercion.time(arguments.get(index), call.function() + "()");
    }

    private String as(Type type, int index) {
        return Coercion.to(type, time(index)).sql();
    }

    private int constant(int index, int least, int most) {
        if (call.operands().get(index) instanceof Literal given && given.type().equals(Type.INTEGER)) {
            long value = Long.parseLong(given.text());
            if (value >= least && value <= most) {
                return (int) value;
            }
        }
        throw new StarloomException(
                ErrorCode.INVALID_MODEL,
                "the second argument of " + call.function() + "() must be a whole number from " + least + " to " + most
                        + ".");
    }
}

package io.starloom.model.sql;

import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.List;

/** Brings values to the types that an operator or a function needs, or says why it cannot. */
public final class Coercion {
    private Coercion() {}

    /** The value as this type. It must be one that {@linkplain Type#widen holds} the value. */
    public static Typed to(Type type, Typed value) {
        if (value.type().equals(Type.DOUBLE) && type.equals(Type.TEXT)) {
            // Each engine has its own idea of when to write an exponent, so the digits go by way of a decimal.
            String written = exactly(type, value.sql()).sql();
            String digits =
                    exactly(type, "TRY_CAST(" + written + " AS DECIMAL(38,18))").sql();
            return new Typed("coalesce(" + withoutTrailingZeros(digits) + ", " + written + ")", type);
        }
        return value.type().equals(type) ? value : exactly(type, value.sql());
    }

    /** The SQL's value, held in just this type whatever the engine would have chosen. */
    public static Typed exactly(Type type, String sql) {
        return new Typed("CAST(" + sql + " AS " + Sql.type(type) + ")", type);
    }

    /** Text with a decimal mark, without the zeros at its end, and without the mark if it then ends with that. */
    public static String withoutTrailingZeros(String digits) {
        return "regexp_replace(" + digits + ", '[.]?0*$', '')";
    }

    static Typed text(Typed value) {
        return to(Type.TEXT, value);
    }

    /** True is 1 and false is 0. */
    public static Typed number(Typed value, String user) {
        return switch (value.type().kind()) {
            case INTEGER, DECIMAL, DOUBLE -> value;
            case BOOLEAN, NULL -> to(Type.INTEGER, value);
            case TEXT -> throw mismatch(user, "a number", value, "CAST it, or give its column a number type.");
            case DATE, TIMESTAMP ->
                throw mismatch(
                        user, "a number", value, "For the span between two times, use days_between or hours_between.");
        };
    }

    public static Typed time(Typed value, String user) {
        if (value.type().isTime()) {
            return value;
        }
        if (value.type().equals(Type.NULL)) {
            return to(Type.DATE, value);
        }
        throw mismatch(user, "a date or a timestamp", value, "CAST it, or give its column one of those types.");
    }

    /** A number is true unless it is 0. */
    public static Typed condition(Typed value, String user) {
        if (value.type().isNumber()) {
            return new Typed("(" + value.sql() + " <> 0)", Type.BOOLEAN);
        }
        if (value.type().equals(Type.BOOLEAN) || value.type().equals(Type.NULL)) {
            return to(Type.BOOLEAN, value);
        }
        throw mismatch(user, "a condition", value, "Compare it with something.");
    }

    /** The values in one type. True and false count as numbers among numbers; other mixtures are text. */
    static List<Typed> alike(List<Typed> values) {
        boolean numbers = values.stream().anyMatch(value -> value.type().isNumber());
        List<Typed> counted = values.stream()
                .map(value -> numbers && value.type().equals(Type.BOOLEAN) ? to(Type.INTEGER, value) : value)
                .toList();
        Type common = counted.stream().map(Typed::type).reduce(Type.NULL, Type::widen);
        // The engine widens numbers by itself, and a sum may be larger than a column's type.
        return counted.stream()
                .map(value -> common.isNumber() && value.type().isNumber()
                        ? new Typed(value.sql(), common)
                        : to(common, value))
                .toList();
    }

    private static StarloomException mismatch(String user, String needed, Typed value, String advice) {
        return new StarloomException(
                ErrorCode.INVALID_MODEL, user + " needs " + needed + ", but is given " + value.type() + ". " + advice);
    }
}

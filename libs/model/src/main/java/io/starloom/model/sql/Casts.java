package io.starloom.model.sql;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;

/** What {@code CAST} means. Engines differ in what text they accept and in how they round, so both are spelt out. */
final class Casts {
    private static final String NUMBER = "^[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]+)?$";
    private static final String TIME =
            "^[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}([ T][0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.][0-9]+)?)?)?$";

    private Casts() {}

    /** A value that does not fit becomes NULL. Whoever needs to can tell that from a NULL that was given. */
    static Typed cast(Typed value, Type type) {
        if (type.equals(Type.TEXT)) {
            return Coercion.text(value);
        }
        String sql = value.sql();
        if (value.type().equals(Type.TEXT)) {
            String text =
                    type.equals(Type.INTEGER) ? "regexp_replace(trim(" + sql + "), '[.]0*$', '')" : "trim(" + sql + ")";
            sql = "regexp_extract(" + text + ", " + literal(spelling(type)) + ", 0)";
        } else if (value.type().isNumber() && type.equals(Type.INTEGER)) {
            sql = "round(" + sql + ", 0)";
        } else if (value.type().isTime() != type.isTime() && !value.type().equals(Type.NULL)) {
            throw new StarloomException(
                    ErrorCode.INVALID_MODEL,
                    "a value of type " + value.type() + " cannot be CAST to " + type + ". Go by way of text.");
        }
        return new Typed("TRY_CAST(" + sql + " AS " + Sql.type(type) + ")", type);
    }

    private static String spelling(Type type) {
        return switch (type.kind()) {
            case INTEGER -> "^[+-]?[0-9]+$";
            case DECIMAL, DOUBLE -> NUMBER;
            case DATE, TIMESTAMP -> TIME;
            case BOOLEAN -> "(?i)^(true|false|yes|no|0|1)$";
            case TEXT, NULL -> throw new AssertionError(type);
        };
    }
}

package io.starloom.model;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The type of a column or an expression. Only a decimal has a precision and a scale. */
public record Type(Kind kind, int precision, int scale) {
    public static final int MAX_PRECISION = 38;

    public static final Type TEXT = new Type(Kind.TEXT, 0, 0);
    public static final Type INTEGER = new Type(Kind.INTEGER, 0, 0);
    public static final Type DOUBLE = new Type(Kind.DOUBLE, 0, 0);
    public static final Type BOOLEAN = new Type(Kind.BOOLEAN, 0, 0);
    public static final Type DATE = new Type(Kind.DATE, 0, 0);
    public static final Type TIMESTAMP = new Type(Kind.TIMESTAMP, 0, 0);

    /** The type of NULL, and of a column that has no values yet. It goes with every other type. */
    public static final Type NULL = new Type(Kind.NULL, 0, 0);

    private static final int INTEGER_DIGITS = 19;
    private static final Pattern DECIMAL = Pattern.compile("decimal\\((\\d{1,2})(?:,(\\d{1,2}))?\\)");
    private static final List<Type> PLAIN = List.of(TEXT, INTEGER, DOUBLE, BOOLEAN, DATE, TIMESTAMP);

    public enum Kind {
        TEXT,
        INTEGER,
        DECIMAL,
        DOUBLE,
        BOOLEAN,
        DATE,
        TIMESTAMP,
        NULL
    }

    /** A decimal with room for these digits before and after the mark, as far as 38 digits allow. */
    public static Type decimalOf(int wholeDigits, int scale) {
        int kept = Math.min(scale, MAX_PRECISION);
        return new Type(Kind.DECIMAL, Math.max(1, Math.min(wholeDigits + kept, MAX_PRECISION)), kept);
    }

    /** Reads a type as a model spells it, which is also how {@link #toString} writes it. */
    public static Type parse(String text) {
        String spelling = text.replace(" ", "").toLowerCase(Locale.ROOT);
        Matcher decimal = DECIMAL.matcher(spelling);
        if (decimal.matches()) {
            int precision = Integer.parseInt(decimal.group(1));
            int scale = decimal.group(2) == null ? 0 : Integer.parseInt(decimal.group(2));
            if (precision < 1 || precision > MAX_PRECISION || scale > precision) {
                throw new StarloomException(
                        ErrorCode.INVALID_MODEL,
                        text + " is not a type: a decimal has 1 to 38 digits, and its scale counts among them.");
            }
            return new Type(Kind.DECIMAL, precision, scale);
        }
        return PLAIN.stream()
                .filter(type -> type.toString().equals(spelling))
                .findFirst()
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.INVALID_MODEL,
                        "\"" + text + "\" is not a type. The types are text, integer, decimal(p,s), double,"
                                + " boolean, date and timestamp."));
    }

    public boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.DECIMAL || kind == Kind.DOUBLE;
    }

    public boolean isTime() {
        return kind == Kind.DATE || kind == Kind.TIMESTAMP;
    }

    /** The digits that an integer or a decimal may have before the mark. */
    public int wholeDigits() {
        return kind == Kind.INTEGER ? INTEGER_DIGITS : precision - scale;
    }

    /** The narrowest type that holds the values of both. Text holds anything. */
    public Type widen(Type other) {
        if (equals(other) || other.kind == Kind.NULL) {
            return this;
        }
        if (kind == Kind.NULL) {
            return other;
        }
        if (isNumber() && other.isNumber()) {
            return kind == Kind.DOUBLE || other.kind == Kind.DOUBLE
                    ? DOUBLE
                    : decimalOf(Math.max(wholeDigits(), other.wholeDigits()), Math.max(scale, other.scale));
        }
        return isTime() && other.isTime() ? TIMESTAMP : TEXT;
    }

    /** This type as a table holds it: a column with no values is text. */
    public Type stored() {
        return kind == Kind.NULL ? TEXT : this;
    }

    @Override
    public String toString() {
        return kind == Kind.DECIMAL
                ? "decimal(" + precision + "," + scale + ")"
                : kind.name().toLowerCase(Locale.ROOT);
    }
}

package io.starloom.transform.history;

import static java.util.stream.Collectors.joining;

import io.starloom.model.Type;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.Typed;
import io.starloom.transform.plan.PlanColumn;
import java.util.List;

/**
 * A natural key as one text, in which keys that are equal by the rules are equal to the letter: numbers by value, a
 * number and its digits as text, a date and its midnight. Parts cannot run together, and NULL is a value among them.
 */
public final class MemberKey {
    private MemberKey() {}

    /** NULL where every part is. */
    public static Typed of(List<Typed> parts) {
        if (parts.size() == 1) {
            return text(parts.get(0));
        }
        String joined = parts.stream().map(MemberKey::part).collect(joining(" || '|' || "));
        return new Typed(
                "CASE WHEN NOT " + PlanColumn.allNull(parts.stream().map(Typed::sql)) + " THEN " + joined + " END",
                Type.TEXT);
    }

    /** One part of a key, in a type that holds it. */
    static Typed as(Type type, Typed part) {
        return type.equals(Type.TEXT) ? text(part) : Coercion.to(type, part);
    }

    private static String part(Typed part) {
        String text = text(part).sql();
        String escaped =
                part.type().equals(Type.TEXT) ? "replace(replace(" + text + ", '\\', '\\\\'), '|', '\\|')" : text;
        return "coalesce(" + escaped + ", '\\N')";
    }

    private static Typed text(Typed value) {
        String text = Coercion.to(Type.TEXT, value).sql();
        return new Typed(
                switch (value.type().kind()) {
                    case TEXT, INTEGER, DOUBLE, BOOLEAN, DATE, NULL -> text;
                    case DECIMAL ->
                        value.type().scale() == 0 ? text : Coercion.withoutTrailingZeros(withLeadingDigit(value));
                    case TIMESTAMP -> "regexp_replace(" + text + ", ' 00:00:00$', '')";
                },
                Type.TEXT);
    }

    /** The digits with exactly the type's scale. A decimal that is all fraction would be written without its 0. */
    private static String withLeadingDigit(Typed decimal) {
        Type type = Type.decimalOf(
                Math.max(decimal.type().wholeDigits(), 1), decimal.type().scale());
        return Coercion.to(Type.TEXT, Coercion.exactly(type, decimal.sql())).sql();
    }
}

package io.starloom.model;

import static java.util.stream.Collectors.joining;

import io.starloom.model.expression.Expression;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A JSON object with one spelling, which {@code docs/store.md} specifies, so that its fingerprint can be stored.
 *
 * <p>A member that is absent, false or an empty list is left out. A new member therefore changes the fingerprints of
 * only the models that use it.
 */
public final class CanonicalForm {
    private static final String PREFIX = "c1:";

    private final Map<String, String> members = new TreeMap<>();

    /** Whether a stored fingerprint is of a canonical form. Those that Starloom 1.0.0 wrote are not. */
    public static boolean isCanonical(String fingerprint) {
        return fingerprint.startsWith(PREFIX);
    }

    public static CanonicalForm of(Expression expression) {
        CanonicalForm form = new CanonicalForm().objects("operands", expression.operands(), CanonicalForm::of);
        if (expression instanceof Expression.Name name) {
            return form.text("column", name.name());
        }
        if (expression instanceof Expression.Literal literal) {
            return form.text("literal", literal.text()).type("type", literal.type());
        }
        if (expression instanceof Expression.Operation operation) {
            return form.text("operator", operation.operator().symbol());
        }
        if (expression instanceof Expression.Call call) {
            return form.text("function", call.function().toString());
        }
        if (expression instanceof Expression.Cast cast) {
            return form.text("operator", "CAST").type("type", cast.type());
        }
        if (expression instanceof Expression.Case) {
            return form.text("operator", "CASE");
        }
        throw new IllegalArgumentException("No canonical form is defined for " + expression);
    }

    public CanonicalForm text(String name, String value) {
        return put(name, quote(value));
    }

    public CanonicalForm text(String name, Optional<String> value) {
        return value.map(present -> text(name, present)).orElse(this);
    }

    /** The type as a model spells it. */
    public CanonicalForm type(String name, Type value) {
        return text(name, value.toString());
    }

    public CanonicalForm number(String name, int value) {
        return put(name, Integer.toString(value));
    }

    public CanonicalForm flag(String name, boolean value) {
        return value ? put(name, "true") : this;
    }

    public CanonicalForm object(String name, CanonicalForm value) {
        return put(name, value.json());
    }

    public CanonicalForm texts(String name, Collection<String> values) {
        return list(name, values.stream().map(CanonicalForm::quote));
    }

    public <T> CanonicalForm objects(String name, Collection<T> values, Function<T, CanonicalForm> form) {
        return list(name, values.stream().map(form).map(CanonicalForm::json));
    }

    public String json() {
        return members.entrySet().stream()
                .map(member -> quote(member.getKey()) + ":" + member.getValue())
                .collect(joining(",", "{", "}"));
    }

    public String fingerprint() {
        return PREFIX + Fingerprint.of(json());
    }

    private CanonicalForm list(String name, Stream<String> items) {
        String joined = items.collect(joining(","));
        return joined.isEmpty() ? this : put(name, "[" + joined + "]");
    }

    private CanonicalForm put(String name, String json) {
        members.put(name, json);
        return this;
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.chars().forEach(unit -> {
            if (unit == '"' || unit == '\\') {
                json.append('\\').append((char) unit);
            } else if (unit < ' ' || unit > '~') {
                json.append("\\u%04x".formatted(unit));
            } else {
                json.append((char) unit);
            }
        });
        return json.append('"').toString();
    }
}

package io.starloom.semantic.catalog;

import static java.util.stream.Collectors.joining;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Caption;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A column of an answer, or of a step towards one: an attribute that a role leads to, a fact's own, or a measure.
 *
 * @param role such as {@code customer.region}; empty for what is not a dimension's
 * @param order the values in the order that they sort in; empty where that is their natural order
 */
public record Field(String role, String column, Type type, Caption caption, List<String> order) implements Named {
    public Field(String role, String column, Type type) {
        this(role, column, type, Caption.NONE, List.of());
    }

    /** What the versions of one of the role's members have in common. */
    public static Field memberOf(String role) {
        return new Field(role, BookkeepingColumns.MEMBER, Type.TEXT);
    }

    public static Field versionOf(String role) {
        return new Field(role, BookkeepingColumns.VERSION, Type.INTEGER);
    }

    /** The form in which two dotted names are compared. */
    public static String key(String name) {
        return Arrays.stream(name.split("\\.", -1)).map(Names::key).collect(joining("."));
    }

    @Override
    public String name() {
        return role.isEmpty() ? column : role + "." + column;
    }

    public boolean is(String name) {
        return key(name()).equals(key(name));
    }

    /** Whether the name is this field's, or that of a role on the way to it. */
    public boolean isUnder(String name) {
        return is(name) || key(name()).startsWith(key(name) + ".");
    }

    /** The model's label, or else the nearest role and the column in words. */
    public String label() {
        String nearest = role.substring(role.lastIndexOf('.') + 1);
        boolean saysRole = Names.key(column).startsWith(Names.key(nearest));
        boolean saysColumn = Names.snakeCase(nearest).endsWith("_" + Names.snakeCase(column));
        return label(caption, saysRole ? column : saysColumn ? nearest : nearest + " " + column);
    }

    /** The caption's label, or else the name in words. */
    public static String label(Caption caption, String name) {
        return caption.label().orElse(Names.inWords(name));
    }

    /** The field under the name that a user gave it, which may differ in case and punctuation. */
    public Field spelled(String name) {
        return new Field(
                "", name, type, new Caption(Optional.of(label()), caption.description(), caption.format()), order);
    }

    /** A field that holds the values of both, where two facts have one name for columns of different types. */
    public Field widen(Field other) {
        return new Field(role, column, type.widen(other.type), caption, order);
    }
}

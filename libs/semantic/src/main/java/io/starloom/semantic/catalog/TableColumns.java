package io.starloom.semantic.catalog;

import static java.util.Objects.requireNonNull;

import io.starloom.model.Attribute;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Caption;
import io.starloom.model.Names;
import io.starloom.model.RolePath;
import io.starloom.model.SourcedDimension;
import io.starloom.model.Type;
import java.util.List;
import java.util.Map;

/**
 * The types of a release's columns, which only the built tables know.
 *
 * @param types by table and then by column, each in its order
 */
public record TableColumns(Map<String, Map<String, Type>> types) {
    /** A table of each load's {@code id} and {@code name}, which the database has beside the model's. */
    public static final String LOADS = "_loads";

    /** The columns that users are shown. */
    public List<Field> of(String table) {
        return requireNonNull(types.get(table)).entrySet().stream()
                .filter(column -> !column.getKey().startsWith("_"))
                .map(column -> new Field("", column.getKey(), column.getValue()))
                .toList();
    }

    Type type(String table, String column) {
        return Names.find(of(table), column).orElseThrow().type();
    }

    /** A dimension's key and attributes, in a role. */
    public List<Field> fields(RolePath role) {
        if (role.dimension() instanceof SourcedDimension sourced) {
            return sourced.keyAndAttributes().stream()
                    .map(attribute -> attribute(role.name(), sourced.table(), attribute))
                    .toList();
        }
        return ((CalendarDimension) role.dimension())
                .grain().fields().stream()
                        .map(field -> new Field(role.name(), field.column(), field.type(), Caption.NONE, field.order()))
                        .toList();
    }

    Field attribute(String role, String table, Attribute attribute) {
        return new Field(role, attribute.name(), type(table, attribute.name()), attribute.caption(), attribute.order());
    }
}

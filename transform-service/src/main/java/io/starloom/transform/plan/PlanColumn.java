package io.starloom.transform.plan;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Type;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.Sql;
import io.starloom.model.sql.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column of a relation, and the SQL that first gives its value. */
public record PlanColumn(String name, Type type, String value) {

    /** A column that holds exactly the type that the model's rules give, whatever the engine would choose. */
    public static PlanColumn of(String name, Typed value) {
        Type type = value.type().stored();
        return new PlanColumn(name, type, Coercion.exactly(type, value.sql()).sql());
    }

    /** A column that is passed on under its own name. */
    public static PlanColumn of(String name, Type type) {
        return new PlanColumn(name, type, identifier(name));
    }

    /** Columns whose names are the prefix and a number from 1. */
    public static List<PlanColumn> numbered(String prefix, List<Typed> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> of(prefix + (i + 1), values.get(i)))
                .toList();
    }

    @SafeVarargs
    public static List<PlanColumn> concat(List<PlanColumn>... parts) {
        List<PlanColumn> all = new ArrayList<>();
        for (List<PlanColumn> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }

    public String quoted() {
        return identifier(name);
    }

    public String in(String relation) {
        return relation + "." + quoted();
    }

    public String empty() {
        return "CAST(NULL AS " + Sql.type(type) + ")";
    }

    public static Stream<String> names(List<PlanColumn> columns) {
        return columns.stream().map(PlanColumn::quoted);
    }

    /** A select list that works the columns out. */
    public static Stream<String> definitions(List<PlanColumn> columns) {
        return columns.stream()
                .map(column ->
                        column.value.equals(column.quoted()) ? column.value : column.value + " AS " + column.quoted());
    }

    /** Whether two rows agree in these columns. NULL is a value like any other. */
    public static String same(List<PlanColumn> columns, String one, String other) {
        return columns.isEmpty()
                ? "TRUE"
                : columns.stream()
                        .map(column -> column.in(one) + " IS NOT DISTINCT FROM " + column.in(other))
                        .collect(joining(" AND "));
    }

    public static String allNull(Stream<String> values) {
        return values.map(value -> value + " IS NULL").collect(joining(" AND ", "(", ")"));
    }
}

package io.starloom.sqltarget.star;

import io.starloom.jdbc.JdbcDialect;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * A fact with the fields of all its dimensions and their parents beside it.
 *
 * @param latest whether it has only the latest levels of a snapshot
 */
public record FlatView(String name, Model model, Fact fact, boolean latest) {
    /** MySQL joins 61 tables at most. */
    private static final int MOST_JOINS = 60;

    private static final String FACT = "f";

    /** @param path the roles that lead from the fact to the dimension, joined by underscores */
    private record Join(String alias, String path, String child, Role role, Dimension dimension) {}

    static List<FlatView> of(Model model, Fact fact) {
        FlatView flat = new FlatView(SqlNames.of("flat_" + fact.name()), model, fact, false);
        return fact.snapshot().isEmpty()
                ? List.of(flat)
                : List.of(flat, new FlatView(SqlNames.of("latest_" + fact.name()), model, fact, true));
    }

    /** @param tables gives the quoted name under which a table is to be found */
    String select(JdbcDialect dialect, UnaryOperator<String> tables) {
        UnaryOperator<String> quote = column -> dialect.quote(SqlNames.of(column));
        List<String> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        BiConsumer<String, String> add = (value, as) -> columns.add(value + " AS " + dialect.quote(unique(as, taken)));

        ownColumns().forEach(column -> add.accept(FACT + "." + quote.apply(column), column));
        // A count of rows has no column of its own. As ones, it adds up like any other measure.
        measures().stream()
                .filter(measure -> measure.argument().isEmpty())
                .forEach(count -> add.accept("1", count.name()));
        StringBuilder from = new StringBuilder(tables.apply(SqlNames.of(fact.table())) + " " + FACT);
        for (Join join : joins()) {
            join.dimension()
                    .fields()
                    .forEach(field -> add.accept(join.alias() + "." + quote.apply(field), join.path() + "_" + field));
            // Every row has a match, but a server may skip an outer join that a query does not use.
            from.append("\nLEFT JOIN %1$s %2$s ON %2$s.%3$s = %4$s.%5$s"
                    .formatted(
                            tables.apply(SqlNames.of(join.dimension().table())),
                            join.alias(),
                            quote.apply(join.dimension().surrogateKey()),
                            join.child(),
                            quote.apply(join.role().column())));
        }
        return "SELECT\n    " + String.join(",\n    ", columns) + "\nFROM " + from
                + (latest ? "\nWHERE " + FACT + "." + dialect.quote(StarTable.LATEST) + " = TRUE" : "");
    }

    private List<String> ownColumns() {
        List<String> columns = new ArrayList<>(List.of(fact.surrogateKey()));
        fact.attributes().forEach(attribute -> columns.add(attribute.name()));
        measures().stream()
                .filter(measure -> measure.argument().isPresent())
                .forEach(measure -> columns.add(measure.name()));
        return columns.stream().distinct().toList();
    }

    private List<Measure> measures() {
        return fact.measures().stream()
                .filter(measure -> !latest || measure.overTime() == Measure.OverTime.LAST)
                .toList();
    }

    /** Breadth first, so that the limit costs only the farthest parents. */
    private List<Join> joins() {
        List<Join> joins = new ArrayList<>();
        follow(fact.roles(), "", FACT, joins);
        for (int next = 0; next < joins.size(); next++) {
            Join child = joins.get(next);
            follow(child.dimension().parents(), child.path() + "_", child.alias(), joins);
        }
        return joins;
    }

    private void follow(List<Role> roles, String path, String child, List<Join> joins) {
        for (Role role : roles) {
            if (joins.size() < MOST_JOINS) {
                joins.add(new Join(
                        "d" + (joins.size() + 1), path + role.name(), child, role, model.dimension(role.dimension())));
            }
        }
    }

    private static String unique(String wanted, Set<String> taken) {
        String name = SqlNames.of(wanted);
        for (int number = 2; !taken.add(name); number++) {
            name = SqlNames.of(wanted + "_" + number);
        }
        return name;
    }
}

package io.starloom.sqltarget.star;

import io.starloom.jdbc.JdbcDialect;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.RolePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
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
        List<RolePath> joins = joins();
        Function<RolePath, String> alias = role -> "d" + (joins.indexOf(role) + 1);
        for (RolePath role : joins) {
            String path = role.name().replace('.', '_');
            role.dimension()
                    .fields()
                    .forEach(field -> add.accept(alias.apply(role) + "." + quote.apply(field), path + "_" + field));
            // Every row has a match, but a server may skip an outer join that a query does not use.
            from.append("\nLEFT JOIN %1$s %2$s ON %2$s.%3$s = %4$s.%5$s"
                    .formatted(
                            tables.apply(SqlNames.of(role.dimension().table())),
                            alias.apply(role),
                            quote.apply(role.dimension().surrogateKey()),
                            role.child().map(alias).orElse(FACT),
                            quote.apply(role.column())));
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
    private List<RolePath> joins() {
        return RolePath.of(fact.roles(), model.dimensions()).stream()
                .flatMap(role -> role.andParents(model.dimensions()))
                .sorted(Comparator.comparingInt(role -> role.steps().size()))
                .limit(MOST_JOINS)
                .toList();
    }

    private static String unique(String wanted, Set<String> taken) {
        String name = SqlNames.of(wanted);
        for (int number = 2; !taken.add(name); number++) {
            name = SqlNames.of(wanted + "_" + number);
        }
        return name;
    }
}

package io.starloom.sqltarget.star;

import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcDialects;
import io.starloom.model.sql.Sql;
import java.util.ArrayList;
import java.util.List;

/** For PostgreSQL, where text is compared exactly under any of the usual collations. */
public final class PostgreSqlDdl extends StarDdl {
    // A B-tree's entry must fit in 2,704 bytes, at four bytes a character.
    private static final int KEY_CHARACTERS = 600;
    private static final int KEY_PARTS = 32;

    public PostgreSqlDdl(Naming naming) {
        super(JdbcDialects.POSTGRESQL, naming);
    }

    @Override
    public List<String> create(StarTable table) {
        String name = name(table.name());
        List<String> statements = new ArrayList<>();
        statements.add(table.columns().stream()
                .map(column -> definition(column, type(column)))
                .collect(joining(",\n    ", "CREATE TABLE " + name + " (\n    ", "\n)")));
        statements.add("COMMENT ON TABLE %s IS %s".formatted(name, comment(table)));
        table.columns().stream()
                .filter(column -> !column.comment().isEmpty())
                .forEach(column -> statements.add(
                        "COMMENT ON COLUMN %s.%s IS %s".formatted(name, quote(column.name()), comment(column))));
        return statements;
    }

    @Override
    public List<String> constrain(StarTable table) {
        List<String> keys = new ArrayList<>();
        keys.add("ADD CONSTRAINT %s PRIMARY KEY (%s)".formatted(constraintName(table, "pk"), quote(table.key())));
        // An increment replaces a member's row while facts refer to it.
        table.references().forEach(reference -> keys.add(foreignKey(table, reference) + " DEFERRABLE"));

        List<String> statements = new ArrayList<>(List.of(alter(table, keys)));
        if (!table.lookups().isEmpty()) {
            statements.add(index(table, "lookup", lookup(table.lookups())));
        }
        table.references()
                .forEach(reference ->
                        statements.add(index(table, reference.column(), "(" + quote(reference.column()) + ")")));
        return statements;
    }

    private String index(StarTable table, String purpose, String definition) {
        return "CREATE INDEX %s ON %s %s".formatted(constraintName(table, purpose), name(table.name()), definition);
    }

    private String lookup(List<StarColumn> parts) {
        return parts.stream().mapToLong(StarColumn::length).sum() > KEY_CHARACTERS
                ? "USING hash (" + quote(parts.get(0).name()) + ")"
                : parts.stream()
                        .limit(KEY_PARTS)
                        .map(part -> quote(part.name()))
                        .collect(joining(", ", "(", ")"));
    }

    private static String type(StarColumn column) {
        return switch (column.type().kind()) {
            case TEXT -> "TEXT";
            case DOUBLE -> "DOUBLE PRECISION";
            default -> Sql.type(column.type());
        };
    }
}

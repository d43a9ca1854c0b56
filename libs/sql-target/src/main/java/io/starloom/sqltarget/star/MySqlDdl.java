package io.starloom.sqltarget.star;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcDialect;
import io.starloom.jdbc.JdbcDialects;
import io.starloom.model.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** For MySQL 8 and MariaDB. */
public final class MySqlDdl extends StarDdl {
    /** The statements need this mode, which refuses a value that does not fit, and reads text as standard SQL does. */
    public static final String SQL_MODE = "STRICT_ALL_TABLES,NO_BACKSLASH_ESCAPES,NO_ENGINE_SUBSTITUTION";

    // A row's VARCHARs must fit in 65,535 bytes and an index key in 3,072, at four bytes a character.
    private static final int ROW_CHARACTERS = 12_000;
    private static final int KEY_CHARACTERS = 700;
    private static final int KEY_PARTS = 16;

    /** It tells apart case, accents and trailing spaces, as keys do. */
    private final String collation;

    private MySqlDdl(JdbcDialect dialect, String collation, Naming naming) {
        super(dialect, naming);
        this.collation = collation;
    }

    public static StarDdl forMySql(Naming naming) {
        return new MySqlDdl(JdbcDialects.MYSQL, "utf8mb4_0900_bin", naming);
    }

    public static StarDdl forMariaDb(Naming naming) {
        return new MySqlDdl(JdbcDialects.MARIADB, "utf8mb4_nopad_bin", naming);
    }

    @Override
    Stream<String> preamble() {
        return Stream.of("SET NAMES utf8mb4", "SET SESSION sql_mode = " + literal(SQL_MODE));
    }

    /** A view would otherwise run with the rights of the account that made it. */
    @Override
    String viewOptions() {
        return "SQL SECURITY INVOKER ";
    }

    /** InnoDB keeps rows in the order of the primary key, so that one is there from the start. */
    @Override
    public List<String> create(StarTable table) {
        String columns = table.columns().stream()
                .map(column -> definition(column, type(table, column))
                        + (column.comment().isEmpty() ? "" : " COMMENT " + comment(column)))
                .collect(joining(",\n    "));
        return List.of("""
                CREATE TABLE %s (
                    %s,
                    PRIMARY KEY (%s)
                ) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE %s COMMENT %s\
                """.formatted(name(table.name()), columns, quote(table.key()), collation, comment(table)));
    }

    @Override
    public List<String> constrain(StarTable table) {
        List<String> changes = new ArrayList<>();
        if (!table.lookups().isEmpty()) {
            changes.add("ADD INDEX %s (%s)".formatted(constraintName(table, "lookup"), lookupParts(table)));
        }
        for (StarTable.Reference reference : table.references()) {
            changes.add("ADD INDEX %s (%s)"
                    .formatted(constraintName(table, reference.column()), quote(reference.column())));
            changes.add(foreignKey(table, reference));
        }
        return changes.isEmpty() ? List.of() : List.of(alter(table, changes));
    }

    private String lookupParts(StarTable table) {
        List<StarColumn> parts = table.lookups().stream().limit(KEY_PARTS).toList();
        int share = KEY_CHARACTERS / parts.size();
        return parts.stream()
                .map(part -> !part.isText() || (isVarchar(table, part) && part.length() <= share)
                        ? quote(part.name())
                        : quote(part.name()) + "(" + Math.min(share, part.length()) + ")")
                .collect(joining(", "));
    }

    private static String type(StarTable table, StarColumn column) {
        return switch (column.type().kind()) {
            case TEXT ->
                isVarchar(table, column)
                        ? "VARCHAR(" + column.length() + ")"
                        : column.length() <= StarColumn.LONG ? "TEXT" : "LONGTEXT";
            case TIMESTAMP -> "DATETIME(6)";
            default -> Sql.type(column.type());
        };
    }

    private static boolean isVarchar(StarTable table, StarColumn column) {
        int together = table.columns().stream()
                .mapToInt(StarColumn::length)
                .filter(length -> length <= StarColumn.MEDIUM)
                .sum();
        return column.length() <= StarColumn.MEDIUM && together <= ROW_CHARACTERS;
    }
}

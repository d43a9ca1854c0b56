package io.starloom.sqltarget.star;

import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcDialect;
import io.starloom.model.sql.Sql;
import java.util.List;
import java.util.stream.Stream;

/** The statements that make a star in one kind of database. */
public abstract class StarDdl {
    /** MySQL allows 1,024 characters on a column. */
    private static final int LONGEST_COMMENT = 1_000;

    private final JdbcDialect dialect;
    private final Naming naming;

    /**
     * What sets one copy of a star apart from another in the same database.
     *
     * @param prefix goes before the names of tables and views
     * @param suffix goes after the names of indexes and constraints, which a table keeps when it is renamed
     * @param stamp ends each table's comment
     */
    public record Naming(String prefix, String suffix, String stamp) {
        public static final Naming PLAIN = new Naming("", "", "");
    }

    StarDdl(JdbcDialect dialect, Naming naming) {
        this.dialect = dialect;
        this.naming = naming;
    }

    /** The table, ready for a bulk load. */
    public abstract List<String> create(StarTable table);

    /** Its indexes and foreign keys, which are quicker to add once the rows are in. */
    public abstract List<String> constrain(StarTable table);

    public String create(FlatView view) {
        return "CREATE OR REPLACE %sVIEW %s AS\n%s"
                .formatted(viewOptions(), name(view.name()), view.select(dialect, this::name));
    }

    /** Words that go before {@code VIEW}, with a space after them. */
    String viewOptions() {
        return "";
    }

    /** What a script must first set. */
    Stream<String> preamble() {
        return Stream.of();
    }

    /** All of a star's statements, as a file for the server's own client. */
    public String script(PublishedStar star) {
        return Stream.of(
                        preamble(),
                        star.tables().stream().flatMap(table -> create(table).stream()),
                        star.tables().stream().flatMap(table -> constrain(table).stream()),
                        star.views().stream().map(this::create))
                .flatMap(statements -> statements)
                .collect(joining(";\n\n", "", ";\n"));
    }

    /** A table's or a view's name in this copy, quoted. */
    public String name(String plain) {
        return quote(SqlNames.of(naming.prefix() + plain));
    }

    String quote(String name) {
        return dialect.quote(name);
    }

    /** It must be unique in the schema. With an underscore, sale's role return_date would meet sale_return's date. */
    String constraintName(StarTable table, String purpose) {
        return quote(SqlNames.apartByAccents(table.name() + "$" + purpose + naming.suffix()));
    }

    String foreignKey(StarTable table, StarTable.Reference reference) {
        return "ADD CONSTRAINT %s FOREIGN KEY (%s) REFERENCES %s (%s)"
                .formatted(
                        constraintName(table, reference.column() + "_fk"),
                        quote(reference.column()),
                        name(reference.table()),
                        quote(reference.key()));
    }

    String definition(StarColumn column, String type) {
        return quote(column.name()) + " " + type + (column.required() ? " NOT NULL" : "");
    }

    String alter(StarTable table, List<String> changes) {
        return "ALTER TABLE " + name(table.name()) + "\n    " + String.join(",\n    ", changes);
    }

    String comment(StarTable table) {
        return Sql.literal((storable(table.comment()) + " " + naming.stamp()).strip());
    }

    static String comment(StarColumn column) {
        return Sql.literal(storable(column.comment()));
    }

    /** MySQL's comments hold no character of four bytes, and PostgreSQL's no NUL. */
    private static String storable(String comment) {
        String plain = comment.replaceAll("[^\\x{20}-\\x{FFFF}]", " ");
        return plain.substring(0, Math.min(plain.length(), LONGEST_COMMENT));
    }
}

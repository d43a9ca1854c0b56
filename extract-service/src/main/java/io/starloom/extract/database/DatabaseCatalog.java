package io.starloom.extract.database;

import io.starloom.jdbc.JdbcSession;
import io.starloom.jdbc.SourceTable;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The tables and views that a session may see. */
final class DatabaseCatalog {
    private final JdbcSession session;
    private final String home;
    private final List<SourceTable> relations;

    DatabaseCatalog(JdbcSession session) {
        this.session = session;
        this.home = Objects.requireNonNullElse(session.with(Connection::getSchema), "");
        this.relations = session.dialect().tables(session);
    }

    /** With its schema, unless that is the session's own. */
    private String name(SourceTable relation) {
        return name(relation.schema(), relation.table());
    }

    private String name(String schema, String table) {
        return schema.equals(home) ? table : schema + "." + table;
    }

    List<String> tables() {
        return relations.stream()
                .filter(SourceTable::listed)
                .map(this::name)
                .sorted()
                .toList();
    }

    /** The table that is spelt so, or else the only one that is named so as columns are. */
    SourceTable find(String name) {
        String bare = name.replaceAll("[\"`]", "");
        List<SourceTable> found = spelt(spelling -> spelling.equals(name) || spelling.equals(bare));
        if (found.isEmpty()) {
            found = spelt(spelling -> Names.same(spelling, name));
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> choices =
                found.isEmpty() ? tables() : found.stream().map(this::name).toList();
        throw new StarloomException(
                ErrorCode.DATABASE_REFUSED,
                "The database \"%s\" has %s table \"%s\" that this account may see. %s"
                        .formatted(
                                session.name(),
                                found.isEmpty() ? "no" : "more than one",
                                name,
                                Names.suggest(name, choices)));
    }

    private List<SourceTable> spelt(Predicate<String> matches) {
        return relations.stream()
                .filter(relation ->
                        matches.test(name(relation)) || matches.test(relation.schema() + "." + relation.table()))
                .toList();
    }

    List<String> primaryKey(SourceTable relation) {
        Map<Integer, String> parts = new TreeMap<>();
        ask(
                metadata -> metadata.getPrimaryKeys(null, relation.schema(), relation.table()),
                row -> parts.put(row.getInt("KEY_SEQ"), row.getString("COLUMN_NAME")));
        return List.copyOf(parts.values());
    }

    TableSchema describe(SourceTable relation) {
        List<TableSchema.Column> columns = ask(
                metadata -> metadata.getColumns(null, pattern(relation.schema()), pattern(relation.table()), "%"),
                row -> new TableSchema.Column(
                        row.getString("COLUMN_NAME"),
                        row.getString("TYPE_NAME").toLowerCase(Locale.ROOT),
                        row.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls));
        return new TableSchema(name(relation), columns, primaryKey(relation), foreignKeys(relation));
    }

    private static String pattern(String name) {
        return name.replaceAll("[_%\\\\]", "\\\\$0");
    }

    private List<TableSchema.ForeignKey> foreignKeys(SourceTable relation) {
        record Part(String key, int place, String column, String parent, String parentColumn) {}
        return ask(
                        metadata -> metadata.getImportedKeys(null, relation.schema(), relation.table()),
                        row -> new Part(
                                row.getString("FK_NAME"),
                                row.getInt("KEY_SEQ"),
                                row.getString("FKCOLUMN_NAME"),
                                name(row.getString("PKTABLE_SCHEM"), row.getString("PKTABLE_NAME")),
                                row.getString("PKCOLUMN_NAME")))
                .stream()
                .sorted(Comparator.comparing(Part::place))
                .collect(Collectors.groupingBy(Part::key, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(parts -> new TableSchema.ForeignKey(
                        parts.stream().map(Part::column).toList(),
                        parts.get(0).parent(),
                        parts.stream().map(Part::parentColumn).toList()))
                .toList();
    }

    private <T> List<T> ask(
            JdbcSession.Work<DatabaseMetaData, ResultSet> question, JdbcSession.Work<ResultSet, T> reader) {
        return session.with(connection -> JdbcSession.all(question.apply(connection.getMetaData()), reader));
    }
}

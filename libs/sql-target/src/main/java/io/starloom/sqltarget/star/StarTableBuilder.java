package io.starloom.sqltarget.star;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.model.BookkeepingColumns;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Caption;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.SourcedDimension;
import io.starloom.model.Type;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.release.Table;
import io.starloom.rpc.release.TableColumn;
import io.starloom.rpc.release.Warehouse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lays out a release's tables: their columns from the release, and their keys and comments from the model. */
record StarTableBuilder(Model model, Warehouse warehouse, FileExchange store, Duck duck) {
    private static final Map<String, String> VALIDITY = Map.of(
            BookkeepingColumns.VERSION, "The number of this version of the member, from 1",
            BookkeepingColumns.DATE_FROM, "When this version began",
            BookkeepingColumns.DATE_TO, "When this version ended; NULL while it lasts",
            BookkeepingColumns.IS_CURRENT, "Whether this version is in force");
    private static final Set<String> NEVER_NULL =
            Set.of(BookkeepingColumns.VERSION, BookkeepingColumns.DATE_FROM, BookkeepingColumns.IS_CURRENT);

    StarTable of(Dimension dimension) {
        Map<String, String> comments = new HashMap<>(VALIDITY);
        List<String> naturalKey;
        if (dimension instanceof SourcedDimension sourced) {
            sourced.keyAndAttributes().forEach(part -> comments.put(part.name(), words(part.caption())));
            naturalKey = Names.of(sourced.key());
        } else {
            naturalKey =
                    List.of(((CalendarDimension) dimension).grain() == CalendarDimension.Grain.DAY ? "date" : "time");
        }
        comments.put(dimension.surrogateKey(), "The surrogate key; 0 is the UNKNOWN member");
        List<StarColumn> columns = columns(dimension.table(), dimension.parents(), comments, NEVER_NULL);
        List<StarColumn> lookups = naturalKey.stream()
                .flatMap(part -> columns.stream().filter(column -> column.name().equals(SqlNames.of(part))))
                .toList();
        return table(dimension.table(), dimension.caption(), columns, dimension.parents(), lookups);
    }

    StarTable of(Fact fact) {
        Map<String, String> comments = new HashMap<>();
        fact.attributes().forEach(attribute -> comments.put(attribute.name(), words(attribute.caption())));
        fact.measures()
                .forEach(measure -> comments.put(
                        measure.name(),
                        "%s (%s)"
                                .formatted(
                                        words(measure.caption()),
                                        measure.aggregate().name().toLowerCase(Locale.ROOT))
                                .strip()));
        List<StarColumn> latest =
                fact.snapshot().stream().map(snapshot -> latest(fact, snapshot)).toList();
        List<StarColumn> columns = new ArrayList<>(columns(fact.table(), fact.roles(), comments, Set.of()));
        columns.addAll(latest);
        return table(fact.table(), fact.caption(), columns, fact.roles(), latest);
    }

    /** A series goes by the source's values, which tell apart even rows that all point at UNKNOWN. */
    private static StarColumn latest(Fact fact, Fact.Snapshot snapshot) {
        String series = fact.roles().stream()
                .filter(role -> snapshot.series().contains(role.name()))
                .map(role -> identifier(BookkeepingColumns.keyOf(role)))
                .collect(joining(", "));
        String value = "%1$s = max(%1$s) OVER (%2$s)"
                .formatted(identifier(BookkeepingColumns.TIME), series.isEmpty() ? "" : "PARTITION BY " + series);
        return new StarColumn(
                StarTable.LATEST, value, Type.BOOLEAN, 0, true, "Whether the row is among the latest of its series");
    }

    private StarTable table(
            String name, Caption caption, List<StarColumn> columns, List<Role> roles, List<StarColumn> lookups) {
        List<StarTable.Reference> references = new ArrayList<>();
        for (Role role : roles) {
            Dimension parent = model.dimension(role.dimension());
            references.add(new StarTable.Reference(
                    SqlNames.of(role.column()), SqlNames.of(parent.table()), SqlNames.of(parent.surrogateKey())));
        }
        return new StarTable(SqlNames.of(name), words(caption), columns, references, lookups, files(name));
    }

    private List<StarColumn> columns(
            String table, List<Role> roles, Map<String, String> comments, Set<String> neverNull) {
        List<StarColumn> columns = new ArrayList<>();
        for (TableColumn stored : stored(table).getColumnsList()) {
            String name = stored.getName();
            if (name.startsWith("_")) {
                continue;
            }
            var role = roles.stream().filter(each -> each.column().equals(name)).findFirst();
            StarColumn column = new StarColumn(
                    SqlNames.of(name),
                    identifier(name),
                    Type.parse(stored.getType()),
                    0,
                    columns.isEmpty() || role.isPresent() || neverNull.contains(name),
                    role.map(found -> words(found.caption())).orElse(comments.getOrDefault(name, "")));
            columns.add(column.isText() ? column.withRoomFor(longest(table, column)) : column);
        }
        return columns;
    }

    private int longest(String table, StarColumn column) {
        return (int) duck.number("SELECT max(length(%s)) FROM %s".formatted(column.value(), Sql.parquet(files(table))));
    }

    private Table stored(String name) {
        return warehouse.getTablesList().stream()
                .filter(table -> table.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> files(String table) {
        return stored(table).getFilesList().stream()
                .map(part -> store.fetch(part.getFile()))
                .toList();
    }

    private static String words(Caption caption) {
        return Stream.concat(caption.label().stream(), caption.description().stream())
                .collect(joining(": "));
    }
}

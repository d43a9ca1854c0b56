package io.starloom.extract.profiling.analysis;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.model.Names;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Sql;
import io.starloom.model.sql.Typed;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Typed rows in DuckDB, in the order in which they were read. {@code rowid} numbers them from 0. */
public record ProfiledTable(Duck duck, String name, String relation, long rows, List<DatasetColumn> columns) {

    /** A column to copy, and the SQL that gives it. */
    public record Field(String header, String sql, Type type, boolean inPercent) {}

    /** Copies rows into a table of their own. {@code from} is all that follows {@code FROM}. */
    public static ProfiledTable copy(Duck duck, String name, List<Field> fields, String from) {
        String relation = identifier("studied_" + UUID.randomUUID());
        String select = IntStream.range(0, fields.size())
                .mapToObj(position -> fields.get(position).sql() + " AS " + DatasetColumn.sql(position))
                .collect(joining(", "));
        duck.execute("CREATE TABLE %s AS SELECT %s FROM %s".formatted(relation, select, from));
        List<String> names =
                ModelColumnNames.of(fields.stream().map(Field::header).toList());
        List<DatasetColumn> columns = IntStream.range(0, fields.size())
                .mapToObj(position -> count(duck, relation, position, fields.get(position), names.get(position)))
                .toList();
        return new ProfiledTable(duck, name, relation, duck.number("SELECT count(*) FROM " + relation), columns);
    }

    private static DatasetColumn count(Duck duck, String relation, int position, Field field, String name) {
        String column = DatasetColumn.sql(position);
        Type type = field.type().stored();
        String sql = "SELECT count(%1$s), count(*) - count(%1$s), count(DISTINCT %1$s), %2$s, %3$s FROM %4$s"
                .formatted(
                        column,
                        DatasetColumn.asText("min(" + column + ")", type),
                        DatasetColumn.asText("max(" + column + ")", type),
                        relation);
        return duck.list(
                        sql,
                        row -> new DatasetColumn(
                                position,
                                field.header(),
                                name,
                                type,
                                field.inPercent(),
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                Optional.ofNullable(row.getString(4)),
                                Optional.ofNullable(row.getString(5))))
                .get(0);
    }

    public Optional<DatasetColumn> column(String header) {
        return columns.stream().filter(column -> column.header().equals(header)).findFirst();
    }

    /** A database's binary columns are not here, though its keys may name them. */
    public boolean hasAll(List<String> headers) {
        return headers.stream().allMatch(header -> column(header).isPresent());
    }

    /** The rows for which a condition, written as in a model, is true. */
    public ProfiledTable where(String condition) {
        return copy(duck, name, fields(), relation + " WHERE " + compile(condition));
    }

    /** These rows, then those of tables with the same headers in the same order. */
    public ProfiledTable followedBy(List<ProfiledTable> others) {
        List<Field> fields = columns.stream()
                .map(column -> {
                    Type type = Stream.concat(Stream.of(this), others.stream())
                            .map(table -> table.columns.get(column.position()))
                            .map(part -> part.values() == 0 ? Type.NULL : part.type())
                            .reduce(Type.NULL, Type::widen);
                    return new Field(
                            column.header(),
                            "CAST(%s AS %s)".formatted(column.sql(), Sql.type(type)),
                            type,
                            column.inPercent());
                })
                .toList();
        String select = fields.stream().map(Field::sql).collect(joining(", "));
        String union = Stream.concat(Stream.of(this), others.stream())
                .map(table -> "SELECT " + select + " FROM " + table.relation)
                .collect(joining(" UNION ALL ", "(", ") parts(" + DatasetColumn.sql(columns) + ")"));
        return copy(duck, name, fields, union);
    }

    public void drop() {
        duck.execute("DROP TABLE " + relation);
    }

    /** The SQL for an expression of a model over these columns. */
    String compile(String expression) {
        ExpressionCompiler compiler = new ExpressionCompiler(wanted -> columns.stream()
                .filter(column -> Names.same(column.name(), wanted))
                .map(column -> new Typed(column.sql(), column.type()))
                .findFirst()
                .orElseThrow());
        return compiler.compile(Expression.parse(expression)).sql();
    }

    long countDistinct(List<DatasetColumn> of) {
        return duck.number(
                "SELECT count(*) FROM (SELECT DISTINCT %s FROM %s)".formatted(DatasetColumn.sql(of), relation));
    }

    private List<Field> fields() {
        return columns.stream()
                .map(column -> new Field(column.header(), column.sql(), column.type(), column.inPercent()))
                .toList();
    }
}

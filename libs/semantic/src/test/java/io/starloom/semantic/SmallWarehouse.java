package io.starloom.semantic;

import static java.util.stream.Collectors.toMap;

import io.starloom.duckdb.Duck;
import io.starloom.model.Model;
import io.starloom.model.Type;
import io.starloom.model.query.SemanticQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.catalog.TableColumns;
import io.starloom.semantic.planner.RowPolicy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A model, its tables in a DuckDB of their own, and one question of each kind. */
final class SmallWarehouse implements AutoCloseable {
    static final Path FOLDER = Path.of("src/test/resources");

    private static final Model MODEL = Model.parse(read("model.yaml"));
    private static final Paging PAGE = Paging.of(100, 0);

    private final Duck duck;
    private final SemanticModel model;

    SmallWarehouse(Path scratch) {
        duck = Duck.open("100MB", scratch, List.of());
        duck.execute(read("tables.sql"));
        Map<String, Map<String, Type>> types = new HashMap<>();
        for (List<String> column : rows(new BoundSql(
                "SELECT table_name, column_name, data_type FROM information_schema.columns ORDER BY ordinal_position",
                List.of()))) {
            String type = column.get(2).replace("VARCHAR", "text").replace("BIGINT", "integer");
            types.computeIfAbsent(column.get(0), table -> new LinkedHashMap<>()).put(column.get(1), Type.parse(type));
        }
        model = new SemanticModel(MODEL, new TableColumns(types));
    }

    /** By name. */
    static Map<String, Function<QueryCompiler, CompiledQuery>> questions() {
        Map<String, Function<QueryCompiler, CompiledQuery>> questions = new TreeMap<>();
        tiles().forEach((title, query) -> questions.put(title, compiler -> compiler.query(query, 100)));
        DrillThrough drill = new DrillThrough(
                query("running-total"),
                Optional.empty(),
                Map.of("date.year_month", Optional.of("2024-02")),
                Optional.empty());
        questions.put("drill-through", compiler -> compiler.drillThrough(drill, PAGE));
        questions.put("member-search", compiler -> compiler.members("reader.card", "r", PAGE));
        questions.put("member-versions", compiler -> compiler.versions("reader", List.of(Optional.of("r2")), PAGE));
        questions.put("table", compiler -> compiler.table("fact_loan", PAGE));
        return questions;
    }

    static SemanticQuery query(String title) {
        return tiles().get(title);
    }

    private static Map<String, SemanticQuery> tiles() {
        return MODEL.presentation().dashboards().get(0).pages().get(0).tiles().stream()
                .collect(toMap(
                        tile -> tile.title().orElseThrow(),
                        tile -> tile.views().get(0).query()));
    }

    SemanticModel model() {
        return model;
    }

    CompiledQuery compile(String question, RowPolicy policy) {
        return questions().get(question).apply(new QueryCompiler(model, policy));
    }

    /** The rows of all levels, one after another. */
    List<List<String>> answer(String question, RowPolicy policy) {
        return compile(question, policy).levels().stream()
                .flatMap(level -> rows(level.sql()).stream())
                .toList();
    }

    void execute(String sql) {
        duck.execute(sql);
    }

    private List<List<String>> rows(BoundSql sql) {
        return duck.query(sql.text(), sql.parameters(), result -> {
            List<List<String>> rows = new ArrayList<>();
            while (result.next()) {
                List<String> row = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row);
            }
            return rows;
        });
    }

    private static String read(String name) {
        try {
            return Files.readString(FOLDER.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        duck.close();
    }
}

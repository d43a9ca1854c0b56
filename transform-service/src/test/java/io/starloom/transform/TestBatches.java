package io.starloom.transform;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.model.Type;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.extract.Batch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes batches as the extract service would, for comma-separated text with plain numbers and ISO times. */
final class TestBatches {
    private TestBatches() {}

    static Batch write(FileExchange files, Duck duck, Path scratch, List<UsedColumn> used, List<String> lines) {
        List<String> header = List.of(lines.get(0).split(",", -1));
        List<List<String>> rows =
                lines.stream().skip(1).map(line -> List.of(line.split(",", -1))).toList();
        Batch.Builder batch = Batch.newBuilder().setRows(rows.size());
        List<String> selected = new ArrayList<>();
        // Both ways for a batch to tell its lines are in use.
        if (rows.size() % 2 == 0 || used.stream().noneMatch(column -> header.contains(column.name()))) {
            selected.add("CAST(_line AS BIGINT) AS _line");
        } else {
            batch.setFirstLine(2);
        }
        for (UsedColumn column : used) {
            int index = header.indexOf(column.name());
            if (index >= 0) {
                List<String> cells = rows.stream()
                        .map(row -> row.get(index))
                        .filter(cell -> !cell.isEmpty())
                        .toList();
                Type type = column.declared().orElseGet(() -> typeOf(column, cells));
                String text = "nullif(cells[" + (index + 1) + "], '')";
                selected.add(text + " AS text_" + column.key());
                selected.add("TRY_CAST(" + text + " AS " + Sql.type(type) + ") AS value_" + column.key());
                batch.addColumnsBuilder()
                        .setKey(column.key())
                        .setType(type.equals(Type.NULL) ? "" : type.toString())
                        .setHasText(true)
                        .setWholeDigits(9)
                        .setMisfits(
                                type.equals(Type.TEXT)
                                        ? 0
                                        : cells.stream()
                                                .filter(cell -> typeOf(cell).equals(Type.TEXT))
                                                .count());
            }
        }
        String values = IntStream.range(1, lines.size())
                .mapToObj(i -> ", (" + (i + 1) + ", string_split(" + literal(lines.get(i)) + ", ','))")
                .collect(joining());
        Path file = scratch.resolve("batch");
        duck.execute(
                "COPY (SELECT %s FROM (VALUES (0, [''])%s) lines (_line, cells) WHERE _line > 0) TO %s (FORMAT parquet)"
                        .formatted(String.join(", ", selected), values, literal(file)));
        return batch.setFile(files.publish(file)).build();
    }

    private static Type typeOf(UsedColumn column, List<String> cells) {
        return cells.stream()
                .map(TestBatches::typeOf)
                .filter(type -> column.use() == UsedColumn.Use.ANY || !type.equals(Type.TEXT))
                .reduce(Type.NULL, Type::widen);
    }

    private static Type typeOf(String cell) {
        if (cell.matches("-?\\d+")) {
            return Type.INTEGER;
        }
        if (cell.matches("-?\\d+\\.\\d+")) {
            return Type.decimalOf(9, cell.length() - cell.indexOf('.') - 1);
        }
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return cell.contains(":") ? Type.TIMESTAMP : Type.DATE;
        }
        return Type.TEXT;
    }
}

package io.starloom.extract.file;

import static io.starloom.model.sql.Sql.identifier;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Type;
import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.parquet.format.SchemaElement;

/** Reads a Parquet file in place. A row's line is its number, and a column keeps the type that it is stored in. */
final class ParquetFile {
    private ParquetFile() {}

    /** @param schema the column's own element, and then those that are nested in it */
    private record Field(String name, String type, List<SchemaElement> schema) {
        SchemaElement element() {
            return schema.get(0);
        }

        boolean isWideDecimal() {
            return schema.size() == 1 && WideDecimals.isOne(element());
        }
    }

    static CellTable read(Path file, ReadJob job) {
        String rows;
        List<Field> fields;
        try {
            List<List<SchemaElement>> schemas = ParquetFooter.columns(file);
            boolean wide = schemas.stream().flatMap(List::stream).anyMatch(WideDecimals::isOne);
            rows = Sql.parquet(List.of(wide ? WideDecimals.asBytes(file, job.workspace()) : file));
            Iterator<List<SchemaElement>> schema = schemas.iterator();
            fields = job.duck()
                    .list("DESCRIBE FROM " + rows, row -> new Field(row.getString(1), row.getString(2), schema.next()));
            // Decodes every page, so that damage shows here, where it is known to be the file's.
            job.duck()
                    .number("SELECT count(*) FROM (SELECT hash(*COLUMNS(*)) AS cells FROM " + rows
                            + ") WHERE cells = 0");
        } catch (IOException | RuntimeException e) {
            throw job.damaged("Parquet", e);
        }
        job.checkWidth(fields.size());
        List<CellColumn> columns = new ArrayList<>();
        StringBuilder cells = new StringBuilder();
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            if (isReadable(field, job)) {
                // A wide decimal gets the narrowest type that holds its values, as the numbers in a workbook do.
                Optional<Type> type = field.isWideDecimal() ? Optional.empty() : Optional.of(type(field.type()));
                columns.add(new CellColumn(
                        index,
                        CellText.tidy(field.name()),
                        type,
                        String.valueOf(field.isWideDecimal()),
                        Optional.empty()));
                cells.append(", %s AS %s".formatted(textSql(field, job), CellColumn.nameAt(index)));
            }
        }
        // The reader's own row numbers are hidden by a column of the same name, and are the quicker ones.
        boolean hidden = fields.stream().anyMatch(field -> field.name().equalsIgnoreCase("file_row_number"));
        String view = job.workspace().newName("cells");
        job.duck()
                .execute(
                        "CREATE VIEW %s AS SELECT %s AS _line, CAST(NULL AS VARCHAR) AS _problem, false AS _total%s FROM %s"
                                .formatted(view, hidden ? "row_number() OVER ()" : "file_row_number + 1", cells, rows));
        return CellTable.of(job.duck(), view, columns, Optional.of(DecimalMark.POINT));
    }

    private static boolean isReadable(Field field, ReadJob job) {
        if (field.isWideDecimal()) {
            return true;
        }
        if (field.schema().stream().anyMatch(WideDecimals::isOne)) {
            job.note("the column " + ReadJob.quote(field.name())
                    + " is left out, as it nests decimals of more than 38 digits");
            return false;
        }
        if (field.type().equals("BLOB") || field.type().startsWith("GEOMETRY")) {
            job.note("the binary column " + ReadJob.quote(field.name()) + " is left out");
            return false;
        }
        return true;
    }

    private static String textSql(Field field, ReadJob job) {
        String column = identifier(field.name());
        if (field.isWideDecimal()) {
            return WideDecimals.digitsSql(column, field.element(), job.workspace());
        }
        // INT96, which Spark writes, and the older annotations are in UTC, but DuckDB takes them for local times.
        boolean inUtc = field.type().equals("TIMESTAMP") && !field.element().isSetLogicalType();
        return "CAST(%s AS VARCHAR)%s".formatted(column, inUtc ? " || 'Z'" : "");
    }

    private static Type type(String stored) {
        return switch (stored) {
            case "TINYINT", "SMALLINT", "INTEGER", "BIGINT", "UTINYINT", "USMALLINT", "UINTEGER" -> Type.INTEGER;
            case "UBIGINT" -> Type.decimalOf(20, 0);
            case "FLOAT", "DOUBLE" -> Type.DOUBLE;
            case "BOOLEAN" -> Type.BOOLEAN;
            case "DATE" -> Type.DATE;
            case "TIMESTAMP", "TIMESTAMP_S", "TIMESTAMP_MS", "TIMESTAMP_NS", "TIMESTAMP WITH TIME ZONE" ->
                Type.TIMESTAMP;
            default -> stored.matches("DECIMAL\\(\\d+,\\d+\\)") ? Type.parse(stored) : Type.TEXT;
        };
    }
}

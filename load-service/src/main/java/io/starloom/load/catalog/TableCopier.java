package io.starloom.load.catalog;

import com.google.protobuf.ByteString;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.backup.CatalogTable;
import io.starloom.rpc.backup.CatalogTable.Cell;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Carries a table's rows between any two of the databases that a catalog can be in. */
final class TableCopier {
    private TableCopier() {}

    static CatalogTable read(Connection connection, String table) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
            CatalogTable.Builder copy = CatalogTable.newBuilder().setName(table).addAllColumns(columns(rows));
            while (rows.next()) {
                CatalogTable.Row.Builder row = copy.addRowsBuilder();
                for (int column = 1; column <= copy.getColumnsCount(); column++) {
                    row.addCells(cell(rows, column));
                }
            }
            return copy.build();
        }
    }

    /** The caller vouches for the table's name. */
    static void write(Connection connection, CatalogTable copy) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + copy.getName() + " LIMIT 0")) {
            if (!columns(none).containsAll(copy.getColumnsList())) {
                throw tooNew();
            }
        }
        // The audit trail outlives the models, so an installation that has none may still have the backup's entries.
        String sql = "%s INTO %s (%s) VALUES (%s)"
                .formatted(
                        copy.getName().equals("changes") ? "INSERT IGNORE" : "INSERT",
                        copy.getName(),
                        String.join(", ", copy.getColumnsList()),
                        String.join(", ", Collections.nCopies(copy.getColumnsCount(), "?")));
        try (PreparedStatement insert = connection.prepareStatement(sql)) {
            for (CatalogTable.Row row : copy.getRowsList()) {
                for (int column = 0; column < row.getCellsCount(); column++) {
                    insert.setObject(column + 1, value(row.getCells(column)));
                }
                insert.executeUpdate();
            }
        }
    }

    static StarloomException tooNew() {
        return new StarloomException(
                ErrorCode.INVALID_REQUEST, "A newer Starloom has written this backup. Upgrade to restore it.");
    }

    private static List<String> columns(ResultSet rows) throws SQLException {
        List<String> columns = new ArrayList<>();
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
            columns.add(rows.getMetaData().getColumnName(column).toLowerCase(Locale.ROOT));
        }
        return columns;
    }

    private static Cell.Builder cell(ResultSet row, int column) throws SQLException {
        Cell.Builder cell = Cell.newBuilder();
        if (row.getObject(column) == null) {
            return cell;
        }
        return switch (row.getMetaData().getColumnType(column)) {
            case Types.BIT, Types.BOOLEAN -> cell.setFlag(row.getBoolean(column));
            case Types.INTEGER, Types.BIGINT -> cell.setNumber(row.getLong(column));
            case Types.BLOB, Types.VARBINARY, Types.LONGVARBINARY ->
                cell.setData(ByteString.copyFrom(row.getBytes(column)));
            default -> cell.setText(row.getString(column));
        };
    }

    private static @Nullable Object value(Cell cell) {
        return switch (cell.getValueCase()) {
            case TEXT -> cell.getText();
            case NUMBER -> cell.getNumber();
            case FLAG -> cell.getFlag();
            case DATA -> cell.getData().toByteArray();
            case VALUE_NOT_SET -> null;
        };
    }
}

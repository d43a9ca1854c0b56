package io.starloom.extract.database;

import io.starloom.jdbc.JdbcDialect;
import io.starloom.jdbc.SourceType;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A column of a table or of a query's result.
 *
 * @param place from 1
 * @param name the header, with a number if an earlier column has the same one
 */
record ResultColumn(int place, String header, String name, SourceType type) {
    static List<ResultColumn> of(JdbcDialect dialect, ResultSetMetaData metadata) throws SQLException {
        List<ResultColumn> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int place = 1; place <= metadata.getColumnCount(); place++) {
            String header = metadata.getColumnLabel(place);
            String name = header;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = header + "_" + copy;
            }
            columns.add(new ResultColumn(place, header, name, dialect.typeOf(metadata, place)));
        }
        return columns;
    }

    ResultColumn withType(SourceType other) {
        return new ResultColumn(place, header, name, other);
    }

    boolean is(SourceType.Kind kind) {
        return type.kind() == kind;
    }
}

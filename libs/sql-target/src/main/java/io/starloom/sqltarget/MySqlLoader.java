package io.starloom.sqltarget;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/** Adds rows with {@code LOAD DATA LOCAL}, or with long {@code INSERT}s once the server has forbidden that. */
final class MySqlLoader {
    /** How MySQL 5, MySQL 8 and MariaDB say that {@code local_infile} is off. */
    private static final Set<Integer> FORBIDDEN = Set.of(1148, 3948, 4166);

    /** A warning about replication, not about the rows. */
    private static final int UNSAFE_FOR_LOG = 1592;

    /** A value is out of range, cut short, no date, not of its type, not finite, or too long. */
    private static final Set<Integer> UNFIT = Set.of(1264, 1265, 1292, 1366, 1367, 1406);

    private final JdbcSession session;
    private boolean forbidden;

    MySqlLoader(JdbcSession session) {
        this.session = session;
    }

    /** Gives the number of rows that the server took. */
    long load(String table, RowsToLoad rows) {
        if (!forbidden) {
            try {
                return strictly("""
                        LOAD DATA LOCAL INFILE %s INTO TABLE %s CHARACTER SET utf8mb4
                        FIELDS TERMINATED BY ',' OPTIONALLY ENCLOSED BY '"' ESCAPED BY ''
                        """.formatted(Sql.literal(rows.csv()), table));
            } catch (StarloomException e) {
                forbidden = TargetDatabase.causedBy(e, failure -> FORBIDDEN.contains(failure.getErrorCode()));
                if (!forbidden) {
                    throw e;
                }
            }
        }
        return rows.inBatches(values -> insert(table, values));
    }

    private long insert(String table, String values) {
        try {
            return strictly("INSERT INTO " + table + " VALUES " + values);
        } catch (StarloomException e) {
            if (e.getCause() instanceof SQLException failure && UNFIT.contains(failure.getErrorCode())) {
                throw cannotHold(String.valueOf(failure.getMessage()));
            }
            throw e;
        }
    }

    /** A local load never fails on a value: it stores something else, and warns. */
    private long strictly(String statement) {
        long taken = session.execute(statement);
        List<String> warnings = session.list(
                "SHOW WARNINGS", row -> row.getInt("Code") == UNSAFE_FOR_LOG ? "" : row.getString("Message"));
        warnings.stream().filter(warning -> !warning.isEmpty()).findFirst().ifPresent(warning -> {
            throw cannotHold(warning);
        });
        return taken;
    }

    private StarloomException cannotHold(String reason) {
        return new StarloomException(
                ErrorCode.VALUE_OUT_OF_RANGE,
                "The database \"%s\" cannot hold a value: %s. Correct it, or filter it out in the model."
                        .formatted(session.name(), reason));
    }
}

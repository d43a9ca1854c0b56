package io.starloom.transform.source;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Type;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import java.util.List;
import java.util.Optional;

/** The lineage columns, which say when a row happened and where it was read. Its load and line identify it. */
public final class Lineage {
    public static final List<PlanColumn> COLUMNS = List.of(
            PlanColumn.of(BookkeepingColumns.TIME, Type.TIMESTAMP),
            PlanColumn.of(BookkeepingColumns.LOAD, Type.INTEGER),
            PlanColumn.of(BookkeepingColumns.LINE, Type.INTEGER));

    /** The order in which the row that counts comes first. */
    public static final String LATEST_FIRST = "_time DESC, _load DESC, _line DESC";

    private Lineage() {}

    /** The rows whose load and line a relation lists, if there is one. */
    public static RowLookup among(Optional<String> relation) {
        return relation.map(listed -> new RowLookup(listed, COLUMNS.subList(1, COLUMNS.size())))
                .orElse(RowLookup.NONE);
    }
}

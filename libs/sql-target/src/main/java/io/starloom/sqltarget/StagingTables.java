package io.starloom.sqltarget;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarDdl;
import io.starloom.sqltarget.star.StarTable;
import java.util.UUID;

/** A whole copy of a star, beside the one that readers see. */
record StagingTables(TargetDatabase target, ReleaseWorkspace workspace, StarDdl ddl) {

    static StagingTables of(TargetDatabase target, ReleaseWorkspace workspace, TableOwner owner) {
        String suffix = "_" + UUID.randomUUID().toString().substring(0, 8);
        return new StagingTables(
                target,
                workspace,
                TargetDialect.of(target.session)
                        .ddl()
                        .apply(new StarDdl.Naming(TargetDatabase.STAGING, suffix, owner.stamp())));
    }

    /** @param analyze how the statement begins that gathers a table's statistics */
    void fill(PublishedStar star, String analyze) {
        int done = 0;
        for (StarTable table : star.tables()) {
            workspace.progress().working(table.name(), done++, star.tables().size());
            ddl.create(table).forEach(target::execute);
            if (!target.add(ddl, table, workspace.rows(table, table.rows()), true)) {
                throw new StarloomException(
                        ErrorCode.DATABASE_REFUSED,
                        "The database \"%s\" did not take all rows of %s."
                                .formatted(target.session.name(), table.name()));
            }
            ddl.constrain(table).forEach(target::execute);
            target.session.execute(analyze + ddl.name(table.name()));
        }
    }
}

package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.identifier;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.release.Manifest;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.SqlNames;
import io.starloom.sqltarget.star.StarTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rows in which two releases with the same layout differ. A row that changed is taken out and put in again. */
record IncrementalLoad(ReleaseWorkspace workspace, List<Change> changes) {
    private static final int KEYS_PER_DELETE = 5_000;

    /** @param removed like {@code added}, the name of a table of rows in DuckDB */
    record Change(StarTable table, String removed, String added, long removals, long additions) {}

    /** Empty if more rows than the limit would come and go. It reads only the files that the releases do not share. */
    static Optional<IncrementalLoad> between(
            Manifest before, PublishedStar after, long limit, ReleaseWorkspace workspace) {
        List<Change> changes = new ArrayList<>();
        long room = limit;
        for (StarTable table : after.tables()) {
            List<Path> earlier = files(before, table, workspace);
            if (earlier.equals(table.files())) {
                continue;
            }
            String was = table.rows(table.spansFiles() ? earlier : without(earlier, table.files()));
            String is = table.rows(table.spansFiles() ? table.files() : without(table.files(), earlier));
            String removed = identifier("removed from " + table.name());
            String added = identifier("added to " + table.name());
            long additions = keep(added, is, was, room, workspace);
            long removals = additions > room ? 0 : keep(removed, was, is, room, workspace);
            room -= additions + removals;
            if (room < 0) {
                return Optional.empty();
            }
            changes.add(new Change(table, removed, added, removals, additions));
        }
        return Optional.of(new IncrementalLoad(workspace, changes));
    }

    private static List<Path> files(Manifest manifest, StarTable table, ReleaseWorkspace workspace) {
        return manifest.getWarehouse().getTablesList().stream()
                .filter(stored -> SqlNames.of(stored.getName()).equals(table.name()))
                .flatMap(stored -> stored.getFilesList().stream())
                .map(part -> workspace.store().fetch(part.getFile()))
                .toList();
    }

    private static List<Path> without(List<Path> files, List<Path> others) {
        return files.stream().filter(file -> !others.contains(file)).toList();
    }

    private static long keep(String name, String rows, String others, long room, ReleaseWorkspace workspace) {
        workspace
                .duck()
                .execute("CREATE TABLE %s AS (%s) EXCEPT (%s) LIMIT %s".formatted(name, rows, others, room + 1));
        return workspace.duck().number("SELECT count(*) FROM " + name);
    }

    String summary() {
        return "%s rows written, %s taken out"
                .formatted(
                        changes.stream().mapToLong(Change::additions).sum(),
                        changes.stream().mapToLong(Change::removals).sum());
    }

    /** Leaves the changes in an open transaction. False, with nothing changed, if the tables did not take them. */
    boolean apply(TargetDatabase target, StarTable marker) {
        target.beginIncrement();
        try {
            if (change(target) && mark(target, marker)) {
                target.checkIncrement();
                return true;
            }
        } catch (StarloomException e) {
            // Someone may have edited the tables. If the fault is in the release, a full load meets it again.
            if (e.code() != ErrorCode.DATABASE_REFUSED && e.code() != ErrorCode.VALUE_OUT_OF_RANGE) {
                throw e;
            }
        }
        target.abandonIncrement();
        return false;
    }

    private boolean change(TargetDatabase target) {
        int done = 0;
        for (Change change : changes) {
            workspace.progress().working(change.table().name(), done++, changes.size());
            RowsToLoad added = workspace.rows(change.table(), "FROM " + change.added());
            if (remove(target, change) != change.removals()
                    || (change.additions() > 0 && !target.add(target.live, change.table(), added, false))) {
                return false;
            }
        }
        return true;
    }

    private long remove(TargetDatabase target, Change change) {
        StarTable table = change.table();
        String sql = """
                SELECT string_agg(key, ',')
                FROM (SELECT %s AS key, row_number() OVER () // %s AS batch FROM %s)
                GROUP BY batch
                """.formatted(identifier(table.key()), KEYS_PER_DELETE, change.removed());
        return workspace.duck().list(sql, row -> row.getString(1)).stream()
                .mapToLong(keys -> target.session.execute("DELETE FROM %s WHERE %s IN (%s)"
                        .formatted(
                                target.live.name(table.name()),
                                target.session.dialect().quote(table.key()),
                                keys)))
                .sum();
    }

    private boolean mark(TargetDatabase target, StarTable marker) {
        target.session.execute("DELETE FROM " + target.live.name(marker.name()));
        return target.add(target.live, marker, workspace.rows(marker, marker.rows()), false);
    }
}

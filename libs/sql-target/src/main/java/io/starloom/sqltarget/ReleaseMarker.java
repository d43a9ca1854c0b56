package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.Type;
import io.starloom.sqltarget.star.StarColumn;
import io.starloom.sqltarget.star.StarTable;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;

/**
 * The one row that says which release a model's tables hold. It changes in the same step as they do.
 *
 * @param catalog empty once someone has given the tables up to whichever warehouse publishes next
 * @param content see {@link NumberedRelease#content}
 * @param layout a fingerprint of the tables' definitions; empty while the views are still an earlier release's
 * @param names the tables and views that belong to the release
 */
record ReleaseMarker(long release, String catalog, String content, String layout, List<String> names) {

    static Optional<ReleaseMarker> read(JdbcSession session, TableOwner owner) {
        String sql = "SELECT release_number, catalog_id, content, layout, objects FROM "
                + session.dialect().quote(owner.marker());
        return session
                .list(
                        sql,
                        row -> new ReleaseMarker(
                                row.getLong(1),
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                List.of(row.getString(5).split(" ", -1))))
                .stream()
                .findFirst();
    }

    /** Whether the tables, and the views too, are this release's. */
    boolean describes(NumberedRelease release) {
        return this.release == release.number() && content.equals(release.content()) && !layout.isEmpty();
    }

    ReleaseMarker unfinished() {
        return new ReleaseMarker(release, catalog, content, "", names);
    }

    /** The statement that turns the row of {@link #unfinished} into this one. */
    String finish(String table) {
        return "UPDATE %s SET layout = %s".formatted(table, literal(layout));
    }

    StarTable table(TableOwner owner) {
        String now = literal(LocalDateTime.now(ZoneOffset.UTC).withNano(0));
        return new StarTable(
                owner.marker(),
                "The release that the model's tables hold",
                List.of(
                        new StarColumn("release_number", Long.toString(release), Type.INTEGER, 0, true, ""),
                        new StarColumn("published_at", now, Type.TIMESTAMP, 0, true, "In UTC"),
                        text("catalog_id", catalog),
                        text("content", content),
                        text("layout", layout),
                        text("objects", String.join(" ", names))),
                List.of(),
                List.of(),
                List.of());
    }

    private static StarColumn text(String name, String value) {
        return new StarColumn(name, literal(value), Type.TEXT, StarColumn.UNLIMITED, true, "");
    }
}

package io.starloom.sqltarget;

import static java.util.stream.Collectors.joining;

import io.grpc.Context;
import io.starloom.jdbc.JdbcSession;
import io.starloom.model.Fingerprint;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.TableFile;
import io.starloom.sqltarget.star.PublishedStar;
import io.starloom.sqltarget.star.StarColumn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * One model's exclusive use of a database. Closing it gives up whatever was prepared and not shown. Cancelling the
 * gRPC context that it was opened in stops its work.
 */
public final class Publication implements AutoCloseable {
    /** Past this many changed rows, and a fifth of all rows, a bulk load is the quicker way. */
    private static final long SMALL = 10_000;

    private final TableOwner owner;
    private final ReleaseWorkspace workspace;
    private final TargetDatabase target;
    private final TargetContents contents;
    private final Context context = Context.current();
    private final Context.CancellationListener stop = cancelled -> cancel();

    /**
     * A release that readers do not see yet.
     *
     * @param show makes them see all of it at once
     * @param how in a few words, for the run's report
     */
    public record Prepared(Runnable show, String how) {}

    /** Takes the session over. */
    Publication(TableOwner owner, ReleaseWorkspace workspace, JdbcSession session, Duration readerPatience) {
        this.owner = owner;
        this.workspace = workspace;
        try {
            this.target = TargetDialect.of(session).target().apply(session, readerPatience);
            context.addListener(stop, Runnable::run);
            target.lock();
            this.contents = TargetContents.read(target, owner);
        } catch (RuntimeException e) {
            disconnect(session);
            throw e;
        }
    }

    /** Whether the model has been published to this database before. */
    public boolean hasEarlierRelease() {
        return contents.marker().isPresent();
    }

    /**
     * Empty if the database has the release already.
     *
     * @param kept gives an earlier release, if the catalog still has it
     * @param afresh whether to load every row, whatever the database seems to hold
     */
    public Optional<Prepared> prepare(
            NumberedRelease release, LongFunction<Optional<NumberedRelease>> kept, boolean afresh) {
        Optional<ReleaseMarker> present = contents.intact().filter(any -> !afresh);
        if (present.filter(
                        marker -> marker.describes(release) && !marker.catalog().isEmpty())
                .isPresent()) {
            return Optional.empty();
        }
        PublishedStar star = workspace.star(release.manifest());
        List<String> names = new ArrayList<>(star.names());
        names.add(owner.marker());
        contents.requireFree(names);
        ReleaseMarker marker =
                new ReleaseMarker(release.number(), owner.catalog(), release.content(), layout(star), star.names());
        long rows = rows(release.manifest());

        long limit = contents.pinned() ? Integer.MAX_VALUE : Math.max(SMALL, rows / 5);
        Optional<IncrementalLoad> increment = present.filter(old -> old.layout().equals(marker.layout()))
                .flatMap(old -> kept.apply(old.release()).filter(old::describes))
                .flatMap(before -> IncrementalLoad.between(before.manifest(), star, limit, workspace));
        if (increment.isPresent() && increment.get().apply(target, marker.table(owner))) {
            return Optional.of(
                    new Prepared(target.session::commit, increment.get().summary()));
        }
        contents.requireUnpinned();
        List<String> notes = new ArrayList<>(List.of("all " + rows + " rows loaded"));
        Runnable swap = target.replace(contents, star, marker, StagingTables.of(target, workspace, owner), notes::add);
        return Optional.of(new Prepared(swap, String.join("; ", notes)));
    }

    /** Equal where the tables are defined alike, and their rows come from a release's files alike. */
    private String layout(PublishedStar star) {
        return Fingerprint.of(target.live.script(star)
                + star.tables().stream()
                        .flatMap(table -> table.columns().stream())
                        .map(StarColumn::value)
                        .collect(joining(", ")));
    }

    private static long rows(Manifest manifest) {
        return manifest.getWarehouse().getTablesList().stream()
                .flatMap(table -> table.getFilesList().stream())
                .mapToLong(TableFile::getRows)
                .sum();
    }

    private void cancel() {
        workspace.duck().cancel();
        target.session.cancel();
    }

    private void disconnect(JdbcSession session) {
        session.close();
        context.removeListener(stop);
    }

    @Override
    public void close() {
        try (workspace) {
            disconnect(target.session);
        }
    }
}

package io.starloom.load.publish;

import static java.util.stream.Collectors.joining;

import io.grpc.Context;
import io.starloom.filestore.FileExchange;
import io.starloom.jdbc.Databases;
import io.starloom.jdbc.Session;
import io.starloom.jdbc.Vendor;
import io.starloom.load.publish.star.Star;
import io.starloom.load.publish.star.StarColumn;
import io.starloom.model.Fingerprint;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.TableFile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * One model's turn at a database. Closing it gives up whatever was prepared and not shown. Cancelling the gRPC context
 * that it was opened in stops its work.
 */
final class Publication implements AutoCloseable {
    /** Past this many changed rows, and a fifth of all rows, a bulk load is the quicker way. */
    private static final long SMALL = 10_000;

    private final Owner owner;
    private final Workbench bench;
    private final Server server;
    private final Context context = Context.current();
    private final Context.CancellationListener stop = cancelled -> cancel();

    /**
     * A release that readers do not see yet.
     *
     * @param show makes them see all of it at once
     * @param how in a few words, for the run's report
     */
    record Prepared(Runnable show, String how) {}

    Publication(
            Owner owner,
            String database,
            Databases databases,
            FileExchange store,
            String memory,
            Duration patience,
            Progress progress) {
        this.owner = owner;
        this.bench = Workbench.open(store, memory, progress);
        try {
            // The server names the file that it wants, so it gets no other folder than this.
            Session session = databases.connect(
                    database,
                    Map.of(
                            "allowLoadLocalInfileInPath",
                            bench.scratch().folder().toString()));
            this.server = session.vendor() == Vendor.POSTGRESQL
                    ? new PostgreSqlServer(session, patience)
                    : new MySqlServer(session, patience);
        } catch (RuntimeException e) {
            bench.close();
            throw e;
        }
        context.addListener(stop, Runnable::run);
    }

    /** Waits until no one else publishes in the database, and looks at what it holds. */
    Holdings begin() {
        server.takeTurn();
        return Holdings.read(server, owner);
    }

    /**
     * Empty if the database has the release already.
     *
     * @param kept gives an earlier release, if the catalog still has it
     * @param afresh whether to load every row, whatever the database seems to hold
     */
    Optional<Prepared> prepare(
            Holdings holdings, Edition edition, LongFunction<Optional<Edition>> kept, boolean afresh) {
        Optional<Marker> present = holdings.intact().filter(any -> !afresh);
        if (present.filter(
                        marker -> marker.describes(edition) && !marker.catalog().isEmpty())
                .isPresent()) {
            return Optional.empty();
        }
        Star star = bench.star(edition.manifest());
        List<String> names = new ArrayList<>(star.names());
        names.add(owner.marker());
        holdings.requireFree(names);
        Marker marker = new Marker(edition.number(), owner.catalog(), edition.content(), layout(star), star.names());
        long rows = rows(edition.manifest());

        long limit = holdings.pinned() ? Integer.MAX_VALUE : Math.max(SMALL, rows / 5);
        Optional<Patch> patch = present.filter(old -> old.layout().equals(marker.layout()))
                .flatMap(old -> kept.apply(old.release()).filter(old::describes))
                .flatMap(before -> Patch.between(before.manifest(), star, limit, bench));
        if (patch.isPresent() && patch.get().apply(server, marker.table(owner))) {
            return Optional.of(new Prepared(server.session::commit, patch.get().summary()));
        }
        holdings.requireUnpinned();
        return Optional.of(new Prepared(
                server.replace(holdings, star, marker, SideTables.of(server, bench, owner)),
                "all " + rows + " rows loaded"));
    }

    /** Equal where the tables are defined alike, and their rows come from a release's files alike. */
    private String layout(Star star) {
        return Fingerprint.of(server.live.script(star)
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
        bench.duck().cancel();
        server.session.cancel();
    }

    @Override
    public void close() {
        context.removeListener(stop);
        try (bench) {
            server.session.close();
        }
    }
}

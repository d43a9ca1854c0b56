package io.starloom.load;

import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.filestore.StoreService;
import io.starloom.hosting.telemetry.Metrics;
import io.starloom.jdbc.Databases;
import io.starloom.load.backup.Backups;
import io.starloom.load.backup.BackupsService;
import io.starloom.load.backup.Verifier;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.input.Folders;
import io.starloom.load.publish.TargetPublisher;
import io.starloom.load.release.HistoryService;
import io.starloom.load.release.Manifests;
import io.starloom.load.release.ReleaseHistory;
import io.starloom.load.release.ReleasesService;
import io.starloom.load.release.StoreMarks;
import io.starloom.load.release.Sweeper;
import io.starloom.load.run.ActiveRuns;
import io.starloom.load.run.Housekeeping;
import io.starloom.load.run.Peers;
import io.starloom.load.run.Pipeline;
import io.starloom.load.run.Refresher;
import io.starloom.load.run.RejectsExport;
import io.starloom.load.run.RunMetrics;
import io.starloom.load.run.RunQueue;
import io.starloom.load.run.RunsService;
import io.starloom.load.saved.ModelsService;
import io.starloom.load.saved.SavedModels;
import io.starloom.load.saved.Uploads;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.ReleaseExporter;
import io.starloom.sqltarget.SqlTargets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The load service, put together. Making one marks the runs as failed that an earlier process left. */
final class LoadService implements AutoCloseable {
    final Housekeeping housekeeping;
    final ModelsService models;
    final RunsService runs;
    final HistoryService history;
    final ReleasesService releases;
    final StoreService store;
    final BackupsService backups;

    private final LoadConfig config;
    private final Catalog catalog;
    private final ActiveRuns active;
    private final RunQueue queue;
    private final Refresher refresher;
    private final TargetPublisher targets;
    private Optional<RunMetrics> meters = Optional.empty();

    LoadService(LoadConfig config, Path home, Catalog catalog, FileStore files, Databases databases, Peers peers) {
        if (Math.min(config.parallelRuns(), Math.min(config.keepReleases(), config.keepRuns())) < 1
                || config.grace().isNegative()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "Under starloom.load, parallel-runs, keep-releases and keep-runs must be at least 1,"
                            + " and grace cannot be negative.");
        }
        this.config = config;
        this.catalog = catalog;
        Manifests manifests = new Manifests(files);
        Sweeper sweeper = new Sweeper(catalog, files, manifests);
        StoreMarks.checkOwner(home, files, catalog);
        Folders folders = new Folders(home, config.folders().orElse(List.of()));
        active = new ActiveRuns(catalog.runs());
        housekeeping = new Housekeeping(config, catalog.releases(), sweeper, active);
        targets = new TargetPublisher(
                catalog, new SqlTargets(databases, new SharedFolder(files), config.memory(), config.readerPatience()));
        Pipeline pipeline = new Pipeline(catalog, files, folders, manifests, peers, targets);
        queue = new RunQueue(catalog.runs(), active, pipeline, housekeeping, config);
        refresher = new Refresher(queue);

        models = new ModelsService(
                new SavedModels(catalog.models(), manifests, folders, active, queue, refresher, housekeeping),
                new Uploads(catalog, files, manifests, folders, peers));
        runs = new RunsService(catalog, active, queue, new RejectsExport(new SharedFolder(files)));
        history = new HistoryService(
                new ReleaseHistory(
                        catalog, manifests, targets, new ReleaseExporter(new SharedFolder(files), config.memory())),
                queue::forget);
        releases = new ReleasesService(catalog.releases());
        store = new StoreService(files);
        backups = new BackupsService(
                new Backups(catalog, new SharedFolder(files), manifests, housekeeping, refresher),
                new Verifier(catalog.contents(), files, manifests));
    }

    /** Begins what the service does unasked. Its peers must be reachable by now. */
    void start() {
        if (config.background()) {
            refresher.start(catalog.models());
            housekeeping.repeat();
            targets.start();
        }
    }

    void measure(Metrics metrics) {
        meters = Optional.of(new RunMetrics(metrics.registry(), catalog.models(), active));
    }

    @Override
    public void close() {
        meters.ifPresent(RunMetrics::close);
        refresher.close();
        queue.close();
        targets.close();
        housekeeping.close();
    }
}

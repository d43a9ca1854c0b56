package io.starloom.load;

import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.filestore.StoreService;
import io.starloom.hosting.telemetry.Metrics;
import io.starloom.jdbc.Databases;
import io.starloom.load.backup.Backups;
import io.starloom.load.backup.BackupsService;
import io.starloom.load.backup.StoreVerifier;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.input.InputFolders;
import io.starloom.load.publish.TargetPublisher;
import io.starloom.load.release.HistoryService;
import io.starloom.load.release.ManifestStore;
import io.starloom.load.release.ReleaseHistory;
import io.starloom.load.release.ReleasesService;
import io.starloom.load.release.StoreMarkerFiles;
import io.starloom.load.release.StoreSweeper;
import io.starloom.load.run.ActiveRuns;
import io.starloom.load.run.Housekeeping;
import io.starloom.load.run.RefreshScheduler;
import io.starloom.load.run.RejectsExport;
import io.starloom.load.run.RunMetrics;
import io.starloom.load.run.RunPipeline;
import io.starloom.load.run.RunQueue;
import io.starloom.load.run.RunsService;
import io.starloom.load.run.WorkerServices;
import io.starloom.load.saved.ModelsService;
import io.starloom.load.saved.SavedModels;
import io.starloom.load.saved.UploadedFiles;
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
    private final RefreshScheduler scheduler;
    private final TargetPublisher targets;
    private Optional<RunMetrics> meters = Optional.empty();

    LoadService(
            LoadConfig config,
            Path home,
            Catalog catalog,
            FileStore files,
            Databases databases,
            WorkerServices workers) {
        if (Math.min(config.parallelRuns(), Math.min(config.keepReleases(), config.keepRuns())) < 1
                || config.grace().isNegative()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    "Under starloom.load, parallel-runs, keep-releases and keep-runs must be at least 1,"
                            + " and grace cannot be negative.");
        }
        this.config = config;
        this.catalog = catalog;
        ManifestStore manifests = new ManifestStore(files);
        StoreSweeper sweeper = new StoreSweeper(catalog, files, manifests);
        StoreMarkerFiles.checkOwner(home, files, catalog);
        InputFolders folders = new InputFolders(home, config.folders().orElse(List.of()));
        active = new ActiveRuns(catalog.runs());
        housekeeping = new Housekeeping(config, catalog.releases(), sweeper, active);
        targets = new TargetPublisher(
                catalog, new SqlTargets(databases, new SharedFolder(files), config.memory(), config.readerPatience()));
        RunPipeline pipeline = new RunPipeline(catalog, files, folders, manifests, workers, targets);
        queue = new RunQueue(catalog.runs(), active, pipeline, housekeeping, config);
        scheduler = new RefreshScheduler(queue);

        models = new ModelsService(
                new SavedModels(catalog.models(), manifests, folders, active, queue, scheduler, housekeeping),
                new UploadedFiles(catalog, files, manifests, folders, workers));
        runs = new RunsService(catalog, active, queue, new RejectsExport(new SharedFolder(files)));
        history = new HistoryService(
                new ReleaseHistory(
                        catalog, manifests, targets, new ReleaseExporter(new SharedFolder(files), config.memory())),
                queue::forget);
        releases = new ReleasesService(catalog.releases());
        store = new StoreService(files);
        backups = new BackupsService(
                new Backups(catalog, new SharedFolder(files), manifests, housekeeping, scheduler),
                new StoreVerifier(catalog.contents(), files, manifests));
    }

    /** Begins what the service does unasked. The worker services must be reachable by now. */
    void start() {
        if (config.background()) {
            scheduler.start(catalog.models());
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
        scheduler.close();
        queue.close();
        targets.close();
        housekeeping.close();
    }
}

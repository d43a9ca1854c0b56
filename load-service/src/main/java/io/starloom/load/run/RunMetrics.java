package io.starloom.load.run;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.starloom.load.catalog.ModelCatalog;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.SavedModel;
import io.starloom.rpc.load.StageTime;
import io.starloom.rpc.transform.SourceAccount;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Counts runs and their rows, and tells the age of each model's current release. */
public final class RunMetrics implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(RunMetrics.class.getName());
    private static final int REVIEW_SECONDS = 10;

    private final MeterRegistry registry;
    private final ModelCatalog models;
    private final MultiGauge ages;

    // The catalog is read by the clock and not by a scrape, which must also be answered while the catalog is down.
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(ServiceThreads.named("metrics"));

    public RunMetrics(MeterRegistry registry, ModelCatalog models, ActiveRuns active) {
        this.registry = registry;
        this.models = models;
        this.ages = MultiGauge.builder("starloom.release.age")
                .description("The time since a model's current release was made")
                .baseUnit("seconds")
                .register(registry);
        Gauge.builder("starloom.runs.active", () -> active.all().size())
                .description("The runs that are queued or running")
                .register(registry);
        active.onEnd(this::count);
        var unused = clock.scheduleWithFixedDelay(this::reviewReleases, 0, REVIEW_SECONDS, TimeUnit.SECONDS);
    }

    private void count(Run run) {
        Tags model = Tags.of("model", run.getModel());
        registry.counter(
                        "starloom.runs",
                        model.and("state", run.getState().name().toLowerCase(Locale.ROOT)))
                .increment();
        for (StageTime stage : run.getStagesList()) {
            registry.timer("starloom.stage", model.and("stage", stage.getStage()))
                    .record(Duration.ofMillis(stage.getMillis()));
        }
        for (SourceAccount rows : run.getReport().getSourcesList()) {
            // A run that failed has loaded nothing, but its rejects may be why it failed.
            Map<String, Long> outcomes = run.getState() == Run.State.SUCCEEDED
                    ? Map.of(
                            "loaded", rows.getLoaded(),
                            "filtered", rows.getFiltered(),
                            "duplicate", rows.getDuplicates(),
                            "rejected", rows.getRejected())
                    : Map.of("rejected", rows.getRejected());
            outcomes.forEach((outcome, count) -> registry.counter(
                            "starloom.rows", model.and("source", rows.getSource(), "outcome", outcome))
                    .increment((double) count));
        }
    }

    private void reviewReleases() {
        try {
            ages.register(
                    models.list().stream()
                            .filter(SavedModel::hasRelease)
                            .map(RunMetrics::age)
                            .toList(),
                    true);
        } catch (StarloomException e) {
            LOG.log(System.Logger.Level.DEBUG, "The releases' ages go on from the last review", e);
        }
    }

    private static MultiGauge.Row<?> age(SavedModel model) {
        Instant made = Instant.parse(model.getReleasedAt());
        return MultiGauge.Row.of(
                Tags.of("model", model.getName()),
                () -> Duration.between(made, Instant.now()).toSeconds());
    }

    @Override
    public void close() {
        ServiceThreads.finish(clock);
    }
}

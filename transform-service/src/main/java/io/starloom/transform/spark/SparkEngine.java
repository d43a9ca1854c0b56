package io.starloom.transform.spark;

import io.starloom.filestore.Scratch;
import io.starloom.model.sql.Dialect;
import io.starloom.transform.engine.Engine;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs plans on Spark. A driver takes long to start, so one stays for a while in case another build comes. */
public final class SparkEngine implements Engine {
    private final SparkSettings settings;
    private final AtomicReference<@Nullable Waiting> waiting = new AtomicReference<>();

    /** One spell of a driver's waiting, so that the timer of an earlier spell cannot end it. */
    private static final class Waiting {
        private final SparkDriverProcess driver;

        Waiting(SparkDriverProcess driver) {
            this.driver = driver;
        }
    }

    public SparkEngine(SparkSettings settings) {
        this.settings = settings;
    }

    @Override
    public Dialect dialect() {
        return Dialect.SPARK;
    }

    @Override
    public Session begin(Scratch scratch) {
        Scratch shared = new Scratch(settings.folder().orElse(scratch.folder()));
        Waiting idle = waiting.getAndSet(null);
        SparkDriverProcess driver =
                idle != null && idle.driver.isAlive() ? idle.driver : new SparkDriverProcess(settings);
        return new SparkEngineSession(driver, shared, scratch, () -> release(driver));
    }

    private void release(SparkDriverProcess driver) {
        Waiting spell = new Waiting(driver);
        if (!driver.isAlive() || !waiting.compareAndSet(null, spell)) {
            driver.stop();
            return;
        }
        CompletableFuture.delayedExecutor(settings.idle().toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (waiting.compareAndSet(spell, null)) {
                        driver.stop();
                    }
                });
    }

    @Override
    public void close() {
        Waiting idle = waiting.getAndSet(null);
        if (idle != null) {
            idle.driver.stop();
        }
    }
}

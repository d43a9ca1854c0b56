package io.starloom.load.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** How the service's threads start and end. They are never interrupted, as that would close H2's file. */
public final class ServiceThreads {
    private static final int PATIENCE_SECONDS = 10;

    private ServiceThreads() {}

    public static ThreadFactory named(String job) {
        return work -> {
            Thread thread = new Thread(work, "starloom-" + job);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static void finish(ExecutorService threads) {
        threads.shutdown();
        try {
            threads.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}

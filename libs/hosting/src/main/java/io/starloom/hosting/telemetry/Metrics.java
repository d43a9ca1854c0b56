package io.starloom.hosting.telemetry;

import io.grpc.ServerInterceptor;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.grpc.MetricCollectingServerInterceptor;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The meters of a process whose management port is on. A service adds its own by observing this as an event. */
public final class Metrics {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Metrics() {
        registry.config().meterFilter(new TimeBuckets());
        Stream.<MeterBinder>of(
                        new JvmMemoryMetrics(),
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new FileDescriptorMetrics(),
                        new UptimeMetrics())
                .forEach(meters -> meters.bindTo(registry));
    }

    public MeterRegistry registry() {
        return registry;
    }

    ServerInterceptor ofCalls() {
        return new MetricCollectingServerInterceptor(registry);
    }

    String scrape() {
        return registry.scrape();
    }

    /** Makes every timer a histogram, wide enough for a cached answer and for a long build. */
    private static final class TimeBuckets implements MeterFilter {
        private static final double[] NANOS = DoubleStream.of(
                        0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1_000, 3_600)
                .map(seconds -> Math.rint(seconds * 1e9))
                .toArray();

        @Override
        public DistributionStatisticConfig configure(Meter.Id meter, DistributionStatisticConfig config) {
            return meter.getType() == Meter.Type.TIMER
                    ? DistributionStatisticConfig.builder()
                            .serviceLevelObjectives(NANOS)
                            .build()
                            .merge(config)
                    : config;
        }
    }
}

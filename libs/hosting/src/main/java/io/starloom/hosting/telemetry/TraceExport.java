package io.starloom.hosting.telemetry;

import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import java.net.URI;
import java.time.Duration;

/** Sends this process's spans to an OpenTelemetry collector. One that is down loses spans, and delays no work. */
final class TraceExport implements AutoCloseable {
    private static final String PATH = "/v1/traces";

    private final SdkTracerProvider provider;

    TraceExport(String service, URI collector, double ratio) {
        OtlpHttpSpanExporter exporter = OtlpHttpSpanExporter.builder()
                .setEndpoint(collector.toString().replaceFirst("(" + PATH + ")?/*$", PATH))
                .build();
        provider = SdkTracerProvider.builder()
                .addResource(Resource.builder().put("service.name", service).build())
                .setSampler(Sampler.parentBased(Sampler.traceIdRatioBased(ratio)))
                .addSpanProcessor(BatchSpanProcessor.builder(exporter)
                        .setScheduleDelay(Duration.ofSeconds(1))
                        .build())
                .build();
    }

    Tracer tracer() {
        return provider.get("io.starloom");
    }

    @Override
    public void close() {
        provider.close();
    }
}

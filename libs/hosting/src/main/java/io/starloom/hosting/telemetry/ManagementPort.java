package io.starloom.hosting.telemetry;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Serves probes and metrics, on threads of its own, so that a busy service is not taken for a dead one. */
final class ManagementPort implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ManagementPort.class.getName());

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Supplier<Optional<String>>> probes;
    private final Metrics metrics;

    /** @param probes by path; each gives what is wrong, if anything is */
    ManagementPort(String host, int port, Map<String, Supplier<Optional<String>>> probes, Metrics metrics) {
        this.probes = probes;
        this.metrics = metrics;
        try {
            server = HttpServer.create(new InetSocketAddress(host, port), 0);
        } catch (IOException e) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    "Cannot listen on " + host + ":" + port + ". Free the port, or set starloom.management.port.",
                    e);
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
        LOG.log(
                System.Logger.Level.INFO,
                "Probes and metrics are on port " + server.getAddress().getPort());
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Supplier<Optional<String>> probe = probes.get(path);
            if (probe != null) {
                Optional<String> fault = probe.get();
                send(exchange, fault.isEmpty() ? 200 : 503, fault.orElse("OK") + "\n");
            } else if (path.equals("/metrics")) {
                send(exchange, 200, metrics.scrape());
            } else {
                send(exchange, 404, "This port has /metrics, /health/started, /health/live and /health/ready.\n");
            }
        }
    }

    private static void send(HttpExchange exchange, int status, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        // Prometheus picks its parser by the version.
        exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }
}

package io.starloom.e2e.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Each service as an application of its own, in a folder of its own, with nothing but gRPC between them, and the
 * catalog in MariaDB. A part that is started again has its old port and folder.
 */
public final class FiveProcesses {
    private static @Nullable FiveProcesses shared;

    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Integer> managementPorts = new HashMap<>();
    private final TraceCollector collector = new TraceCollector();
    private final Map<String, ChildProcess> programs = new HashMap<>();
    private final Path folder;
    private final TestDatabase catalog;

    /** The modules' names. */
    public static final List<String> SERVICES =
            List.of("extract-service", "transform-service", "load-service", "query-service", "ui");

    private FiveProcesses() throws IOException, InterruptedException {
        folder = Checkout.scratch("cluster");
        catalog = DatabaseServer.MARIADB.newDatabase();
        for (String service : SERVICES) {
            ports.put(service, freePort());
            managementPorts.put(service, freePort());
        }
        for (String service : SERVICES) {
            launch(service);
        }
        for (ChildProcess program : programs.values()) {
            program.await("started in");
        }
    }

    /** Leave every part of it running. Without the five applications, the test is skipped. */
    public static synchronized FiveProcesses shared() throws IOException, InterruptedException {
        assumeTrue(Files.exists(application("ui")), "Skipped: build the five applications with -Pservices");
        if (shared == null) {
            shared = new FiveProcesses();
        }
        return shared;
    }

    public URI gateway() {
        return URI.create("http://127.0.0.1:" + ports.get("ui"));
    }

    public URI management(String service) {
        return URI.create("http://127.0.0.1:" + managementPorts.get(service));
    }

    public TraceCollector collector() {
        return collector;
    }

    /** Since the service last started. */
    public String log(String service) throws IOException {
        return programs.get(service).output();
    }

    public void kill(String service) {
        programs.get(service).kill();
    }

    public void stop(String service) {
        programs.get(service).close();
    }

    public void start(String service) throws IOException, InterruptedException {
        launch(service).await("started in");
    }

    private ChildProcess launch(String service) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ChildProcess.QUICK_JVM);
        settings(service).forEach((name, value) -> command.add("-D" + name + "=" + value));
        command.addAll(List.of("-jar", application(service).toString()));
        ChildProcess program = new ChildProcess(new ProcessBuilder(command)
                .directory(Files.createDirectories(folder.resolve(service)).toFile()));
        programs.put(service, program);
        return program;
    }

    private Map<String, Object> settings(String service) {
        Map<String, Object> settings = new HashMap<>();
        settings.put(service.equals("ui") ? "quarkus.http.port" : "starloom.host.port", ports.get(service));
        settings.put("starloom.host.secret", "secret-of-the-five-services");
        settings.put("starloom.management.port", managementPorts.get(service));
        settings.put("starloom.tracing.endpoint", collector.address());
        // Only the traces that a test asks for.
        settings.put("starloom.tracing.ratio", 0);
        settings.put("starloom.log.json", true);
        ports.forEach((peer, port) -> {
            if (!peer.equals(service) && !peer.equals("ui")) {
                settings.put("starloom.host.peers." + peer.replace("-service", ""), "127.0.0.1:" + port);
            }
        });
        if (service.equals("load-service")) {
            settings.put("starloom.load.catalog.url", catalog.url());
            settings.put("starloom.load.catalog.username", catalog.username());
            settings.put("starloom.load.catalog.password", catalog.password());
            settings.put("starloom.load.drain", "3m");
        }
        return settings;
    }

    private static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    private static Path application(String module) {
        return Checkout.ROOT.resolve(module).resolve("target/quarkus-app/quarkus-run.jar");
    }
}

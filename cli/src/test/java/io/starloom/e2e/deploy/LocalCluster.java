package io.starloom.e2e.deploy;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ChildProcess;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs a chart's pods as local processes, with their own arguments and environment. Each has a loopback address, which a
 * hosts file gives to the names of its Services. Ports become free ones, and mounts become folders.
 */
final class LocalCluster implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("(?<=^|:)\\d{4}(?=$|/)");

    private final RenderedChart chart;
    private final Path folder = Checkout.scratch("cluster");
    private final Path hosts = folder.resolve("hosts");
    private final Map<String, String> ports = new HashMap<>();
    private final List<LocalPod> pods = new ArrayList<>();

    record LocalPod(Container container, String address, Path root, ChildProcess program) {}

    LocalCluster(RenderedChart chart) throws IOException {
        this.chart = chart;
        Files.writeString(
                hosts, "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
        for (Service service : chart.all(Service.class)) {
            for (var port : service.getSpec().getPorts()) {
                try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
                    ports.putIfAbsent(port.getPort().toString(), String.valueOf(free.getLocalPort()));
                }
            }
        }
    }

    /** Where the files of a Secret that the chart expects to exist are looked for. */
    Path secret(String name) throws IOException {
        return Files.createDirectories(folder.resolve(name));
    }

    /** MariaDB takes the place of the MySQL pod, with the database and the user that its variables ask for. */
    TestDatabase startMysql() throws IOException {
        PodTemplateSpec pod = chart.pod("mysql");
        Map<String, String> asked = environment(pod.getSpec().getContainers().get(0));
        TestDatabase server = DatabaseServer.MARIADB.newDatabase().execute("""
                CREATE DATABASE %1$s;
                CREATE USER %2$s IDENTIFIED BY '%3$s';
                GRANT ALL ON %1$s.* TO %2$s
                """.formatted(
                        asked.get("MYSQL_DATABASE"), asked.get("MYSQL_USER"), asked.get("MYSQL_PASSWORD")));
        ports.put(
                "3306",
                String.valueOf(
                        URI.create(server.url().substring("jdbc:".length())).getPort()));
        announce(pod, "127.0.0.1");
        return server;
    }

    /** Starts a pod for each time that a service is named. */
    List<LocalPod> start(String... services) throws IOException {
        for (int i = 0; i < services.length; i++) {
            announce(chart.pod(services[i]), "127.0.1." + (i + 1));
        }
        List<String> java = Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Djdk.net.hosts.file=" + hosts),
                        ChildProcess.QUICK_JVM.stream())
                .toList();
        for (String service : services) {
            Path application = Checkout.ROOT
                    .resolve(service.equals("ui") ? service : service + "-service")
                    .resolve("target/quarkus-app");
            String address = "127.0.1." + (pods.size() + 1);
            pods.add(launch(
                    chart.pod(service).getSpec(),
                    java,
                    address,
                    Map.of("0.0.0.0", address, "/opt/starloom", application.toString())));
        }
        return List.copyOf(pods);
    }

    /** Runs a pod that calls the gateway, and ends. */
    ChildProcess.Outcome run(PodSpec pod) throws IOException, InterruptedException {
        return launch(
                        pod,
                        List.of(),
                        "127.0.0.1",
                        Map.of("starloom-ui", gateway().getHost()))
                .program()
                .finish();
    }

    URI gateway() {
        LocalPod ui = pods.stream()
                .filter(pod -> pod.container().getName().equals("ui"))
                .findFirst()
                .orElseThrow();
        return url(ui, "http", "");
    }

    URI url(LocalPod pod, Probe probe) {
        return url(
                pod,
                probe.getHttpGet().getPort().getStrVal(),
                probe.getHttpGet().getPath());
    }

    URI url(LocalPod pod, String portName, String path) {
        int port = pod.container().getPorts().stream()
                .filter(each -> each.getName().equals(portName))
                .findFirst()
                .orElseThrow()
                .getContainerPort();
        return URI.create("http://" + pod.address() + ":" + ports.get(String.valueOf(port)) + path);
    }

    String secretValue(String name, String key) {
        return new String(
                Base64.getDecoder()
                        .decode(chart.named(Secret.class, name).getData().get(key)),
                StandardCharsets.UTF_8);
    }

    private void announce(PodTemplateSpec pod, String address) throws IOException {
        for (Service service : chart.all(Service.class)) {
            if (pod.getMetadata()
                    .getLabels()
                    .entrySet()
                    .containsAll(service.getSpec().getSelector().entrySet())) {
                Files.writeString(
                        hosts, address + " " + service.getMetadata().getName() + "\n", StandardOpenOption.APPEND);
            }
        }
    }

    private LocalPod launch(PodSpec pod, List<String> entryPoint, String address, Map<String, String> more)
            throws IOException {
        Container container = pod.getContainers().get(0);
        Path root = Files.createTempDirectory(folder, container.getName());
        Map<String, String> prefixes = new HashMap<>(more);
        for (VolumeMount mount : container.getVolumeMounts()) {
            Path local =
                    Files.createDirectories(root.resolve(mount.getMountPath().substring(1)));
            for (Volume volume : pod.getVolumes()) {
                if (volume.getName().equals(mount.getName())) {
                    local = volume.getSecret() == null
                            ? fill(local, volume)
                            : secret(volume.getSecret().getSecretName());
                }
            }
            prefixes.put(mount.getMountPath(), local.toString());
        }
        ProcessBuilder process = new ProcessBuilder(new ArrayList<>(entryPoint)).directory(root.toFile());
        Stream.concat(container.getCommand().stream(), container.getArgs().stream())
                .forEach(argument -> process.command().add(localize(argument, prefixes)));
        process.environment().keySet().retainAll(List.of("PATH", "LC_ALL"));
        environment(container).forEach((name, value) -> process.environment().put(name, localize(value, prefixes)));
        return new LocalPod(container, address, root, new ChildProcess(process));
    }

    private Path fill(Path mount, Volume volume) throws IOException {
        if (volume.getConfigMap() != null) {
            ConfigMap files = chart.named(ConfigMap.class, volume.getConfigMap().getName());
            for (Map.Entry<String, String> file : files.getData().entrySet()) {
                Files.writeString(mount.resolve(file.getKey()), file.getValue());
            }
            for (Map.Entry<String, String> file : files.getBinaryData().entrySet()) {
                Files.write(mount.resolve(file.getKey()), Base64.getDecoder().decode(file.getValue()));
            }
        }
        return mount;
    }

    private Map<String, String> environment(Container container) {
        Map<String, String> variables = new HashMap<>();
        container
                .getEnvFrom()
                .forEach(source -> variables.putAll(
                        chart.named(ConfigMap.class, source.getConfigMapRef().getName())
                                .getData()));
        for (EnvVar variable : container.getEnv()) {
            var secret = variable.getValueFrom() == null
                    ? null
                    : variable.getValueFrom().getSecretKeyRef();
            variables.put(
                    variable.getName(),
                    secret == null ? variable.getValue() : secretValue(secret.getName(), secret.getKey()));
        }
        return variables;
    }

    private String localize(String text, Map<String, String> prefixes) {
        String mapped = PORT.matcher(text).replaceAll(port -> ports.getOrDefault(port.group(), port.group()));
        return prefixes.keySet().stream()
                .filter(prefix -> mapped.startsWith(prefix) || mapped.startsWith("http://" + prefix))
                .findFirst()
                .map(prefix ->
                        mapped.replaceFirst(Pattern.quote(prefix), Matcher.quoteReplacement(prefixes.get(prefix))))
                .orElse(mapped);
    }

    @Override
    public void close() {
        pods.parallelStream().forEach(pod -> pod.program().close());
    }
}

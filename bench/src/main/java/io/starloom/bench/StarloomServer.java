package io.starloom.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** A running {@code starloom serve}, which finds a model's files in a folder of that model's name. */
final class StarloomServer implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final int POLL_MILLISECONDS = 20;

    private final Path home;
    private final Path inputs;
    private final Process process;
    private final String address;
    private int models;

    StarloomServer(BenchmarkHarness harness, Map<String, String> environment) throws IOException {
        home = harness.newFolder();
        inputs = harness.newFolder();
        ProcessBuilder serve =
                new ProcessBuilder(TimedProcess.starloom(home, "serve", "--port", 0)).redirectErrorStream(true);
        serve.environment().putAll(environment);
        serve.environment().put("STARLOOM_LOAD_FOLDERS", inputs + "/{model}");
        process = serve.start();
        address = process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .flatMap(
                        line -> Pattern.compile("http://[\\d.:]+").matcher(line).results())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The server did not start."))
                .group();
    }

    static JsonNode yaml(String text) {
        return JSON.valueToTree(new Yaml().load(text));
    }

    Path home() {
        return home;
    }

    /** Saves a model under a name of its own, which it gives, with the files in a folder as its input. */
    String add(String yaml, Path files) throws IOException {
        String model = "model" + ++models;
        save(model, yaml);
        offer(model, files);
        return model;
    }

    void save(String model, String yaml) throws IOException {
        call("PUT", model, yaml.replaceFirst("(?m)^name: .*", "name: " + model));
    }

    void offer(String model, Path files) throws IOException {
        Path folder = Files.createDirectories(inputs.resolve(model));
        try (Stream<Path> offered = Files.list(files)) {
            for (Path file : offered.toList()) {
                Files.createLink(folder.resolve(file.getFileName()), file);
            }
        }
    }

    /** Runs a model to the end, and gives the run's report. */
    JsonNode run(String model) throws IOException, InterruptedException {
        String run = model + "/runs/" + call("POST", model + "/runs", "{}").get("id");
        while (true) {
            JsonNode report = call("GET", run, "");
            switch (report.get("state").asText()) {
                case "succeeded" -> {
                    System.err.println("  stages in ms: " + report.get("stages"));
                    return report;
                }
                case "queued", "running" -> Thread.sleep(POLL_MILLISECONDS);
                default -> throw new IllegalStateException("The run failed: " + report.get("error"));
            }
        }
    }

    SortedRows ask(String model, String query) throws IOException {
        return SortedRows.of(call("POST", model + "/query", query));
    }

    JsonNode call(String method, String route, String body) throws IOException {
        HttpURLConnection request = (HttpURLConnection)
                URI.create(address + "/api/v1/models/" + route).toURL().openConnection();
        request.setRequestMethod(method);
        request.setRequestProperty("Accept", "application/json");
        if (!body.isEmpty()) {
            request.setRequestProperty("Content-Type", method.equals("PUT") ? "application/yaml" : "application/json");
            request.setDoOutput(true);
            try (OutputStream wire = request.getOutputStream()) {
                wire.write(body.getBytes(StandardCharsets.UTF_8));
            }
        }
        boolean refused = request.getResponseCode() >= HttpURLConnection.HTTP_BAD_REQUEST;
        try (InputStream answer = refused ? request.getErrorStream() : request.getInputStream()) {
            JsonNode document = JSON.readTree(answer);
            if (refused) {
                throw new IOException(method + " " + route + " was refused: " + document);
            }
            return document;
        }
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        BenchmarkHarness.remove(home);
    }
}

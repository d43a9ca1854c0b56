package io.starloom.e2e.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.starloom.e2e.harness.Checkout;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The chart as real Helm renders it, for a release named starloom.
 *
 * @param copy the chart with the given values in its own {@code values.yaml}, as helm-java's lint takes no others
 */
record RenderedChart(Path copy, List<String> documents, List<HasMetadata> resources) {
    static final Path FOLDER = Checkout.ROOT.resolve("helm/starloom");

    private static final YAMLMapper YAML = new YAMLMapper();

    /** Each of the values is the name of one of the chart's files, or YAML. Later ones win. */
    static RenderedChart with(String... values) throws IOException {
        Path copy = Checkout.scratch("chart").resolve("starloom");
        try (Stream<Path> files = Files.walk(FOLDER, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.toList()) {
                Path target = Files.copy(file, copy.resolve(FOLDER.relativize(file)));
                if (file.toString().endsWith(".yaml")) {
                    // helm-java leaves hooks out of what it renders.
                    Files.writeString(target, Files.readString(file).replace("helm.sh/hook:", "was-hook:"));
                }
            }
        }
        JsonNode merged = YAML.readTree(FOLDER.resolve("values.yaml").toFile());
        for (String more : values) {
            merged = YAML.readerForUpdating(merged)
                    .readValue(more.endsWith(".yaml") ? Files.readString(FOLDER.resolve(more)) : more);
        }
        YAML.writeValue(copy.resolve("values.yaml").toFile(), merged);
        String rendered = new Helm(copy)
                .template()
                .withName("starloom")
                .withNamespace("starloom")
                .call();
        List<String> documents = Stream.of(rendered.split("(?m)^---\n"))
                .filter(text -> !text.isBlank())
                .toList();
        List<HasMetadata> resources = new ArrayList<>();
        for (String document : documents) {
            resources.add(StrictManifestReader.read(document));
        }
        return new RenderedChart(copy, documents, resources);
    }

    LintResult lint() {
        return new Helm(copy).lint().strict().call();
    }

    <T extends HasMetadata> List<T> all(Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends HasMetadata> T named(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(resource -> resource.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The chart has no " + kind.getSimpleName() + " " + name));
    }

    List<PodTemplateSpec> pods() {
        return Stream.of(
                        all(Deployment.class).stream().map(set -> set.getSpec().getTemplate()),
                        all(StatefulSet.class).stream().map(set -> set.getSpec().getTemplate()),
                        all(Job.class).stream().map(job -> job.getSpec().getTemplate()),
                        all(Pod.class).stream().map(pod -> new PodTemplateSpec(pod.getMetadata(), pod.getSpec())))
                .flatMap(some -> some)
                .toList();
    }

    PodTemplateSpec pod(String component) {
        return pods().stream()
                .filter(pod -> pod.getMetadata()
                        .getLabels()
                        .get("app.kubernetes.io/component")
                        .equals(component))
                .findFirst()
                .orElseThrow();
    }
}

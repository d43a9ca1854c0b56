package io.starloom.e2e.deploy;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.starloom.e2e.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be known of the chart, the plain manifests and the Compose file without starting anything. */
@Tag("slow")
class ChartTest {
    private static final String ALL_ELSE = """
            image: {pullSecrets: [registry]}
            databases: {oltp: {url: "jdbc:postgresql://db/shop", username: reader}}
            access: {tokens: {reports: viewer}}
            models: {configMaps: {my_shop: shop-model}}
            monitoring: {tracingEndpoint: "http://collector:4318", serviceMonitor: {labels: {release: prometheus}}}
            spark: {enabled: true, claim: shared, properties: {spark.sql.shuffle.partitions: "64"}}
            storageClass: fast
            query: {nodeSelector: {disk: ssd}, tolerations: [{operator: Exists}], podAnnotations: {team: data}}
            """;

    static Stream<List<String>> values() throws IOException {
        try (Stream<Path> files = Files.list(RenderedChart.FOLDER)) {
            Stream<List<String>> each = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("values-.*\\.yaml"))
                    .map(List::of);
            return Stream.concat(each, Stream.of(List.<String>of(), List.of("values-production.yaml", ALL_ELSE)))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("values")
    void helmAcceptsItAndEveryPodIsRestricted(List<String> values) throws IOException {
        RenderedChart chart = RenderedChart.with(values.toArray(String[]::new));

        LintResult lint = chart.lint();
        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
        assertThat(chart.pods())
                .map(pod -> pod.getSpec())
                .hasSizeGreaterThan(5)
                .allSatisfy(ChartTest::assertRestricted);
    }

    @Test
    void sparksExecutorsAreRestrictedToo() throws IOException {
        String template = RenderedChart.with("values-spark.yaml")
                .named(ConfigMap.class, "starloom-spark")
                .getData()
                .get("executor.yaml");

        assertRestricted(((Pod) StrictManifestReader.read(template)).getSpec());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{containers: [{imagePullPolice: Never}]}",
                "{containers: [{args: [1]}]}",
                "{priority: '1'}",
                "{hostname: a, hostname: b}"
            })
    void aManifestIsReadStrictly(String spec) {
        assertThatThrownBy(() -> StrictManifestReader.read("{apiVersion: v1, kind: Pod, spec: " + spec + "}"))
                .isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            query: {replica: 3}                                       | replica
            load: {replicas: 2}                                       | replicas
            query: {resources: {limits: {memory: 1.5G}}}              | memory
            access: {oidc: {issuer: "https://sso"}}                   | ingress.host
            spark: {enabled: true}                                    | spark.claim
            {mysql: {enabled: true}, catalog: {url: "jdbc:mysql://"}} | not both
            """)
    void aMistakeInTheValuesIsRefusedByName(String values, String word) {
        assertThatThrownBy(() -> RenderedChart.with(values)).hasMessageContaining(word);
    }

    @Test
    void thereIsNoDefaultPassword() throws IOException {
        assertThat(RenderedChart.with().all(Secret.class)).isEmpty();
        assertThat(RenderedChart.with("values-staging.yaml")
                        .named(Secret.class, "starloom")
                        .getData()
                        .values())
                .doesNotContainAnyElementsOf(RenderedChart.with("values-staging.yaml")
                        .named(Secret.class, "starloom")
                        .getData()
                        .values());
    }

    @Test
    void memoryFollowsTheLimitAndAChangedSettingRestartsItsServiceAlone() throws IOException {
        RenderedChart usual = RenderedChart.with();
        RenderedChart larger = RenderedChart.with("query: {resources: {limits: {memory: 8000Mi}}}");

        assertThat(larger.pod("query").getSpec().getContainers().get(0).getArgs())
                .contains("-Xmx2400m");
        assertThat(larger.named(ConfigMap.class, "starloom-query").getData())
                .containsEntry("STARLOOM_QUERY_MEMORY", "1000MiB");
        assertThat(larger.pod("query").getMetadata())
                .isNotEqualTo(usual.pod("query").getMetadata());
        assertThat(larger.pod("load")).isEqualTo(usual.pod("load"));
    }

    @Test
    void onlyTheGatewayMayCallTheQueryService() throws IOException {
        assertThat(RenderedChart.with()
                        .named(NetworkPolicy.class, "starloom-query")
                        .getSpec()
                        .getIngress())
                .filteredOn(rule -> rule.getPorts().get(0).getPort().getIntVal() == 9004)
                .flatMap(rule -> rule.getFrom())
                .map(peer -> peer.getPodSelector().getMatchLabels())
                .containsExactly(RenderedChart.with().pod("ui").getMetadata().getLabels());
    }

    @Test
    void everyVariableOfTheChartAndTheComposeFileIsASetting() throws IOException {
        String settings = matches(
                        "(?<=\\| `)starloom\\.[^`]+", Files.readString(Checkout.ROOT.resolve("docs/configuration.md")))
                .map(name -> name.toUpperCase(Locale.ROOT)
                        .replaceAll("<.*?>", "@")
                        .replaceAll("[.-]", "_")
                        .replace("@", "[A-Z]+"))
                .collect(joining("|", "", "|STARLOOM_(URL|TOKEN|SECRET|DATABASES_OLTP_(URL|USERNAME|PASSWORD))"));
        String used = RenderedChart.with("values-production.yaml", ALL_ELSE).documents()
                + Files.readString(Checkout.ROOT.resolve("compose.yaml"));

        assertThat(matches("STARLOOM_\\w+", used)).isNotEmpty().allMatch(variable -> variable.matches(settings));
    }

    @Test
    void thePlainManifestsAreTheChartWithItsDefaults() throws IOException {
        List<String> documents = RenderedChart.with().documents();
        Path generated = Files.createDirectories(Path.of("target", "k8s"));
        List<String> names = new ArrayList<>();
        new YAMLMapper()
                .readTree(Checkout.ROOT.resolve("k8s/kustomization.yaml").toFile())
                .get("resources")
                .forEach(name -> names.add(name.asText()));

        assertThat(matches("(?<=# Source: starloom/templates/).*", String.join("", documents)))
                .as("the templates, of which two are for helm test")
                .isSubsetOf(Stream.concat(names.stream(), Stream.of("client.yaml", "tests/load-and-query.yaml"))
                        .toList());
        for (String name : names) {
            Files.writeString(
                    generated.resolve(name),
                    documents.stream()
                            .filter(text -> text.startsWith("# Source: starloom/templates/" + name))
                            .map(text -> text.substring(text.indexOf('\n') + 1))
                            .collect(joining("---\n", "# Generated from helm/starloom/templates/" + name + ".\n", "")));
        }
        names.forEach(
                name -> Checkout.assertCurrent(Checkout.ROOT.resolve("k8s").resolve(name), generated.resolve(name)));
    }

    private static void assertRestricted(PodSpec pod) {
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
        assertThat(pod.getVolumes()).allMatch(volume -> volume.getHostPath() == null);
        for (Container container : pod.getContainers()) {
            assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                    .isFalse();
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getSecurityContext().getCapabilities().getDrop())
                    .containsExactly("ALL");
            assertThat(container.getVolumeMounts())
                    .map(VolumeMount::getName)
                    .containsAll(pod.getVolumes().stream().map(Volume::getName).toList());
        }
    }

    private static Stream<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct();
    }
}

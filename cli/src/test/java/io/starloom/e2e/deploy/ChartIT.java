package io.starloom.e2e.deploy;

import static io.starloom.e2e.harness.ModelClient.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.openshift.api.model.monitoring.v1.Endpoint;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import io.restassured.RestAssured;
import io.starloom.cases.Case;
import io.starloom.cases.RestModel;
import io.starloom.e2e.deploy.LocalCluster.LocalPod;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.testing.Certificate;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The staging environment, with mutual TLS and two query replicas, as the chart would start it. It takes the sample of
 * cases; {@code -Dcases=all} takes them all.
 */
class ChartIT {
    private static RenderedChart chart;
    private static LocalCluster cluster;
    private static TestDatabase mysql;
    private static List<LocalPod> pods;

    @BeforeAll
    static void install() throws IOException, InterruptedException, GeneralSecurityException {
        assumeTrue(
                Files.exists(Checkout.ROOT.resolve("ui/target/quarkus-app")),
                "Skipped: build the five applications with -Pservices");
        chart = RenderedChart.with(
                "values-staging.yaml",
                "{access: {mutualTlsSecret: tls}, monitoring: {serviceMonitor: {enabled: true}}}");
        cluster = new LocalCluster(chart);
        Path certificate = Certificate.in(
                        cluster.secret("tls"),
                        "starloom-extract",
                        "starloom-transform",
                        "starloom-load",
                        "starloom-query")
                .certificate();
        Files.copy(certificate, certificate.resolveSibling("ca.crt"));
        mysql = cluster.startMysql();
        pods = cluster.start("load", "extract", "transform", "query", "query", "ui");
        for (LocalPod pod : pods) {
            awaitSuccess(pod, cluster.url(pod, pod.container().getStartupProbe()));
            awaitSuccess(pod, cluster.url(pod, pod.container().getReadinessProbe()));
        }
        RestAssured.authentication = RestAssured.oauth2(cluster.secretValue("starloom", "token-admin"));
        cluster.run(chart.named(Job.class, "starloom-models")
                        .getSpec()
                        .getTemplate()
                        .getSpec())
                .succeeds();
    }

    @AfterAll
    static void uninstall() {
        RestAssured.reset();
        if (cluster != null) {
            cluster.close();
        }
    }

    @TestFactory
    Stream<DynamicTest> theCasesPass() throws IOException {
        return Case.tests(Case.forServers(), () -> new RestModel(cluster.gateway()));
    }

    @Test
    void helmTestLoadsAndQueries() throws IOException, InterruptedException {
        assertThat(cluster.run(chart.named(Pod.class, "starloom-test").getSpec())
                        .succeeds()
                        .out())
                .contains("[\"Faro\",12]");
    }

    @Test
    void theExamplesAreLoadedAsSimulatedAndCataloguedInTheDatabase() {
        assertThat(mysql.rows("SELECT name FROM starloom.models")).contains("elections", "disasters");
        assertThat(ModelClient.ok(RestAssured.get(cluster.gateway() + "/api/v1/models")))
                .filteredOn(model -> model.path("notice").asText().equals("Simulated sample") && model.has("release"))
                .hasSize(2);
    }

    @Test
    void nothingIsServedWithoutSigningIn() {
        assertThat(status(cluster.gateway().resolve("/api/v1/models"))).isEqualTo(401);
    }

    @Test
    void queriesReachEveryReplica() {
        for (int i = 0; i < 10; i++) {
            new ModelClient(cluster.gateway(), "elections").query("{\"measures\": [\"votes\"]}");
        }

        assertThat(pods)
                .filteredOn(pod -> pod.container().getName().equals("query"))
                .hasSize(2)
                .allSatisfy(pod ->
                        assertThat(pod.root().resolve("var/lib/starloom/store")).isNotEmptyDirectory());
    }

    @Test
    void everyPodIsAliveHasMetricsAndLogsJson() throws IOException {
        Endpoint metrics =
                chart.all(ServiceMonitor.class).get(0).getSpec().getEndpoints().get(0);
        for (LocalPod pod : pods) {
            assertThat(status(cluster.url(pod, pod.container().getLivenessProbe())))
                    .isEqualTo(200);
            assertThat(status(cluster.url(pod, metrics.getPort(), metrics.getPath())))
                    .isEqualTo(200);
            assertThat(pod.program().output().lines())
                    .isNotEmpty()
                    .allMatch(line -> json(line).isObject());
        }
    }

    private static void awaitSuccess(LocalPod pod, URI probe) throws IOException, InterruptedException {
        for (int tries = 0; status(probe) != 200; tries++) {
            assertThat(tries)
                    .as("the tries of %s, with: %s", probe, pod.program().output())
                    .isLessThan(1_200);
            Thread.sleep(250);
        }
    }

    /** With no credentials; 0 if nothing listens. */
    private static int status(URI url) {
        try {
            return ((HttpURLConnection) url.toURL().openConnection()).getResponseCode();
        } catch (IOException notYet) {
            return 0;
        }
    }
}

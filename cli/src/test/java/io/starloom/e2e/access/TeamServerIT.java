package io.starloom.e2e.access;

import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.starloom.cli.rest.Api;
import io.starloom.e2e.ShopModel;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server for a team that has tokens and no OpenID provider: what its users can reach, and how many at once. */
class TeamServerIT {
    private static final int AT_ONCE = 4;
    private static final String PASSWORD = "password-of-the-database";

    private static Path folder;
    private static PackagedServer server;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        folder = Checkout.scratch("team");
        Map<String, String> settings = SecuredServer.tokens();
        settings.putAll(Map.of(
                "STARLOOM_GATEWAY_CONCURRENT_REQUESTS", String.valueOf(AT_ONCE),
                "STARLOOM_LOAD_FOLDERS", folder + "/inputs/{model}",
                "STARLOOM_DATABASES_BROKEN_URL", "jdbc:mysql://127.0.0.1:none/shop?password=" + PASSWORD));
        Cli cli = new Cli(folder, settings);
        cli.write("inputs/shop/orders.csv", "city,amount\nFaro,7\n");
        Path others = cli.write("inputs/other/orders.csv", "city,amount\nHidden,1\n");
        Files.createSymbolicLink(folder.resolve("inputs/shop/link.csv"), others);
        server = PackagedServer.start(cli, "serve");
        ok(editor().body(ShopModel.named("other")).put("/models/other"));
        ok(editor().body("city,amount\nHidden,1\n").put("/models/other/files/uploaded.csv"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void withoutSignInAServerWillNotListenOnANetwork() throws IOException, InterruptedException {
        new Cli(Checkout.scratch("open"), Map.of("QUARKUS_HTTP_HOST", "0.0.0.0"))
                .run("serve", "--port", 0)
                .failsWith(1, "Anyone who reaches 0.0.0.0", "starloom.access.open=true");
    }

    @Test
    void aPersonSignsInWithAToken() {
        SimulatedBrowser browser = new SimulatedBrowser(server.address());
        assertThat(browser.get("/auth/sign-in?next=%22%3E").asString()).contains("value=\"&quot;&gt;\"");
        browser.request().body("token=wrong").post("/auth/token").then().statusCode(401);

        browser.request()
                .contentType("application/x-www-form-urlencoded")
                .body("next=/shop&token=" + Api.encode(SecuredServer.token("viewer")))
                .post("/auth/token")
                .then()
                .header("Location", "/shop");

        assertThat(ok(browser.get("/api/v1/me")).get("name").asText()).isEqualTo("viewerbot");
    }

    @Test
    void aModelReadsTheFolderThatIsConfiguredForIt() {
        assertThat(load("{file: orders.csv}")).contains("succeeded");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{file: ../other/orders.csv}",
                "{file: \"ROOT/inputs/other/orders.csv\"}",
                "{file: link.csv}",
                "{file: uploaded.csv}",
                "{database: unnamed, table: orders}",
                "{database: \"jdbc:mysql://127.0.0.1:none/shop\", table: orders}",
                "{database: broken, table: orders}"
            })
    void aModelReachesNothingElseAndItsFailureTellsNoSecret(String input) {
        assertThat(load(input.replace("ROOT", folder.toString())))
                .containsPattern("INVALID_MODEL|MISSING_FILE|UNREADABLE_INPUT|DATABASE")
                .doesNotContain("succeeded", "Hidden", PASSWORD);
        assertThat(server.home().resolve("starloom.log")).content().doesNotContain(PASSWORD);
    }

    @Test
    void aFullServerRefusesAtOnceAndRecoversWhenItsClientsLeave() throws IOException {
        List<Socket> uploads = new ArrayList<>();
        Response refusal = fill(uploads);

        assertThat(refusal.header("Retry-After")).isEqualTo("1");
        assertThat(refusal.asString()).contains("BUSY", "starloom.gateway.concurrent-requests");
        for (Socket upload : uploads) {
            upload.close();
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> editor().get("/me").statusCode() == 200);
    }

    /** Begins uploads until a request beside them is refused, and gives that refusal. */
    private static Response fill(List<Socket> uploads) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> {
                            uploads.add(unfinishedUpload());
                            return editor().get("/me");
                        },
                        answer -> answer.statusCode() == 429);
    }

    private static Socket unfinishedUpload() throws IOException {
        Socket socket = new Socket(server.address().getHost(), server.address().getPort());
        socket.getOutputStream()
                .write(("PUT /api/v1/models/other/files/slow.csv HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n"
                                + "Authorization: Bearer " + SecuredServer.token("editor") + "\r\n\r\n")
                        .getBytes(StandardCharsets.US_ASCII));
        return socket;
    }

    /** The refusal of a model with this input, or else its run's report. */
    private static String load(String input) {
        Response saved = editor().body(ShopModel.named("shop").replace("{file: \"orders*.csv\"}", input))
                .put("/models/shop");
        if (saved.statusCode() == 400) {
            return saved.asString();
        }
        String run = "/models/shop/runs/"
                + ok(editor().contentType("application/json").post("/models/shop/runs"))
                        .get("id");
        return await().atMost(Duration.ofMinutes(3))
                .until(() -> editor().get(run + "?wait=30000").asString(), report -> report.contains("endedAt"));
    }

    private static RequestSpecification editor() {
        return SecuredServer.api(server, SecuredServer.token("editor"));
    }
}

package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the gateway serves the web app, shown with a small one from a folder. */
class WebAppIT {
    private static PackagedServer server;

    @BeforeAll
    static void serveFolder(@TempDir Path folder) throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.write("app/index.html", "the index");
        cli.write("app/assets/main-1a2b.js", "the script");
        cli.write("beside.txt", "not the app's");
        cli.write(
                ".starloom/starloom.properties",
                "starloom.gateway.web-folder=app\nstarloom.gateway.largest-upload=1K\n");
        server = PackagedServer.start(cli, "serve");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/models/shop/dashboards/sales", "/apiary", "/%2e%2e/beside.txt"})
    void aPathThatIsNoFileGetsTheIndexUnderAStrictPolicy(String path) {
        String policy = get(path)
                .statusCode(200)
                .body(equalTo("the index"))
                .header("Cache-Control", "no-cache")
                .extract()
                .header("Content-Security-Policy");
        assertThat(policy)
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void aHashedFileIsCachedForGoodAndAMissingOneIsNotTheIndex() {
        get("/assets/main-1a2b.js")
                .body(equalTo("the script"))
                .contentType(containsString("javascript"))
                .header("Cache-Control", containsString("immutable"));
        get("/assets/main-0000.js").statusCode(404);
    }

    @Test
    void theApiIsBrowsableWithNothingFromElsewhere() {
        assertThat(get("/api/docs/").statusCode(200).extract().asString())
                .contains("/api/v1/openapi")
                .doesNotContainPattern("(src|href)=[\"']https?:");
    }

    @Test
    void anUploadPastTheLimitIsRefusedAlsoToTheCommandLine(@TempDir Path folder)
            throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.write("model.yaml", ShopModel.named("shop"));
        cli.write("orders.csv", "city,amount\n" + "Faro,1\n".repeat(3_000_000));

        cli.run("run", "model.yaml", "--server", server.address()).failsWith(1, "1,024 bytes", "largest-upload");
    }

    private static ValidatableResponse get(String path) {
        return RestAssured.given()
                .urlEncodingEnabled(false)
                .get(server.address() + path)
                .then();
    }
}

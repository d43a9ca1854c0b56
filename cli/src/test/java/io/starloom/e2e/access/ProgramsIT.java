package io.starloom.e2e.access;

import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.ShopModel;
import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line on a server with sign-in, and the trail that it leaves. */
class ProgramsIT {
    private SecuredServer secured;

    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() throws Exception {
        secured = SecuredServer.shared();
        Files.writeString(folder.resolve("model.yaml"), ShopModel.named("audited"));
        Files.writeString(folder.resolve("orders.csv"), "city,amount\nFaro,7\n");
    }

    @Test
    void changesAndRefusalsAreRecordedWithWhoAskedAndOutliveTheModel() throws Exception {
        load("").failsWith(1, "needs a token", "STARLOOM_TOKEN");
        load(SecuredServer.token("viewer")).failsWith(1, "needs the role editor");
        load(SecuredServer.token("editor")).succeeds();
        secured.as("viewer").get("/models/audited/tables/fact_sale").then().statusCode(200);
        new SimulatedBrowser(secured.server().address())
                .signIn("admin")
                .request()
                .delete("/api/v1/models/audited")
                .then()
                .statusCode(204);

        JsonNode trail = ok(secured.as("admin").get("/audit?model=audited"));

        assertThat(trail)
                .map(entry -> Stream.of("caller", "operation", "status")
                        .map(name -> entry.get(name).asText())
                        .toList()
                        .toString())
                .containsExactly(
                        "[admin@example.org, deleteModel, 204]",
                        "[editorbot, startRun, 202]",
                        "[editorbot, uploadFile, 200]",
                        "[editorbot, saveModel, 201]",
                        "[viewerbot, saveModel, 403]");
        assertThat(ok(secured.as("admin").get("/audit?model=audited&limit=1&offset=1"))
                        .findValuesAsText("result"))
                .containsExactly("run 1");
        assertThat(secured.server().home().resolve("starloom.log"))
                .content()
                .contains("editorbot editor startRun")
                .doesNotContain(SecuredServer.token("editor"), SecuredServer.CLIENT_SECRET);
    }

    @Test
    void whoeverOwnsTheHomeNeedsNoToken() throws Exception {
        secured.server().cli().run("models").succeeds();

        assertThat(Files.getPosixFilePermissions(secured.server().home().resolve("server.secret")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    private ChildProcess.Outcome load(String token) throws Exception {
        return new Cli(folder, Map.of("STARLOOM_TOKEN", token))
                .run("run", "model.yaml", "--server", secured.server().address());
    }
}

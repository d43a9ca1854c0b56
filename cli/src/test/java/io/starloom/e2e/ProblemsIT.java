package io.starloom.e2e;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every failure of a request is a problem document that names the cause. */
class ProblemsIT {
    private static PackagedServer server;
    private static ModelClient model;

    @BeforeAll
    static void saveModel() throws IOException, InterruptedException {
        server = PackagedServer.shared();
        model = server.newModel();
        ModelClient.ok(model.save(ShopModel.MODEL));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            /runs     | {"asOf":                   | not valid JSON at line 1
            /runs     | {"as_of": "2024-01-01"}    | unknown key "as_of". Did you mean "asOf"?
            /runs     | {"asOf": "a", "asOf": "b"} | Duplicate field
            /runs     | {} {}                      | one JSON object
            /runs     | []                         | one JSON object
            /runs     | {"rebuild": "perhaps"}     | "rebuild" must be true or false
            /runs     | {"asOf": "soon"}           | soon
            /rollback | {"release": 1.5}           | "release" must be a whole number
            /rollback | {"release": 99999999999999999999} | "release" is too large
            /rollback | {}                         | Name the release
            /forget   | null                       | Name the file
            """)
    void aMistakeInTheJsonIsNamed(String route, String json, String words) {
        assertProblem(model.post(route, json), 400, "INVALID_REQUEST", words);
    }

    @Test
    void aWrongRouteMethodOrMediaTypeIsNamed() {
        assertProblem(request().get("/api/v1/modles"), 404, "NOT_FOUND", "/api/v1/modles");
        assertProblem(request().patch("/api/v1/models"), 405, "INVALID_REQUEST", "PATCH");
        assertProblem(model.request().accept("text/html").get("/runs"), 406, "INVALID_REQUEST", "text/html");
        assertProblem(
                model.request().contentType("text/plain").body("{}").post("/runs"),
                415,
                "INVALID_REQUEST",
                "application/json");
    }

    @Test
    void aParameterThatIsNoNumberOrOutOfRangeIsNamed() {
        assertProblem(model.request().get("/runs/latest"), 400, "INVALID_REQUEST", "id must be a whole number");
        assertProblem(model.request().get("/runs?limit=0"), 400, "INVALID_REQUEST", "limit must be from 1");
    }

    @Test
    void whatIsNotThereIsNamed() {
        ModelClient unsaved = server.newModel();
        assertProblem(unsaved.request().get(), 404, "MODEL_NOT_FOUND", unsaved.name());
        assertProblem(unsaved.request().body(new byte[9]).put("/files/a.csv"), 404, "MODEL_NOT_FOUND", unsaved.name());
        assertProblem(model.request().get("/runs/77"), 404, "NOT_FOUND", "77");
        assertProblem(model.post("/rollback", "{\"release\": 77}"), 409, "NO_RELEASE", "Run it first");
    }

    @Test
    @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLargeUploadThatIsRefusedAtOnceGetsItsAnswer() {
        assertProblem(
                server.newModel().request().body(new byte[30 << 20]).put("/files/a.csv"),
                404,
                "MODEL_NOT_FOUND",
                "no model");
    }

    @Test
    void anInvalidModelIsRefusedWithItsLine() {
        assertProblem(model.save(ShopModel.MODEL.replace("max_rejects", "max_rejcts")), 400, "INVALID_MODEL", "7");
        assertProblem(
                model.request()
                        .body(model.yaml("label: Évora").getBytes(StandardCharsets.ISO_8859_1))
                        .put(),
                400,
                "INVALID_MODEL",
                "UTF-8");
        assertProblem(model.request().put(), 400, "INVALID_MODEL", "");
    }

    @Test
    void aDocumentPastTheLimitIsRefusedWhetherOrNotItsLengthIsAnnounced() {
        byte[] large = " ".repeat((2 << 20) + 1).getBytes(StandardCharsets.UTF_8);
        assertProblem(model.request().body(large).put(), 413, "LIMIT_EXCEEDED", "2,097,152 bytes");
        assertProblem(
                model.request()
                        .contentType("application/json")
                        .body(new ByteArrayInputStream(large))
                        .post("/runs"),
                413,
                "LIMIT_EXCEEDED",
                "2,097,152 bytes");
    }

    @Test
    void aForeignHostOrOriginIsRefused() {
        assertProblem(
                request().header("Host", "other.example").get("/api/v1/models"),
                403,
                "FOREIGN_REQUEST",
                "allowed-hosts");
        for (String origin : List.of("http://other.example", "http://127.0.0.1:1", "null")) {
            assertProblem(model.request().header("Origin", origin).post("/runs"), 403, "FOREIGN_REQUEST", origin);
        }
        request()
                .header("Origin", server.address().toString())
                .get("/api/v1/models")
                .then()
                .statusCode(200);
    }

    private static RequestSpecification request() {
        return RestAssured.given().baseUri(server.address().toString());
    }

    private static void assertProblem(Response response, int status, String code, String words) {
        response.then()
                .statusCode(status)
                .contentType("application/problem+json")
                .body("status", equalTo(status), "code", equalTo(code), "detail", containsString(words));
    }
}

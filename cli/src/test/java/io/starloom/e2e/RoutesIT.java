package io.starloom.e2e;

import static io.starloom.e2e.harness.ModelClient.json;
import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.cli.rest.Api;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes of models, files, runs and releases. */
class RoutesIT {
    private ModelClient model;

    @BeforeEach
    void saveModel() throws IOException, InterruptedException {
        model = PackagedServer.shared().newModel();
        model.save(ShopModel.INCREMENTAL).then().statusCode(201);
    }

    @Test
    void aModelIsReadBackAsItWasSavedUntilItIsRemoved() {
        String body = "label: Loja de Évora  # a comment\nnotice: Draft\n" + ShopModel.MODEL;
        JsonNode summary =
                ok(model.save(body).then().statusCode(200).extract().response()).get("model");

        assertThat(summary.get("label").asText()).isEqualTo("Loja de Évora");
        assertThat(summary.get("notice").asText()).isEqualTo("Draft");
        assertThat(summary.has("release")).isFalse();
        assertThat(ok(model.request().basePath("/api/v1/models").get())).contains(summary);
        assertThat(model.request().accept("application/json").get().asString()).isEqualTo(model.yaml(body));

        model.request().delete().then().statusCode(204);
        model.request().get().then().statusCode(404);
    }

    @Test
    void aChangeThatExpectsAnotherVersionIsRefused() {
        String read = model.request().get().header("ETag");
        String edited = model.yaml(ShopModel.MODEL + "# edited\n");

        String saved = model.request()
                .header("If-Match", "\"other\", " + read)
                .body(edited)
                .put()
                .then()
                .statusCode(200)
                .extract()
                .header("ETag");

        model.request()
                .header("If-Match", read)
                .body(model.yaml(ShopModel.MODEL))
                .put()
                .then()
                .statusCode(412)
                .body("code", equalTo("PRECONDITION_FAILED"));
        model.request()
                .header("If-Match", "W/" + saved)
                .body(edited)
                .put()
                .then()
                .statusCode(412);
        model.request().header("If-None-Match", "*").body(edited).put().then().statusCode(412);
        model.request().header("If-Match", read).delete().then().statusCode(412);
        model.request().get().then().header("ETag", saved).body(equalTo(edited));
        model.request()
                .header("If-None-Match", "*")
                .body("x")
                .put("/files/a.csv")
                .then()
                .statusCode(200);
        model.request()
                .header("If-None-Match", "*")
                .body("y")
                .put("/files/a.csv")
                .then()
                .statusCode(412);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1% SiO2 (6).csv", "a+b;c=d&e#f?.csv", "Évora 東京.csv", "2024/orders.csv", "100%25.csv"})
    void aFileKeepsItsName(String name) {
        model.upload(name, "x");
        assertThat(model.get("/files").findValuesAsText("name")).containsExactly(name);

        model.request().delete("/files/" + Api.encode(name)).then().statusCode(204);
        assertThat(model.get("/files")).isEmpty();
    }

    @Test
    void anUploadMayBeEmptyOrFarLargerThanADocumentAndOfAnyMediaType() {
        assertThat(model.upload("empty.csv", "").get("size").asLong()).isZero();
        assertThat(model.upload("large.csv", new byte[30 << 20]).get("size").asLong())
                .isEqualTo(30 << 20);
        for (String type : List.of("text/csv", "application/json", "application/x-www-form-urlencoded")) {
            assertThat(ok(model.request().contentType(type).body("a=1").put("/files/a.csv"))
                            .get("size")
                            .asLong())
                    .isEqualTo(3);
        }
    }

    @Test
    void aRunAccountsForEveryRowAndKeepsItsRejects() {
        model.upload("orders.csv", "city,amount\nFaro,5\nBeja,twelve\n");

        JsonNode run = model.awaitEnd(ok(model.request()
                .noContentType()
                .post("/runs")
                .then()
                .statusCode(202)
                .extract()
                .response()));

        assertThat(run.get("sources")).isEqualTo(json("""
                {"orders": {"read": 2, "loaded": 1, "filtered": 0, "duplicates": 0, "rejected": 1}}"""));
        assertThat(model.get("/runs")).containsExactly(run);
        assertThat(model.request()
                        .get("/runs/1/rejects")
                        .then()
                        .contentType("text/csv")
                        .extract()
                        .asString())
                .contains("orders.csv,3,amount,twelve");
        assertThat(ok(model.request().post("/runs/1/cancel"))).isEqualTo(run);
    }

    @Test
    void numbersKeepEveryDigit() {
        ok(model.save(ShopModel.MODEL.replace("integer", "'decimal(30,10)'")));
        model.upload("orders.csv", "city,amount\nFaro,12345678901234567890.0000000001\nBeja,0.0000000001\n");
        model.run("{}");

        assertThat(model.post("/query", ShopModel.REVENUE_BY_CITY).asString())
                .contains("[\"Beja\",0.0000000001]", "[\"Faro\",12345678901234567890.0000000001]");
    }

    @Test
    void aRollbackAndAForgetEachTakeAFileOutUntilItIsReadmitted() {
        model.upload("orders-1.csv", "city,amount\nFaro,5\n");
        model.run("{}");
        model.upload("orders-2.csv", "city,amount\nBeja,7\n");
        model.run("{}");

        ok(model.post("/rollback", "{\"release\": 1}"));
        assertThat(model.get("/releases").findValuesAsText("current")).containsExactly("false", "true");
        assertThat(model.run("{}").get("published").asBoolean()).isFalse();
        assertThat(filesAfter(model.run("{\"readmit\": true}"))).containsExactly("orders-1.csv", "orders-2.csv");
        assertThat(filesAfter(model.awaitEnd(ok(model.post("/forget", "{\"file\": \"orders-1.csv\"}")))))
                .containsExactly("orders-2.csv");
        assertThat(model.run("{\"rebuild\": true}").get("rebuilt").asBoolean()).isTrue();
        assertThat(model.query(ShopModel.REVENUE_BY_CITY).get("rows")).hasToString("[[\"Beja\",7]]");
    }

    private List<String> filesAfter(JsonNode run) {
        return model.get("/releases/" + run.required("release")).get("files").findValuesAsText("name");
    }
}

package io.starloom.e2e;

import static io.starloom.e2e.harness.ModelClient.json;
import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checking a model without saving it. */
class CheckIT {
    private ModelClient model;

    @BeforeEach
    void nameModel() throws IOException, InterruptedException {
        model = PackagedServer.shared().newModel();
    }

    @Test
    void aValidModelIsOutlinedAndNotSaved() {
        JsonNode outline = check("""
                sources:
                  orders: {inputs: [{file: "orders*.csv"}, {database: oltp, table: orders}]}
                dimensions:
                  shop: {source: orders, key: [code], attributes: [city], track: [city]}
                facts:
                  sale: {source: orders, dimensions: {seller: {dimension: shop, key: [code]}}, measures: {revenue: {sum: amount}}}
                """).required("outline");

        assertThat(outline.get("sources")).isEqualTo(json("""
                [{"name": "orders", "incremental": false,
                  "inputs": [{"file": "orders*.csv"}, {"database": "oltp", "table": "orders"}]}]"""));
        assertThat(outline.get("tables")).isEqualTo(json("""
                [{"name": "fact_sale", "kind": "fact", "fields": ["revenue"], "key": [], "tracked": [],
                  "references": [{"role": "seller", "column": "seller_tk", "table": "dim_shop"}]},
                 {"name": "dim_shop", "kind": "dimension", "fields": ["code", "city"], "key": ["code"],
                  "tracked": ["city"], "references": []}]"""));
        model.request().get().then().statusCode(404);
    }

    @Test
    void aMistakeHasItsLineAndTheWordsThatSavingWouldGive() {
        String misspelt = ShopModel.MODEL.replace("max_rejects", "max_reject");

        JsonNode check = check(misspelt);

        assertThat(check.has("outline")).isFalse();
        assertThat(check.at("/mistake/line").asInt()).isEqualTo(7);
        assertThat(check.at("/mistake/message").asText())
                .isEqualTo(model.save(misspelt).<String>path("detail"));
    }

    private JsonNode check(String body) {
        return ok(model.request()
                .basePath("/api/v1/check")
                .contentType("application/yaml")
                .body(model.yaml(body).getBytes(StandardCharsets.UTF_8))
                .post());
    }
}

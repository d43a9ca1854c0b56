package io.starloom.e2e;

import static io.starloom.e2e.harness.ModelClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Homes of simulated rows that earlier releases wrote, with {@code scripts/write-test-home}. */
class FormatIT {
    private static final String BY_CITY = """
            {"measures": ["revenue"], "rows": ["customer.city", "customer.region.name"], "order": ["revenue"]}""";

    @Test
    void aHomeOfFormatOneIsOpenedQueriedAndExtendedWithNothingToRebuild(@TempDir Path folder)
            throws IOException, InterruptedException {
        copy(Checkout.ROOT.resolve("cli/src/test/homes/format-1"), folder.resolve(".starloom"));
        try (PackagedServer server = PackagedServer.start(new Cli(folder), "serve")) {
            ModelClient shop = new ModelClient(server.address(), "shop");
            assertThat(shop.query(BY_CITY).get("rows")).isEqualTo(json("""
                    [["Beja", "South", 20.00], ["Faro", "South", 310.50], ["Sintra", "West", 4000.00]]"""));
            assertThat(shop.get("/releases").findValuesAsText("current")).containsExactly("false", "true", "false");
            assertThat(shop.request().get("/runs/1/rejects").asString()).contains("orders-1.csv,4,amount,twelve");
            Map<JsonNode, JsonNode> cities = citiesByKey(shop);

            assertThat(drillNotes(shop)).contains("Do not trust these line numbers");
            JsonNode idle = shop.load();
            assertThat(idle.get("published").asBoolean()).as(idle::toString).isFalse();
            assertThat(drillNotes(shop)).isEqualTo("[]");

            shop.upload("orders-5.csv", "order_no,ordered_on,customer,amount\n8,2024-03-13,1,0.00\n");
            JsonNode increment = shop.load();
            assertThat(increment.get("rebuilt").asBoolean())
                    .as(increment::toString)
                    .isFalse();
            assertThat(increment.get("files").findValuesAsText("outcome"))
                    .containsOnlyOnce("read")
                    .doesNotContain("read_again");

            // An export from between the two that it has, a correction, and a new order.
            shop.upload("customers.csv", "id,city,region\n1,Tavira,S\n2,Beja,S\n");
            shop.upload(
                    "orders-4.csv", "order_no,ordered_on,customer,amount\n2,2024-01-20,2,21.00\n7,2024-03-12,1,5.00\n");
            JsonNode run = shop.run("{\"asOf\": \"2024-02-01\"}");

            assertThat(run.path("release").asInt()).as(run::toString).isEqualTo(5);
            assertThat(shop.query(BY_CITY).get("rows")).isEqualTo(json("""
                    [["Faro", "South", 10.50], ["Beja", "South", 21.00], ["Tavira", "South", 300.00], ["Sintra", "West", 4005.00]]"""));
            assertThat(citiesByKey(shop)).containsAllEntriesOf(cities);
        }
    }

    @Test
    void aHomeOfANewerFormatIsRefusedAndLeftAsItIs(@TempDir Path folder) throws IOException, InterruptedException {
        Cli cli = new Cli(folder);
        cli.write(".starloom/store.format", "2\n");
        assertThat(cli.run("models")
                        .failsWith(1, "has format 2", "newer Starloom")
                        .err())
                .hasLineCount(1);
        assertThat(folder.resolve(".starloom/catalog.mv.db")).doesNotExist();
    }

    private static String drillNotes(ModelClient shop) {
        return ModelClient.ok(shop.post("/drill", "{\"query\": {\"measures\": [\"revenue\"]}}"))
                .get("notes")
                .toString();
    }

    private static Map<JsonNode, JsonNode> citiesByKey(ModelClient shop) {
        return shop.table("dim_customer").stream()
                .collect(Collectors.toMap(row -> row.get("customer_tk"), row -> row.get("city")));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path path : tree.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        }
    }
}

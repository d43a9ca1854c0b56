package io.starloom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.e2e.harness.SoakOnly;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An untouched draft runs, every tile of its dashboard has rows, and its totals are the known ones. */
class DraftsIT {
    @TempDir
    Path folder;

    @Test
    void quartersAndMonthNamesBecomeCalendarsAndAnEmptyGrainLosesNoRow() throws IOException, InterruptedException {
        Path quarters = Files.writeString(folder.resolve("quarters.csv"), "quarter,sales\n2024-Q1,5\n2024-Q4,7\n");
        Path months = Files.writeString(folder.resolve("months.csv"), "year,month,paid\n2024,March,5\n2024,July,7\n");
        StringBuilder lines = new StringBuilder("order_no,amount,freight\n,1000,\n");
        for (int line = 0; line < 30; line++) {
            lines.append(line / 3 + "," + line + "," + (line / 3 * 7 + 20) + "\n");
        }
        ModelClient model = draft(quarters, months, Files.writeString(folder.resolve("lines.csv"), lines));

        assertThat(ask(model, "sales", "period.quarter")).isEqualTo("[[1,5],[4,7]]");
        assertThat(ask(model, "paid", "period.month")).isEqualTo("[[3,5],[7,7]]");
        assertThat(ask(model, "amount,freight")).isEqualTo("[[1435,515]]");
    }

    @Test
    void theElectionFileIsKnownForWhatItIs() throws IOException, InterruptedException {
        Path file = data("elections/ElectionData.csv");
        JsonNode profile = ModelClient.ok(upload(file).post("/profile"));
        Map<String, Integer> distinct = Map.of("time", 54, "territoryName", 21, "Party", 21, "Votes", 4029);

        assertThat(profile.get("rows").asInt()).isEqualTo(21_643);
        assertThat(profile.get("columns"))
                .hasSize(28)
                .allMatch(column -> column.get("nulls").asInt() == 0);
        assertThat(profile.get("columns")
                        .valueStream()
                        .map(column -> Map.entry(
                                column.get("name").asText(),
                                column.get("distinct").asInt())))
                .containsAll(distinct.entrySet());
        assertThat(profile.at("/keys/0")).hasToString("[\"time\",\"territoryName\",\"Party\"]");
        assertThat(profile.get("warnings").findValuesAsText("message"))
                .anyMatch(warning -> warning.matches("Running totals: .*\\bVotes\\b.*"))
                .anyMatch(warning -> warning.matches("Total rows: .*Território Nacional.*"));
        assertThat(ask(draft(file), "votes,mandates", "party.party")).contains("[\"PS\",1866407,106]");
    }

    @Test
    void surveyedFilesHaveTheRowsAndColumnsThatTheirSurveyCounted() throws IOException, InterruptedException {
        List<String> expected = Files.readAllLines(data("files/survey/expected.tsv"));
        List<String> found = new ArrayList<>(expected.subList(0, 1));
        for (String line : expected.subList(1, expected.size())) {
            String name = line.substring(0, line.indexOf('\t'));
            JsonNode profile =
                    ModelClient.ok(upload(data("files/survey/" + name)).post("/profile"));
            found.add(name + "\t" + profile.get("rows") + "\t"
                    + profile.get("columns").size());
        }
        assertThat(found).isEqualTo(expected);
    }

    @Test
    void superstoreIsOneStar() throws IOException, InterruptedException {
        ModelClient model = draft(data("files/superstore.csv"));

        assertThat(ask(model, "sales,order_count")).isEqualTo("[[2297200.8603,5009]]");
        assertThat(ask(model, "sales", "product.category")).contains("[\"Furniture\",741999.7953]");
    }

    @Test
    void jaffleShopsPaymentsReachTheirCustomers() throws IOException, InterruptedException {
        ModelClient model = draft(
                data("jaffle-shop/raw_customers.csv"),
                data("jaffle-shop/raw_orders.csv"),
                data("jaffle-shop/raw_payments.csv"));

        assertThat(ask(model, "amount,order_count")).isEqualTo("[[167200,99]]");
        assertThat(ask(model, "amount", "order.customer.id")).contains("[51,9900]");
    }

    @Test
    @SoakOnly
    void declarationsAreCountedAndTheirCodesAreNotAddedUp() throws IOException, InterruptedException {
        ModelClient model = draft(data("fema/us_disaster_declarations.csv.gz"));

        assertThat(ask(model, "row_count")).isEqualTo("[[64092]]");
        assertThat(model.request().get().asString())
                .doesNotContainPattern("sum: (disaster_number|fips|fy_declared|place_code)");
    }

    @Test
    @SoakOnly
    void sakilaIsASnowflakeFromItsForeignKeys() throws IOException, InterruptedException {
        TestDatabase database;
        try (InputStream dump = new GZIPInputStream(Files.newInputStream(data("sakila/sakila.sql.gz")))) {
            String sql = new String(dump.readAllBytes(), StandardCharsets.UTF_8);
            database = DatabaseServer.MARIADB.newDatabase().execute(sql);
        }
        Cli cli = new Cli(folder, database.environment("sakila"));
        try (PackagedServer server = PackagedServer.start(cli, "serve")) {
            assertThat(cli.run("profile", "--database", "sakila", "--table", "city,country")
                            .succeeds()
                            .out())
                    .contains("city: 600 rows", "country (country_id)");
            cli.run("init", "--database", "sakila", "-o", "model.yaml").succeeds();
            ModelClient model = server.newModel();
            run(model, Files.readString(folder.resolve("model.yaml")));

            assertThat(ask(model, "amount,payment_count")).isEqualTo("[[67416.51,16049]]");
            assertThat(ask(model, "amount", "customer.address.city.country.country"))
                    .contains("[\"India\",6630.27]", "[\"China\",5802.73]");
            assertThat(ask(model, "amount", "rental.inventory.film.film_category.category.name"))
                    .contains("[\"Sports\",5314.21]", "[\"UNKNOWN\",9.95]");
        }
    }

    private static Path data(String file) {
        return Checkout.shared().resolve("data").resolve(file);
    }

    private static RequestSpecification api() throws IOException, InterruptedException {
        return RestAssured.given()
                .baseUri(PackagedServer.shared().address().toString())
                .basePath("/api/v1");
    }

    private static RequestSpecification upload(Path file) throws IOException, InterruptedException {
        return api().queryParam("name", file.getFileName().toString())
                .contentType("application/octet-stream")
                .body(Files.readAllBytes(file));
    }

    private static ModelClient draft(Path... files) throws IOException, InterruptedException {
        ModelClient model = PackagedServer.shared().newModel();
        List<JsonNode> stored = new ArrayList<>();
        for (Path file : files) {
            stored.add(ModelClient.ok(upload(file).post("/draft/files")));
        }
        String yaml = ModelClient.ok(api().contentType("application/json")
                        .body("{\"files\": " + stored + "}")
                        .post("/draft"))
                .get("yaml")
                .asText();
        run(model, yaml, files);
        return model;
    }

    private static void run(ModelClient model, String yaml, Path... files) throws IOException {
        ModelClient.ok(model.save(yaml.replaceAll("(?m)^(format|name): .*", "")));
        for (Path file : files) {
            model.upload(file.getFileName().toString(), Files.readAllBytes(file));
        }
        JsonNode report = model.run("{}");
        assertThat(report.get("state").asText()).as("%s", report).isEqualTo("succeeded");
        assertThat(new YAMLMapper().readTree(yaml).get("dashboards").findParents("query"))
                .isNotEmpty()
                .allSatisfy(tile -> {
                    ObjectNode query = (ObjectNode) tile.get("query");
                    tile.path("views")
                            .findValues("measures")
                            .forEach(view -> query.withArray("measures").add(view.get(0)));
                    assertThat(model.query(query).get("rows")).isNotEmpty();
                });
    }

    private static String ask(ModelClient model, String measures, String... rows) {
        Map<String, Object> query = Map.of("measures", measures.split(",", -1), "rows", rows);
        return model.query(new YAMLMapper().valueToTree(query)).get("rows").toString();
    }
}

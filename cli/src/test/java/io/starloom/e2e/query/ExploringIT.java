package io.starloom.e2e.query;

import static io.starloom.e2e.harness.ModelClient.json;
import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** From a model that one does not know to the lines behind a number, over REST and on the command line. */
class ExploringIT {
    private static ModelClient model;
    private static Cli cli;

    @BeforeAll
    static void load() throws IOException, InterruptedException {
        cli = PackagedServer.shared().cli();
        model = PackagedServer.shared().newModel();
        ok(model.save("""
                sources: {loans: {inputs: [{file: loans.csv}], event_time: day}}
                dimensions:
                  date: {calendar: day}
                  reader: {source: loans, key: [card], attributes: [town], track: [town], hierarchies: {place: [town, card]}}
                facts:
                  loan:
                    source: loans
                    dimensions: {reader: {key: [card]}, date: {key: [day]}}
                    measures: {fines: {sum: fine, label: Fines due, format: "0.00"}}
                  visit: {source: loans, dimensions: {date: {key: [day]}}, measures: {visits: {count: "*"}}}
                measures: {fine_per_visit: fines / visits}
                """));
        model.upload("loans.csv", """
                day,card,town,fine
                2023-05-01,7,Évora,1
                2024-05-01,7,Severn,20
                2024-06-01,8,Évora,300
                """);
        model.run("{}");
    }

    @Test
    void theDescriptionSaysWhatGoesTogether() {
        JsonNode description = model.get("/description");

        assertThat(description.at("/measures/0/label").asText()).isEqualTo("Fines due");
        assertThat(description.at("/measures/0/fields")).contains(json("\"reader.town\""));
        assertThat(description.at("/measures/2/fields"))
                .contains(json("\"date.year\""))
                .doesNotContain(json("\"reader.town\""));
        assertThat(description.at("/hierarchies/0/levels")).hasToString("[\"reader.town\",\"reader.card\"]");
    }

    @Test
    void aSearchIgnoresCaseAndAccentsAndPutsBeginningsFirst() {
        assertThat(model.get("/members?field=reader.town&search=EV").get("rows"))
                .hasToString("[[\"Évora\"],[\"Severn\"]]");
    }

    @Test
    void membersAreListedWithAccentedNamesInTheirPlace() {
        assertThat(model.get("/members?field=reader.town").get("rows").toString())
                .containsSubsequence("Évora", "Severn");
    }

    @Test
    void aMemberHasItsVersionsInOrder() {
        assertThat(model.get("/dimensions/reader/versions?key=7").get("rows")).isEqualTo(json("""
                [[1, "2023-05-01T00:00:00", "2024-05-01T00:00:00", false, 7, "Évora"],
                 [2, "2024-05-01T00:00:00", null, true, 7, "Severn"]]"""));
        model.request().get("/dimensions/reader/versions?key=9").then().statusCode(404);
    }

    @Test
    void aPivotIsPrintedAsOne() throws IOException, InterruptedException {
        assertThat(query("--by", "reader.town", "--across", "date.year", "--totals")
                        .replaceAll(" +", " "))
                .contains("reader.town 2023 2024 Total\n", "Severn 20 20\nÉvora 1 300 301\nTotal 1 320 321\n");
    }

    @Test
    void aCellLeadsToItsFileAndLines() throws IOException, InterruptedException {
        assertThat(query("--cell", "reader.town=Évora", "--format", "csv").lines())
                .containsExactly(
                        "source_file,source_line,fact_time,reader.card,date.date,fines",
                        "loans.csv,2,2023-05-01T00:00:00,7,2023-05-01,1",
                        "loans.csv,4,2024-06-01T00:00:00,8,2024-06-01,300");
    }

    @Test
    void theSqlIsShownWithItsValuesApart() throws IOException, InterruptedException {
        assertThat(query("--where", "reader.town = 'Severn'", "--sql"))
                .startsWith("-- $1 = 'Severn'\nWITH")
                .containsOnlyOnce("Severn");
    }

    private static String query(String... options) throws IOException, InterruptedException {
        return cli.run(Stream.concat(Stream.of("query", model.name(), "-m", "fines"), Stream.of(options))
                        .toArray())
                .succeeds()
                .out();
    }
}

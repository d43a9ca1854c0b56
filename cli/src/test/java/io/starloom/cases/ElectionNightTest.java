package io.starloom.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.cases.TestedModel.RunOutcome;
import io.starloom.e2e.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The elections example, on a whole night's count. */
@Tag("slow")
class ElectionNightTest {
    private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/elections");
    private static final List<String> QUESTIONS = List.of("""
            {"measures": ["votes", "seats"], "rows": ["party.name"]}""", """
            {"measures": ["votes", "seats"], "rows": ["date.time"], "columns": ["party.name"], "limit": 100000}""");

    /** Of the simulated night, or with {@code -Dsoak} of the real one. */
    @Test
    void aRunForEachMomentEndsWithTheAnswersOfOneLoad() throws IOException {
        List<String> lines = Files.readAllLines(
                Boolean.getBoolean("soak") ? realNight() : EXAMPLE.resolve("sample/ElectionData-simulated.csv"));
        TestedModel whole = elections();
        whole.upload("ElectionData.csv", String.join("\n", lines));
        whole.run();

        TestedModel replayed = elections();
        Map<String, List<String>> moments = lines.stream()
                .skip(1)
                .collect(Collectors.groupingBy(line -> line.split(",", 3)[1], TreeMap::new, Collectors.toList()));
        int number = 0;
        for (List<String> rows : moments.values()) {
            replayed.upload("ElectionData-" + ++number + ".csv", lines.get(0) + "\n" + String.join("\n", rows));
            RunOutcome run = replayed.run();
            assertThat(run.sources().get("results").read()).isEqualTo(rows.size());
            if (number >= 5) {
                assertThat(run.rebuilt()).as("run %d rebuilt", number).isFalse();
            }
        }

        for (String question : QUESTIONS) {
            assertThat(replayed.query(question).get("rows"))
                    .isNotEmpty()
                    .isEqualTo(whole.query(question).get("rows"));
        }
        assertThat(versions(replayed)).containsExactlyInAnyOrderElementsOf(versions(whole));
    }

    /** The real file has its publisher's own projection of seats on every line. */
    @Test
    void dhondtGivesThePublishersSeatsForEveryPartyDistrictAndMoment() throws IOException {
        TestedModel model = elections();
        model.upload("ElectionData.csv", Files.readAllBytes(realNight()));
        model.run();

        JsonNode rows = model.query("""
                {"measures": ["projected_seats", "published_projection"],
                 "rows": ["date.time", "territory.name", "party.name"]}""").get("rows");

        assertThat(rows.size()).isEqualTo(20_509);
        assertThat(rows.valueStream().filter(row -> !row.get(3).equals(row.get(4))))
                .isEmpty();
    }

    private static Path realNight() {
        return Checkout.shared().resolve("data/elections/ElectionData.csv");
    }

    private static TestedModel elections() throws IOException {
        TestedModel model = InProcessServices.newModel();
        model.save(Files.readString(EXAMPLE.resolve("model.yaml")).replaceAll("(?m)^(format|name): .*$", ""));
        for (String lookup : List.of("parties.csv", "territories.csv")) {
            model.upload(lookup, Files.readAllBytes(EXAMPLE.resolve(lookup)));
        }
        return model;
    }

    /** Without surrogate keys, which follow the order of arrival. */
    private static List<Map<String, JsonNode>> versions(TestedModel model) {
        List<Map<String, JsonNode>> rows = model.table("dim_election_history");
        rows.forEach(row -> row.keySet().removeIf(column -> column.endsWith("_tk")));
        return rows;
    }
}

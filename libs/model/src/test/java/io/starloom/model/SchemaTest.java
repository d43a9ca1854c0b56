package io.starloom.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Error;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.starloom.model.query.FilterOperator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The JSON Schema for editors is written by hand, so it is held against the parser. */
class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path SCHEMA = Path.of("../../docs/model.schema.json");

    /** Each {@code x-} key marks the map that the schema's definition of that name describes. */
    private static final String MODEL = """
            x-model: 1
            name: library
            publish: {x-publish: 1, database: dwh}
            sources:
              loans:
                x-source: 1
                event_time: lent
                inputs: [{x-file: 1, file: a.csv}, {x-table: 1, database: desk, table: loans}]
            dimensions:
              day: {x-calendar: 1, calendar: day}
              reader: {x-dimension: 1, source: loans, key: [card], attributes: {town: {x-attribute: 1, value: town}}}
            facts:
              loan:
                x-fact: 1
                source: loans
                dimensions: {day: {x-role: 1, key: [lent]}, reader: {key: [card]}}
                snapshot: {x-snapshot: 1, along: day}
                measures: {fines: {x-measure: 1, sum: fine}}
            measures: {doubled: {x-calculatedMeasure: 1, value: 2 * fines}}
            dashboards:
              desk:
                x-dashboard: 1
                filters: [{x-control: 1, field: reader.town}]
                pages:
                  first:
                    x-page: 1
                    tiles:
                      - x-tile: 1
                        type: bar
                        query:
                          x-query: 1
                          measures: [fines]
                          filters: [{x-filter: 1, field: reader.town, op: not_null}]
                          top: {x-top: 1, n: 1, by: fines}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"elections", "fema"})
    void theExamplesFitTheSchema(String example) throws IOException {
        assertThat(faults(Files.readString(Path.of("../../examples", example, "model.yaml"))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("parts")
    void theSchemaAndTheParserKnowTheSameWords(String part) throws IOException {
        String mark = "x-" + part + ": 1";
        JsonNode definition =
                part.equals("model") ? schema() : schema().get("definitions").get(part);
        List<String> words = new ArrayList<>();
        definition.get("properties").fieldNames().forEachRemaining(words::add);
        if (part.equals("dimension")) {
            // The parser offers it as the other kind of dimension, which the schema defines apart.
            words.add("calendar");
        }

        String misspelt = MODEL.replace(mark, "qqqqqqqq: 1");
        assertThat(faults(MODEL)).isEmpty();
        assertThat(faults(misspelt)).isNotEmpty();
        String advice = catchThrowable(() -> Model.parse(misspelt)).getMessage();
        List<String> offered = List.of(advice.replaceAll(".*(Choose from: |Did you mean \")|\"\\?$|\\.$", "")
                .split(", "));
        assertThat(offered).containsExactlyInAnyOrderElementsOf(words);
    }

    @Test
    void theSchemaListsTheFilterOperators() throws IOException {
        String committed = Files.readString(SCHEMA);
        String words =
                FilterOperator.words().stream().map(word -> '"' + word + '"').collect(joining(", "));
        Matcher list =
                Pattern.compile("(?<=\"The comparison.\", \"enum\": \\[)[^]]*").matcher(committed);
        assertThat(list.find()).isTrue();
        Files.writeString(Path.of("target/model.schema.json"), list.replaceFirst(words));

        assertThat(committed)
                .as("The schema is stale. Run: cp libs/model/target/model.schema.json docs")
                .isEqualTo(list.replaceFirst(words));
    }

    static Stream<String> parts() {
        return Pattern.compile("x-(\\w+)").matcher(MODEL).results().map(mark -> mark.group(1));
    }

    private static JsonNode schema() throws IOException {
        return JSON.readTree(SCHEMA.toFile());
    }

    private static List<Error> faults(String model) throws IOException {
        Object document = new Yaml().load(model);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(schema())
                .validate(JSON.<JsonNode>valueToTree(document));
    }
}

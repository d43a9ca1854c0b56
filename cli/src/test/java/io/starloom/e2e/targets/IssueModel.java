package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.testing.TestDatabase;

/** A small model of issues and their labels, which publishes to a database. */
record IssueModel(ModelClient client, String connection, TestDatabase database) {
    static final String MODEL = """
            sources:
              issues: {inputs: [{file: "issues*.csv"}], load: incremental, key: [id], event_time: at}
            dimensions:
              date: {calendar: day}
              team: {source: issues, key: [team]}
              label:
                source: issues
                description: What an issue's about
                key: {name: {value: label, label: The label's name}}
                parents: {team: {key: [team]}}
                track: [team]
            facts:
              issue:
                source: issues
                dimensions: {label: {key: [label]}, opened: {dimension: date, key: [at]}}
                attributes: [id]
                measures: {hours: {sum: hours}, issues: {count: "*"}}
            """;
    static final String REBUILD = "{\"rebuild\": true}";

    IssueModel save(String model) {
        ModelClient.ok(client.save(model + "publish: {database: " + connection + "}\n"));
        return this;
    }

    /** Each row is an id, a time, a label, a team and hours. */
    IssueModel upload(String... rows) {
        String csv = "id,at,label,team,hours\n" + String.join("\n", rows) + "\n";
        client.upload("issues" + Integer.toHexString(csv.hashCode()) + ".csv", csv);
        return this;
    }

    /** Gives the notes of a run that must succeed. */
    String run(String options) {
        JsonNode run = client.run(options);
        assertThat(run.get("state").asText()).as(run.toString()).isEqualTo("succeeded");
        assertThat(run.get("stages").has("target")).as(run.toString()).isTrue();
        return run.get("notes").toString();
    }

    String run() {
        return run("{}");
    }

    void assertRunFails(String options, String code, String... words) {
        JsonNode run = client.run(options);
        assertThat(run.at("/error/code").asText()).as(run.toString()).isEqualTo(code);
        assertThat(run.at("/error/message").asText()).contains(words);
    }

    Response rollback(long release) {
        return client.post("/rollback", "{\"release\": " + release + "}");
    }

    String marker() {
        return "starloom_release_" + client.name();
    }

    /** In one statement: the marker's release, and figures from the view, the fact and a dimension. */
    String summary() {
        return """
                SELECT release_number, (SELECT sum(hours) FROM flat_issue WHERE label_name IS NOT NULL),
                    (SELECT count(*) FROM fact_issue), (SELECT count(*) - 1 FROM dim_label)
                FROM\s""" + marker();
    }

    void assertBothSidesHave(long release, long hours) {
        JsonNode answer = client.query("{\"measures\": [\"hours\"]}");
        assertThat(answer.get("release") + "|" + answer.at("/rows/0/0")).isEqualTo(release + "|" + hours);
        assertThat(database.rows(summary())).singleElement().asString().startsWith(release + "|" + hours + "|");
    }
}

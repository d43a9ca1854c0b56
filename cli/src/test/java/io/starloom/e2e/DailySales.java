package io.starloom.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.ModelClient;
import java.net.URI;
import java.time.LocalDate;
import java.util.stream.IntStream;

/** A warehouse that gets a file for each day, and whose right answers follow from the number of days alone. */
record DailySales(ModelClient model) {
    private static final int CUSTOMERS = 500;
    private static final String MODEL = """
            sources:
              orders:
                inputs: [{file: "day-*.csv"}]
                load: incremental
                event_time: sold_on
                types: {day: integer, amount: integer}
            dimensions:
              customer: {source: orders, key: [customer], attributes: [city], track: all}
            facts:
              sale:
                source: orders
                dimensions: {customer: {key: [customer]}}
                attributes: [day]
                measures: {revenue: {sum: amount}, orders: {count: "*"}}
            """;
    static final String QUESTION = """
            {"measures": ["orders", "revenue"], "rows": ["day", "customer.city"], "order": ["day"]}""";

    static DailySales saved(ModelClient model) {
        ModelClient.ok(model.save(MODEL));
        return new DailySales(model);
    }

    DailySales on(URI server) {
        return new DailySales(new ModelClient(server, model.name()));
    }

    /** Each day, every customer has moved to that day's city and orders for the day's number. */
    void upload(int day) {
        LocalDate date = LocalDate.of(2020, 1, 1).plusDays(day);
        model.upload(
                "day-" + day + ".csv",
                IntStream.range(0, CUSTOMERS)
                        .mapToObj(customer -> day + "," + date + ",c" + customer + ",city " + day + "," + day + "\n")
                        .collect(joining("", "day,sold_on,customer,city,amount\n", "")));
    }

    JsonNode start() {
        return ModelClient.ok(model.post("/runs", "{}"));
    }

    void deliver(int day) {
        upload(day);
        model.load();
    }

    int days() {
        return daysIn(model.query(QUESTION));
    }

    /** Fails unless the answer is right for some number of days, each of which made one release. */
    static int daysIn(JsonNode answer) {
        int days = answer.get("release").asInt();
        assertThat(answer.get("rows"))
                .map(JsonNode::toString)
                .containsExactlyElementsOf(IntStream.rangeClosed(1, days)
                        .mapToObj(day -> "[" + day + ",\"city " + day + "\"," + CUSTOMERS + "," + CUSTOMERS * day + "]")
                        .toList());
        return days;
    }
}

package io.starloom.gateway.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.gateway.http.StrictJson;
import io.starloom.rpc.query.AnswerPart;
import io.starloom.rpc.query.Question;
import java.io.UncheckedIOException;
import java.util.Iterator;

/** The gateway's own translation between the REST API's JSON and the query service's messages, without HTTP. */
public final class GatewayJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    static {
        new StrictJson().customize(JSON);
    }

    private GatewayJson() {}

    public static Question query(String model, JsonNode body) {
        QueryRequest query = JSON.convertValue(body, QueryRequest.class);
        return QueryMessages.question(model, query.release())
                .setQuery(query.toMessage())
                .build();
    }

    public static Question drill(String model, JsonNode body) {
        DrillRequest drill = JSON.convertValue(body, DrillRequest.class);
        return QueryMessages.question(model, drill.query().release())
                .setDrill(drill.toMessage())
                .build();
    }

    public static JsonNode answer(Iterator<AnswerPart> parts) {
        try {
            return ModelClient.json(JSON.writeValueAsString(Answer.of(new AnswerStream(parts))));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}

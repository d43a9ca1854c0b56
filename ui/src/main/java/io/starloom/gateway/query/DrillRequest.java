package io.starloom.gateway.query;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.rpc.query.Drill;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Drill", description = "One cell of a query's answer.")
public record DrillRequest(
        QueryRequest query,

        @Schema(description = "Default: the query's first.", examples = "revenue") @Nullable
        String measure,

        @Schema(
                type = SchemaType.OBJECT,
                implementation = Object.class,
                additionalProperties = Schema.True.class,
                description = "The cell's value of each field. Leave out those that a total rolls up.",
                examples = "{\"customer.city\": \"Porto\"}")
        @Nullable
        Map<String, JsonNode> cell,

        @Schema(description = "Which of a calculated measure's facts to show. Default: its first.") @Nullable
        String fact,

        @Schema(description = QueryApiText.LIMIT, minimum = "0") @Nullable
        Long limit,

        @Schema(description = QueryApiText.OFFSET, minimum = "0") @Nullable
        Long offset) {
    Drill toMessage() {
        Drill.Builder drill = Drill.newBuilder()
                .setQuery(QueryMessages.required(query, "A drill-through needs the query that gave the cell.")
                        .toMessage())
                .setPage(QueryMessages.page(limit, offset));
        Optional.ofNullable(measure).ifPresent(drill::setMeasure);
        Optional.ofNullable(fact).ifPresent(drill::setFact);
        if (cell != null) {
            cell.forEach((field, value) -> drill.putCell(field, QueryMessages.value(field, value)));
        }
        return drill.build();
    }
}

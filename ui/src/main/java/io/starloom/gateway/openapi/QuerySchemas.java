package io.starloom.gateway.openapi;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.starloom.model.query.FilterOperator;
import io.starloom.model.query.QueryFilter;
import io.starloom.model.query.SemanticQuery;
import io.starloom.model.query.TopN;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Says of queries in the OpenAPI document what the model's plain records cannot say with annotations. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD, priority = 0)
public final class QuerySchemas implements OASFilter {
    private static final String SCHEMAS = "#/components/schemas/";
    // Generated clients have classes of these names.
    private static final Map<String, String> RELEASED_NAMES = Map.of(
            SemanticQuery.class.getSimpleName(), "TileQuery",
            QueryFilter.class.getSimpleName(), "TileFilter",
            TopN.class.getSimpleName(), "TileTop");

    @Override
    public Schema filterSchema(Schema schema) {
        RELEASED_NAMES.forEach((own, released) -> {
            if ((SCHEMAS + own).equals(schema.getRef())) {
                schema.setRef(SCHEMAS + released);
            }
        });
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Components components = document.getComponents();
        Map<String, Schema> schemas = new TreeMap<>();
        components.getSchemas().forEach((name, schema) -> schemas.put(RELEASED_NAMES.getOrDefault(name, name), schema));
        components.setSchemas(schemas);
        Schema operator = requireNonNull(
                requireNonNull(schemas.get("Filter")).getProperties().get("op"));
        operator.setEnumeration(List.copyOf(FilterOperator.words()));
    }
}

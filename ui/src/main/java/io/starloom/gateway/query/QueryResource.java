package io.starloom.gateway.query;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/query")
@Tag(name = QueryApiText.TAG, description = "Each answer is read from one release, from start to end.")
public class QueryResource {
    private final QueryClient queries;

    QueryResource(QueryClient queries) {
        this.queries = queries;
    }

    @POST
    @RequiresRole(AccessRole.VIEWER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces({MediaType.APPLICATION_JSON, CsvExport.MEDIA_TYPE, XlsxExport.MEDIA_TYPE})
    @Operation(summary = "Ask for measures by fields")
    @APIResponse(responseCode = "200", ref = "Answer")
    public Response query(
            @PathParam("model") String model,
            @Nullable QueryRequest request,
            HttpHeaders headers,
            @Context RoutingContext http) {
        QueryRequest query = Objects.requireNonNullElse(request, QueryRequest.EMPTY);
        return queries.respond(
                QueryMessages.question(model, query.release()).setQuery(query.toMessage()), model, headers, http);
    }
}

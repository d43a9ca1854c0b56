package io.starloom.gateway.query;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.rpc.query.TablePage;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/tables/{table}")
@Tag(name = QueryApiText.TAG)
public class TableResource {
    private final QueryClient queries;

    TableResource(QueryClient queries) {
        this.queries = queries;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, CsvExport.MEDIA_TYPE, XlsxExport.MEDIA_TYPE})
    @Operation(summary = "Read a warehouse table, in the order of its surrogate key")
    @APIResponse(responseCode = "200", ref = "Answer")
    public Response getTable(
            @PathParam("model") String model,
            @Parameter(example = "dim_customer") @PathParam("table") String table,
            @Parameter(description = QueryApiText.LIMIT) @QueryParam("limit") @Nullable Long limit,
            @Parameter(description = QueryApiText.OFFSET) @QueryParam("offset") @Nullable Long offset,
            @Parameter(description = QueryApiText.RELEASE) @QueryParam("release") @Nullable Long release,
            HttpHeaders headers,
            @Context RoutingContext http) {
        TablePage.Builder page = TablePage.newBuilder().setTable(table).setPage(QueryMessages.page(limit, offset));
        return queries.respond(QueryMessages.question(model, release).setTable(page), table, headers, http);
    }
}

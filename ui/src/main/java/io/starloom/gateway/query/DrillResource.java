package io.starloom.gateway.query;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.rpc.query.Drill;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/models/{model}/drill")
@Tag(name = QueryApiText.TAG)
public class DrillResource {
    private final QueryClient queries;

    DrillResource(QueryClient queries) {
        this.queries = queries;
    }

    @POST
    @RequiresRole(AccessRole.VIEWER)
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces({MediaType.APPLICATION_JSON, CsvExport.MEDIA_TYPE, XlsxExport.MEDIA_TYPE})
    @Operation(
            summary = "List the fact rows that make one cell",
            description =
                    "Each has its source file or database table and its line, its time, its roles' keys, its attributes, and what it gives to each measure.")
    @APIResponse(responseCode = "200", ref = "Answer")
    public Response drill(
            @PathParam("model") String model, DrillRequest request, HttpHeaders headers, @Context RoutingContext http) {
        Drill drill = QueryMessages.required(request, "A drill-through needs a JSON body with the query and the cell.")
                .toMessage();
        return queries.respond(
                QueryMessages.question(model, request.query().release()).setDrill(drill),
                model + "-rows",
                headers,
                http);
    }
}

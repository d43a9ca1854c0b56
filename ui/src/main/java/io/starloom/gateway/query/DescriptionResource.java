package io.starloom.gateway.query;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/description")
@Tag(name = QueryApiText.TAG)
public class DescriptionResource {
    private final QueryClient queries;

    DescriptionResource(QueryClient queries) {
        this.queries = queries;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Describe what can be asked: measures, fields, hierarchies and tables")
    public ModelDescription describeModel(
            @PathParam("model") String model,
            @Parameter(description = QueryApiText.RELEASE) @QueryParam("release") @Nullable Long release,
            @Context RoutingContext http) {
        return ModelDescription.of(queries.describe(QueryMessages.subject(model, release), http));
    }
}

package io.starloom.gateway.query;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.rpc.query.MemberVersions;
import io.starloom.rpc.query.Value;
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
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/dimensions/{dimension}/versions")
@Tag(name = QueryApiText.TAG)
public class VersionResource {
    private final QueryClient queries;

    VersionResource(QueryClient queries) {
        this.queries = queries;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, CsvExport.MEDIA_TYPE, XlsxExport.MEDIA_TYPE})
    @Operation(summary = "List one member's versions, oldest first")
    @APIResponse(responseCode = "200", ref = "Answer")
    public Response listVersions(
            @PathParam("model") String model,
            @Parameter(example = "customer") @PathParam("dimension") String dimension,
            @Parameter(
                            required = true,
                            description = "One for each part of the dimension's key, in order. An empty one is NULL.")
                    @QueryParam("key")
                    List<String> key,
            @Parameter(description = QueryApiText.RELEASE) @QueryParam("release") @Nullable Long release,
            HttpHeaders headers,
            @Context RoutingContext http) {
        MemberVersions.Builder member = MemberVersions.newBuilder().setDimension(dimension);
        // Jakarta REST leaves the empty values out of the list that it injects.
        for (String part : http.request().params(true).getAll("key")) {
            member.addKey(
                    part.isEmpty() ? Value.newBuilder() : Value.newBuilder().setText(part));
        }
        return queries.respond(
                QueryMessages.question(model, release).setVersions(member), dimension + "-versions", headers, http);
    }
}

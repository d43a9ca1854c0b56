package io.starloom.gateway.query;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.rpc.query.MemberSearch;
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
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/members")
@Tag(name = QueryApiText.TAG)
public class MemberResource {
    private final QueryClient queries;

    MemberResource(QueryClient queries) {
        this.queries = queries;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Produces({MediaType.APPLICATION_JSON, CsvExport.MEDIA_TYPE, XlsxExport.MEDIA_TYPE})
    @Operation(
            summary = "Search a field's values",
            description = "Of all versions, without UNKNOWN. Those that start with the search text come first.")
    @APIResponse(responseCode = "200", ref = "Answer")
    public Response searchMembers(
            @PathParam("model") String model,
            @Parameter(required = true, example = "customer.city") @QueryParam("field") @Nullable String field,
            @Parameter(description = "Text that a value must hold, in any case and with any accents.")
                    @QueryParam("search")
                    @Nullable
                    String search,
            @Parameter(description = "The most values to give. Default: 50.") @QueryParam("limit") @Nullable Long limit,
            @Parameter(description = QueryApiText.RELEASE) @QueryParam("release") @Nullable Long release,
            HttpHeaders headers,
            @Context RoutingContext http) {
        MemberSearch.Builder members = MemberSearch.newBuilder()
                .setField(QueryMessages.required(field, "Name the field to search, as in ?field=customer.city."))
                .setSearch(Objects.requireNonNullElse(search, ""))
                .setPage(QueryMessages.page(limit, null));
        return queries.respond(
                QueryMessages.question(model, release).setMembers(members), members.getField(), headers, http);
    }
}

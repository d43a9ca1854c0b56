package io.starloom.gateway.audit;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.rpc.audit.ListChangesRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/audit")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public class AuditResource {
    private final AuditTrail trail;

    AuditResource(AuditTrail trail) {
        this.trail = trail;
    }

    @GET
    @RequiresRole(AccessRole.ADMIN)
    @Operation(summary = "List who changed what, newest first", description = "It is kept while sign-in is on.")
    public List<AuditEntry> listChanges(
            @QueryParam("model") @Nullable String model,
            @Parameter(description = "From 1 to 1,000.") @QueryParam("limit") @DefaultValue("100") int limit,
            @Parameter(description = "How many to skip.") @QueryParam("offset") @DefaultValue("0") int offset) {
        ListChangesRequest.Builder request =
                ListChangesRequest.newBuilder().setLimit(limit).setOffset(offset);
        Optional.ofNullable(model).ifPresent(request::setModel);
        return trail.load().listChanges(request.build()).getChangesList().stream()
                .map(AuditEntry::of)
                .toList();
    }
}

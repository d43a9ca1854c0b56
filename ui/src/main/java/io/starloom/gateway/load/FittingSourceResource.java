package io.starloom.gateway.load;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.rpc.load.UploadRef;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/models/{model}/fitting-sources")
@Tag(name = "Files")
@Produces(MediaType.APPLICATION_JSON)
public class FittingSourceResource {
    private final LoadClient load;

    FittingSourceResource(LoadClient load) {
        this.load = load;
    }

    @GET
    @Path("/{name:.+}")
    @RequiresRole(AccessRole.EDITOR)
    @Operation(
            summary = "Find the sources that could read an upload, the best fit first",
            description =
                    "The upload is read as each source that does not match its name would read it. Nothing is loaded.")
    public List<FittingSource> findFittingSources(@PathParam("model") String model, @PathParam("name") String name) {
        UploadRef upload = UploadRef.newBuilder().setModel(model).setName(name).build();
        return load.models().findFittingSources(upload).getFitsList().stream()
                .map(FittingSource::of)
                .toList();
    }
}

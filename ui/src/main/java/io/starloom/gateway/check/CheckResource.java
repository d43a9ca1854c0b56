package io.starloom.gateway.check;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.load.ModelResource;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/check")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
public class CheckResource {
    @POST
    @RequiresRole(AccessRole.VIEWER)
    @Operation(
            summary = "Check a model without saving it",
            description = "An invalid model is no failure of this request. Only a run checks it against the data.")
    @RequestBody(
            required = true,
            content = @Content(mediaType = "application/yaml", schema = @Schema(type = SchemaType.STRING)))
    public ModelCheck checkModel(byte[] yaml) {
        return ModelCheck.of(ModelResource.text(yaml));
    }
}

package io.starloom.gateway.profile;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.http.UploadReceiver;
import io.starloom.rpc.profile.ProfileFileRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/profile")
@Tag(name = "Profiles", description = "What a file or a database holds, and whether it would make a warehouse.")
@Produces(MediaType.APPLICATION_JSON)
public class ProfileResource {
    private final ProfilingClient extract;
    private final UploadReceiver uploads;

    ProfileResource(ProfilingClient extract, UploadReceiver uploads) {
        this.extract = extract;
        this.uploads = uploads;
    }

    @POST
    @RequiresRole(AccessRole.EDITOR)
    @Operation(summary = "Profile a file", description = "The answer names the upload, which a draft can then use.")
    public Profile profileFile(
            @QueryParam("name") @Nullable String name, @BeanParam ReadingOptions options, InputStream bytes)
            throws IOException {
        StoredFile file = StoredFile.store(name, bytes, uploads);
        ProfileFileRequest request = ProfileFileRequest.newBuilder()
                .setFile(file.toMessage())
                .putAllOptions(options.toWords())
                .build();
        return Profile.of(extract.profiling().profileFile(request), file);
    }

    @POST
    @RequiresRole(AccessRole.EDITOR)
    @Path("/databases/{database}")
    @Operation(summary = "Profile a database", description = "It reads the given tables, or else all of them, whole.")
    public SchemaProfile profileDatabase(
            @PathParam("database") String database, @QueryParam("table") List<String> tables) {
        return SchemaProfile.of(extract.profiling().profileDatabase(ProfilingClient.tables(database, tables)));
    }
}

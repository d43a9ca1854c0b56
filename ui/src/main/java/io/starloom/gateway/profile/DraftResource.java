package io.starloom.gateway.profile;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.http.UploadReceiver;
import io.starloom.rpc.profile.DraftFromDatabaseRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/draft")
@Tag(name = "Drafts", description = "Models drafted from data. None of these routes saves a model.")
@Produces(MediaType.APPLICATION_JSON)
public class DraftResource {
    private final ProfilingClient extract;
    private final UploadReceiver uploads;

    DraftResource(ProfilingClient extract, UploadReceiver uploads) {
        this.extract = extract;
        this.uploads = uploads;
    }

    @POST
    @RequiresRole(AccessRole.EDITOR)
    @Path("/files")
    @Operation(summary = "Upload a file to draft from")
    public StoredFile uploadDraftFile(@QueryParam("name") @Nullable String name, InputStream bytes) throws IOException {
        return StoredFile.store(name, bytes, uploads);
    }

    @POST
    @RequiresRole(AccessRole.EDITOR)
    @Operation(summary = "Draft a model from uploaded files")
    public Draft draftFromFiles(@Nullable DraftRequest request) {
        return Draft.of(extract.drafting().draftFromFiles(DraftRequest.toMessage(request)));
    }

    @POST
    @RequiresRole(AccessRole.EDITOR)
    @Path("/databases/{database}")
    @Operation(summary = "Draft a model from a database's tables and foreign keys")
    public Draft draftFromDatabase(
            @PathParam("database") String database,
            @QueryParam("model") @Nullable String model,
            @QueryParam("table") List<String> tables) {
        return Draft.of(extract.drafting()
                .draftFromDatabase(DraftFromDatabaseRequest.newBuilder()
                        .setModel(Objects.requireNonNullElse(model, ""))
                        .setTables(ProfilingClient.tables(database, tables))
                        .build()));
    }
}

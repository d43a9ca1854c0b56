package io.starloom.gateway.load;

import io.starloom.filestore.StoreReader;
import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.http.UploadReceiver;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.backup.Restoration;
import io.starloom.rpc.load.Empty;
import io.starloom.rpc.store.FileRef;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/store")
@Tag(name = "Store", description = "Backing up, restoring and verifying the whole installation.")
@Produces(MediaType.APPLICATION_JSON)
public class StoreResource {
    private final LoadClient load;
    private final UploadReceiver uploads;

    @Schema(description = "What a restore did, or still needs.")
    public record RestoreOutcome(
            @Schema(description = "If there are any, nothing was restored. Send them, and ask again.")
            List<StoreFile> missing,

            List<String> models) {}

    StoreResource(LoadClient load, UploadReceiver uploads) {
        this.load = load;
        this.uploads = uploads;
    }

    @POST
    @Path("/backup")
    @RequiresRole(AccessRole.ADMIN)
    @Operation(
            summary = "Take a backup",
            description = "Runs go on meanwhile. Its files can be downloaded for six hours.")
    public BackupIndex takeBackup() {
        return BackupIndex.of(load.backups().take(Empty.getDefaultInstance()));
    }

    @POST
    @Path("/restore")
    @Consumes(MediaType.APPLICATION_JSON)
    @RequiresRole(AccessRole.ADMIN)
    @Operation(
            summary = "Restore a backup into an installation that has no model",
            description = "It takes the backup's catalog file, which must have been sent.")
    public RestoreOutcome restoreBackup(@Nullable StoreFile catalog) {
        if (catalog == null) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, "Give the hash and the size of the backup's catalog file.");
        }
        Restoration done = load.backups().restore(catalog.toMessage());
        return new RestoreOutcome(StoreFile.of(done.getMissingList()), done.getModelsList());
    }

    @POST
    @Path("/verify")
    @RequiresRole(AccessRole.ADMIN)
    @Operation(summary = "Check every file that the catalog needs against its hash")
    public StoreReport verifyStore() {
        return StoreReport.of(load.backups().verify(Empty.getDefaultInstance()));
    }

    @GET
    @Path("/files/{hash}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @RequiresRole(AccessRole.ADMIN)
    @Operation(summary = "Download a file of the store")
    @APIResponse(
            responseCode = "200",
            description = "Its bytes.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public StreamingOutput getStoreFile(@PathParam("hash") String hash) {
        FileRef file = FileRef.newBuilder().setHash(hash).build();
        if (!load.store().withDeadlineAfter(Duration.ofMinutes(5)).has(file).getPresent()) {
            throw new StarloomException(
                    ErrorCode.NOT_FOUND,
                    "The store's file " + hash + " is missing or damaged. 'starloom verify' says what it held.");
        }
        return bytes -> StoreReader.copy(load.store(), file, bytes);
    }

    @POST
    @Path("/files")
    @RequiresRole(AccessRole.ADMIN)
    @Operation(
            summary = "Send a file to the store",
            description = "It takes the place of a damaged file with its hash. One that nothing needs is cleaned up.")
    public StoreFile addStoreFile(InputStream bytes) throws IOException {
        return StoreFile.of(uploads.store(bytes));
    }
}

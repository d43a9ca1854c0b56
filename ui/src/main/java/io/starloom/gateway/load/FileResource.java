package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.named;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.http.UploadReceiver;
import io.starloom.rpc.load.PutUploadRequest;
import io.starloom.rpc.load.UploadRef;
import io.starloom.rpc.store.FileRef;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/models/{model}/files")
@Tag(name = "Files", description = "The input files that were uploaded for a model.")
@Produces(MediaType.APPLICATION_JSON)
public class FileResource {
    private final LoadClient load;
    private final UploadReceiver uploads;

    FileResource(LoadClient load, UploadReceiver uploads) {
        this.load = load;
        this.uploads = uploads;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "List the uploaded files, in name order")
    public List<UploadedFile> listFiles(@PathParam("model") String model) {
        return load.models().listUploads(named(model)).getUploadsList().stream()
                .map(UploadedFile::of)
                .toList();
    }

    @PUT
    @Path("/{name:.+}")
    @RequiresRole(AccessRole.EDITOR)
    @Operation(
            summary = "Upload an input file",
            description =
                    "It replaces any upload of that name, unless a header forbids that: an upload's ETag is its hash, in quotes. The next run reads it if one of the model's patterns matches the name.")
    public UploadedFile uploadFile(
            @PathParam("model") String model,
            @PathParam("name") String name,
            @BeanParam ConditionalHeaders expected,
            InputStream bytes)
            throws IOException {
        // A wrong model is refused before gigabytes are stored for it.
        load.models().getModel(named(model));
        FileRef file = uploads.store(bytes);
        return UploadedFile.of(load.models()
                .putUpload(PutUploadRequest.newBuilder()
                        .setModel(model)
                        .setName(name)
                        .setFile(file)
                        .setPrecondition(expected.precondition())
                        .build()));
    }

    @DELETE
    @Path("/{name:.+}")
    @RequiresRole(AccessRole.EDITOR)
    @Operation(
            summary = "Remove an uploaded file",
            description =
                    "A full source loses its rows at the next run. An incremental one keeps them, until the file is forgotten.")
    public void removeFile(
            @PathParam("model") String model, @PathParam("name") String name, @BeanParam ConditionalHeaders expected) {
        load.models()
                .removeUpload(UploadRef.newBuilder()
                        .setModel(model)
                        .setName(name)
                        .setPrecondition(expected.precondition())
                        .build());
    }
}

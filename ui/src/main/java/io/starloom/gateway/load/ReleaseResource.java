package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.named;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.ForgetRequest;
import io.starloom.rpc.load.ReleaseRef;
import io.starloom.rpc.load.RollbackRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}")
@Tag(name = "Releases", description = "What runs have published, and the ways back.")
@Produces(MediaType.APPLICATION_JSON)
public class ReleaseResource {
    private final LoadClient load;

    @Schema(description = "The release to go back to.")
    public record Rollback(
            @Schema(required = true, examples = "2") @Nullable
            Long release) {}

    @Schema(description = "The loaded file to take out.")
    public record Forget(
            @Schema(required = true, examples = "orders-2024-03.csv") @Nullable
            String file,

            @Schema(description = "The start of a hash, to take out one state of the file and not all.") @Nullable
            String hash) {}

    ReleaseResource(LoadClient load) {
        this.load = load;
    }

    @GET
    @Path("/releases")
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "List the kept releases, newest first")
    public List<ReleaseSummary> listReleases(@PathParam("model") String model) {
        return load.history().listReleases(named(model)).getReleasesList().stream()
                .map(ReleaseSummary::of)
                .toList();
    }

    @GET
    @Path("/releases/{release}")
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "Read a release, with the files that it was loaded from")
    public ReleaseSummary getRelease(@PathParam("model") String model, @PathParam("release") long release) {
        return ReleaseSummary.of(load.history()
                .getRelease(ReleaseRef.newBuilder()
                        .setModel(model)
                        .setRelease(release)
                        .build()));
    }

    @POST
    @Path("/rollback")
    @RequiresRole(AccessRole.EDITOR)
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Make a kept release current",
            description = "Later runs build on it, and pass over the files that it took out.")
    public ReleaseSummary rollback(@PathParam("model") String model, @Nullable Rollback request) {
        if (request == null || request.release() == null) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, "Name the release to go back to, as in {\"release\": 2}.");
        }
        return ReleaseSummary.of(load.slowHistory()
                .rollback(RollbackRequest.newBuilder()
                        .setModel(model)
                        .setRelease(request.release())
                        .build()));
    }

    @POST
    @Path("/forget")
    @RequiresRole(AccessRole.ADMIN)
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(
            summary = "Take a loaded file back out",
            description = "Its rows are erased from the store once no kept release needs them.")
    @APIResponse(
            responseCode = "202",
            description = "The run that takes the file out, queued.",
            content = @Content(schema = @Schema(implementation = RunReport.class)))
    public RunReport forget(@PathParam("model") String model, @Nullable Forget request) {
        if (request == null || request.file() == null) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, "Name the file to forget, as in {\"file\": \"orders.csv\"}.");
        }
        return RunReport.of(load.history()
                .forget(ForgetRequest.newBuilder()
                        .setModel(model)
                        .setName(request.file())
                        .setHash(Objects.requireNonNullElse(request.hash(), ""))
                        .build()));
    }
}

package io.starloom.gateway.load;

import io.starloom.filestore.FileExchange;
import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.GetRunRequest;
import io.starloom.rpc.load.ListRunsRequest;
import io.starloom.rpc.load.RunRef;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/runs")
@Tag(name = "Runs", description = "A run reads the inputs and publishes one release, whole or not at all.")
@Produces(MediaType.APPLICATION_JSON)
public class RunResource {
    private static final int LONGEST_WAIT_MILLIS = 30_000;
    private static final int LONGEST_LIST = 1_000;

    private final LoadClient load;
    private final FileExchange files;

    RunResource(LoadClient load, FileExchange files) {
        this.load = load;
        this.files = files;
    }

    @POST
    @RequiresRole(AccessRole.EDITOR)
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Start a run", description = "It waits behind the model's other runs.")
    @RequestBody(required = false)
    @APIResponse(
            responseCode = "202",
            description = "The run, queued.",
            content = @Content(schema = @Schema(implementation = RunReport.class)))
    public RunReport startRun(@PathParam("model") String model, @Nullable RunOptions options) {
        return RunReport.of(load.runs()
                .startRun(
                        Objects.requireNonNullElse(options, RunOptions.DEFAULTS).toRequest(model)));
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "List the runs, newest first")
    public List<RunReport> listRuns(
            @PathParam("model") String model,
            @Parameter(description = "From 1 to 1,000.") @QueryParam("limit") @DefaultValue("50") int limit) {
        ListRunsRequest request = ListRunsRequest.newBuilder()
                .setModel(model)
                .setLimit(within("limit", limit, 1, LONGEST_LIST))
                .build();
        return load.runs().listRuns(request).getRunsList().stream()
                .map(RunReport::of)
                .toList();
    }

    @GET
    @Path("/{id}")
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "Read a run")
    public RunReport getRun(
            @PathParam("model") String model,
            @PathParam("id") long id,
            @Parameter(description = "Wait up to this many milliseconds for the run to end; at most 30,000.")
                    @QueryParam("wait")
                    @DefaultValue("0")
                    int wait) {
        GetRunRequest request = GetRunRequest.newBuilder()
                .setModel(model)
                .setId(id)
                .setWaitMillis(within("wait", wait, 0, LONGEST_WAIT_MILLIS))
                .build();
        return RunReport.of(load.runs().getRun(request));
    }

    @POST
    @Path("/{id}/cancel")
    @RequiresRole(AccessRole.EDITOR)
    @Operation(summary = "Cancel a run", description = "A run that has ended stays as it is.")
    public RunReport cancelRun(@PathParam("model") String model, @PathParam("id") long id) {
        return RunReport.of(load.runs().cancelRun(run(model, id)));
    }

    @GET
    @Path("/{id}/rejects")
    @RequiresRole(AccessRole.VIEWER)
    @Produces("text/csv")
    @Operation(summary = "Download the rows that a run rejected", description = "A failed run has them too.")
    @APIResponse(
            responseCode = "200",
            description = "The columns are source, file, line, column, value and reason.",
            content = @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response getRejects(@PathParam("model") String model, @PathParam("id") long id) {
        return Response.ok(files.fetch(load.runs().exportRejects(run(model, id))), "text/csv;charset=UTF-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"rejects-" + id + ".csv\"")
                .build();
    }

    private static RunRef run(String model, long id) {
        return RunRef.newBuilder().setModel(model).setId(id).build();
    }

    private static int within(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    name + " must be from " + least + " to " + most + ", not " + value + ".");
        }
        return value;
    }
}

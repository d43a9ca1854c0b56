package io.starloom.gateway.load;

import io.starloom.filestore.FileExchange;
import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.ExportRequest;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/export")
@Tag(name = "Releases")
public class ExportResource {
    public static final String ZIP = "application/zip";

    private final LoadClient load;
    private final FileExchange files;

    ExportResource(LoadClient load, FileExchange files) {
        this.load = load;
        this.files = files;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Produces(ZIP)
    @Operation(summary = "Download a release's tables, with their DDL")
    @APIResponse(
            responseCode = "200",
            description = "A file for each table, and one of DDL for each of MySQL, MariaDB and PostgreSQL.",
            content = @Content(mediaType = ZIP, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response exportRelease(
            @PathParam("model") String model,
            @Parameter(description = "parquet, csv or exact_csv.") @QueryParam("as") @DefaultValue("parquet") String as,
            @Parameter(description = "Default: the current release.") @QueryParam("release") @Nullable Long release) {
        ExportRequest.Builder request =
                ExportRequest.newBuilder().setModel(model).setFormat(format(as));
        if (release != null) {
            request.setRelease(release);
        }
        return Response.ok(files.fetch(load.slowHistory().exportRelease(request.build())), ZIP)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"export.zip\"")
                .build();
    }

    private static ExportRequest.Format format(String name) {
        return switch (name) {
            case "parquet" -> ExportRequest.Format.PARQUET;
            case "csv" -> ExportRequest.Format.CSV;
            case "exact_csv" -> ExportRequest.Format.EXACT_CSV;
            default ->
                throw new StarloomException(
                        ErrorCode.INVALID_REQUEST,
                        "A release is exported as parquet, csv or exact_csv, not as \"" + name + "\".");
        };
    }
}

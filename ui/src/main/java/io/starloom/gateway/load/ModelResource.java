package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.named;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.problem.Problem;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.SaveModelRequest;
import io.starloom.rpc.load.SaveModelResponse;
import io.starloom.rpc.load.SavedModel;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.headers.Header;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/models")
@Tag(name = "Models", description = "The YAML files that say what each warehouse is.")
@Produces(MediaType.APPLICATION_JSON)
public class ModelResource {
    private static final String YAML = "application/yaml";
    private static final String VERSION = "Names this YAML. Send it as If-Match with the next save.";
    private static final String EXAMPLE = """
            format: 1
            name: shop
            sources:
              orders: {inputs: [{file: "orders*.csv"}]}
            facts:
              sale:
                source: orders
                attributes: [city]
                measures: {revenue: {sum: amount}}
            """;

    private final LoadClient load;
    private final ModelListing listing;

    ModelResource(LoadClient load, ModelListing listing) {
        this.load = load;
        this.listing = listing;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "List the models, in name order")
    @APIResponse(responseCode = "200", description = "The models.")
    @APIResponse(responseCode = "5XX", content = @Content(schema = @Schema(implementation = Problem.class)))
    public List<ModelSummary> listModels() {
        return listing.list();
    }

    @PUT
    @Path("/{model}")
    @RequiresRole(AccessRole.EDITOR)
    @Operation(
            summary = "Save a model",
            description = "The YAML's name must be the one in the path. Nothing is built until the next run.")
    @RequestBody(
            required = true,
            content = @Content(mediaType = YAML, schema = @Schema(type = SchemaType.STRING), example = EXAMPLE))
    @APIResponse(
            responseCode = "200",
            description = "The model was replaced.",
            headers =
                    @Header(name = HttpHeaders.ETAG, description = VERSION, schema = @Schema(type = SchemaType.STRING)),
            content = @Content(schema = @Schema(implementation = ModelChange.class)))
    @APIResponse(
            responseCode = "201",
            description = "The model is new.",
            headers =
                    @Header(name = HttpHeaders.ETAG, description = VERSION, schema = @Schema(type = SchemaType.STRING)),
            content = @Content(schema = @Schema(implementation = ModelChange.class)))
    public RestResponse<ModelChange> saveModel(
            @PathParam("model") String model, @BeanParam ConditionalHeaders expected, byte[] yaml) {
        SaveModelResponse saved = load.models()
                .saveModel(SaveModelRequest.newBuilder()
                        .setModel(model)
                        .setYaml(text(yaml))
                        .setPrecondition(expected.precondition())
                        .build());
        return RestResponse.ResponseBuilder.create(
                        saved.getCreated() ? Response.Status.CREATED : Response.Status.OK, ModelChange.of(saved))
                .tag(new EntityTag(saved.getModel().getVersion()))
                .build();
    }

    @GET
    @Path("/{model}")
    @RequiresRole(AccessRole.VIEWER)
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Read a model's YAML, exactly as it was saved")
    @APIResponse(
            responseCode = "200",
            description = "The model.",
            headers =
                    @Header(name = HttpHeaders.ETAG, description = VERSION, schema = @Schema(type = SchemaType.STRING)),
            content = @Content(mediaType = YAML, schema = @Schema(type = SchemaType.STRING), example = EXAMPLE))
    public Response getModel(@PathParam("model") String model) {
        SavedModel saved = load.models().getModel(named(model));
        return Response.ok(saved.getYaml(), YAML + ";charset=UTF-8")
                .tag(new EntityTag(saved.getVersion()))
                .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                .build();
    }

    @DELETE
    @Path("/{model}")
    @RequiresRole(AccessRole.ADMIN)
    @Operation(summary = "Remove a model, with its files, runs and releases")
    public void deleteModel(@PathParam("model") String model, @BeanParam ConditionalHeaders expected) {
        load.models()
                .deleteModel(named(model).toBuilder()
                        .setPrecondition(expected.precondition())
                        .build());
    }

    /** A model's text. Bytes that are not UTF-8 are refused: replacing them would silently change names and filters. */
    public static String text(byte[] yaml) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(yaml))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new StarloomException(ErrorCode.INVALID_MODEL, "The model is not UTF-8 text. Save it as UTF-8.", e);
        }
    }
}

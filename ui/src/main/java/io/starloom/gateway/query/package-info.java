/** The routes that read a release. They share one response, which OpenAPI takes only from a package. */
@OpenAPIDefinition(
        info = @Info(title = "Starloom", version = "1"),
        components =
                @Components(
                        responses =
                                @APIResponse(
                                        name = "Answer",
                                        description =
                                                "The rows, as JSON or as the export that the Accept header names.",
                                        content = {
                                            @Content(
                                                    mediaType = MediaType.APPLICATION_JSON,
                                                    schema = @Schema(implementation = Answer.class)),
                                            @Content(
                                                    mediaType = CsvExport.MEDIA_TYPE,
                                                    schema = @Schema(type = SchemaType.STRING, format = "binary")),
                                            @Content(
                                                    mediaType = XlsxExport.MEDIA_TYPE,
                                                    schema = @Schema(type = SchemaType.STRING, format = "binary"))
                                        })))
package io.starloom.gateway.query;

import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;

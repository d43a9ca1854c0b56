package io.starloom.gateway.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.problem.Problem;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.RecordComponentInfo;
import org.jspecify.annotations.Nullable;

/** Adds to the OpenAPI document what holds for every route, so that no route repeats it. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiConventions implements OASFilter {
    private static final Map<String, String> ERRORS = new TreeMap<>(Map.of(
            "4XX",
                    "The request is at fault: it is invalid (400), not signed in (401), foreign or not allowed (403), names nothing (404), does not fit the warehouse's state (409), expects another version (412), or is past a limit (413, 422, 429).",
            "5XX", "Starloom failed (500), or a service or the disk is not available (503)."));

    private final IndexView classes;

    public OpenApiConventions(IndexView classes) {
        this.classes = classes;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        ERRORS.forEach((status, meaning) -> operation.getResponses().addAPIResponse(status, problem(meaning)));
        if (takesAFile(operation)) {
            operation.setRequestBody(file());
        }
        return operation;
    }

    @Override
    public Parameter filterParameter(Parameter parameter) {
        if ("model".equals(parameter.getName())) {
            parameter.description("The model's name.").example("shop");
        }
        return parameter;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getPaths()
                .getPathItems()
                .forEach((path, item) ->
                        item.getOperations().values().forEach(operation -> orderParameters(path, operation)));
        Map<String, Schema> schemas = document.getComponents().getSchemas();
        for (ClassInfo type : classes.getKnownClasses()) {
            if (type.isRecord()
                    && type.name().toString().matches("io\\.starloom\\.(gateway|model\\.(dashboard|query))\\..*")) {
                Optional.ofNullable(schemas.get(schemaName(type))).ifPresent(schema -> markRequired(type, schema));
            }
        }
    }

    /** They become the arguments of a generated client's method, which reads best in the order of the path. */
    private static void orderParameters(String path, Operation operation) {
        if (operation.getParameters() != null) {
            operation.setParameters(operation.getParameters().stream()
                    .sorted(Comparator.comparing(
                            parameter -> path.indexOf("{" + parameter.getName() + "}"), Integer::compareUnsigned))
                    .toList());
        }
    }

    private boolean takesAFile(Operation operation) {
        DotName stream = DotName.createSimple(InputStream.class);
        return classes.getAnnotations(RequiresRole.class).stream()
                .map(needs -> needs.target().asMethod())
                .filter(route -> route.name().equals(operation.getOperationId()))
                .flatMap(route -> route.parameterTypes().stream())
                .anyMatch(type -> type.name().equals(stream));
    }

    private static RequestBody file() {
        Schema bytes =
                OASFactory.createSchema().addType(Schema.SchemaType.STRING).format("binary");
        return OASFactory.createRequestBody()
                .required(true)
                .content(content(MediaType.APPLICATION_OCTET_STREAM, bytes));
    }

    private static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    private static APIResponse problem(String meaning) {
        return OASFactory.createAPIResponse()
                .description(meaning)
                .content(content(Problem.MEDIA_TYPE, OASFactory.createSchema().ref("Problem")));
    }

    private static String schemaName(ClassInfo type) {
        AnnotationInstance schema =
                type.declaredAnnotation(org.eclipse.microprofile.openapi.annotations.media.Schema.class);
        return schema == null || schema.value("name") == null
                ? type.simpleName()
                : schema.value("name").asString();
    }

    /** A member is always there unless its Java type says that it may be absent. */
    private static void markRequired(ClassInfo type, Schema schema) {
        List<String> declared = Objects.requireNonNullElse(schema.getRequired(), List.of());
        List<String> required = type.recordComponentsInDeclarationOrder().stream()
                .filter(member -> declared.contains(member.name()) || !mayBeAbsent(member))
                .map(RecordComponentInfo::name)
                .toList();
        schema.setRequired(required.isEmpty() ? null : required);
    }

    private static boolean mayBeAbsent(RecordComponentInfo member) {
        return member.type().hasAnnotation(DotName.createSimple(Nullable.class))
                || member.type().name().toString().equals(Optional.class.getName());
    }
}

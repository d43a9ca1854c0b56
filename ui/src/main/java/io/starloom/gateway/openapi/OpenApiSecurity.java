package io.starloom.gateway.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;

/** Adds to the OpenAPI document how to sign in, and as {@code x-role} the least role that each route needs. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiSecurity implements OASFilter {
    private static final String SCHEME = "token";

    private final Map<String, AccessRole> needed = new HashMap<>();

    public OpenApiSecurity(IndexView classes) {
        for (AnnotationInstance needs : classes.getAnnotations(RequiresRole.class)) {
            needed.put(
                    needs.target().asMethod().name(),
                    AccessRole.valueOf(needs.value().asEnum()));
        }
    }

    @Override
    public Operation filterOperation(Operation operation) {
        Optional.ofNullable(needed.get(operation.getOperationId()))
                .ifPresent(role -> operation.addExtension("x-role", role.word()));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents()
                .addSecurityScheme(
                        SCHEME,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("Needed when sign-in is on. A route's x-role is the least role for it."));
        document.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme(SCHEME));
        document.addSecurityRequirement(OASFactory.createSecurityRequirement());
    }
}

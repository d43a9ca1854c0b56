package io.starloom.gateway.access;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Method;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Lets a request through to its route, before its body is read, only if its caller has the role that it needs. */
class AuthorizationFilter {
    // Quarkus makes a filter before it has read the settings.
    private final Instance<Authenticator> authenticator;

    AuthorizationFilter(Instance<Authenticator> authenticator) {
        this.authenticator = authenticator;
    }

    @ServerRequestFilter(priority = Priorities.AUTHENTICATION)
    void admit(ResourceInfo resource, RoutingContext request) {
        if (!authenticator.get().mustSignIn() || resource.getResourceMethod().isAnnotationPresent(PermitAll.class)) {
            return;
        }
        Caller caller = authenticator.get().identify(request.request());
        caller.attachTo(request);
        authorize(caller, resource.getResourceMethod());
    }

    static void authorize(Caller caller, Method route) {
        RequiresRole needs = route.getAnnotation(RequiresRole.class);
        if (needs == null) {
            throw new StarloomException(ErrorCode.FORBIDDEN, "This route names no role, so nobody may call it.");
        }
        if (!caller.role().includes(needs.value())) {
            throw new StarloomException(
                    ErrorCode.FORBIDDEN,
                    "This needs the role %s, and %s has the role %s. Ask whoever runs this server."
                            .formatted(
                                    needs.value().word(),
                                    caller.name(),
                                    caller.role().word()));
        }
    }
}

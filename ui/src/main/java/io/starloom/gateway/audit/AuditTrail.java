package io.starloom.gateway.audit;

import io.grpc.StatusRuntimeException;
import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.Caller;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.gateway.load.ReleaseSummary;
import io.starloom.gateway.load.RunReport;
import io.starloom.gateway.load.UploadedFile;
import io.starloom.hosting.ServiceHost;
import io.starloom.rpc.audit.AuditGrpc;
import io.starloom.rpc.audit.Change;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jspecify.annotations.Nullable;

/** Records every request of a signed-in caller to change something, before it is answered. */
@Singleton
class AuditTrail {
    private static final System.Logger LOG = System.getLogger("io.starloom.audit");
    private static final Duration DEADLINE = Duration.ofSeconds(30);

    // Quarkus makes a filter before it has read the settings.
    private final Instance<ServiceHost> host;

    AuditTrail(Instance<ServiceHost> host) {
        this.host = host;
    }

    AuditGrpc.AuditBlockingStub load() {
        return AuditGrpc.newBlockingStub(host.get().channel(ServiceHost.Service.LOAD))
                .withDeadlineAfter(DEADLINE);
    }

    @ServerResponseFilter
    void answered(RoutingContext request, ResourceInfo resource, UriInfo uri, ContainerResponseContext response) {
        Optional<Caller> caller = Caller.signedIn(request);
        if (caller.isEmpty() || !changes(resource.getResourceMethod())) {
            return;
        }
        Change.Builder change = Change.newBuilder()
                .setCaller(caller.get().name())
                .setRole(caller.get().role().word())
                .setOperation(resource.getResourceMethod().getName())
                .setPath(request.request().path())
                .setStatus(response.getStatus());
        Optional.ofNullable(uri.getPathParameters().getFirst("model")).ifPresent(change::setModel);
        result(response.getEntity()).ifPresent(change::setResult);
        record(change.build());
    }

    private static boolean changes(Method route) {
        RequiresRole needs = route.getAnnotation(RequiresRole.class);
        return needs != null && needs.value() != AccessRole.VIEWER && !route.isAnnotationPresent(GET.class);
    }

    private static Optional<String> result(@Nullable Object answer) {
        if (answer instanceof RunReport run) {
            return Optional.of("run " + run.id());
        }
        if (answer instanceof ReleaseSummary release) {
            return Optional.of("release " + release.number());
        }
        return answer instanceof UploadedFile file ? Optional.of("sha256 " + file.hash()) : Optional.empty();
    }

    /** The change has been made by now, so a failure to keep its entry is not the caller's to hear of. */
    private void record(Change change) {
        LOG.log(
                System.Logger.Level.INFO,
                String.join(
                        " ",
                        change.getCaller().replaceAll("\\p{Cc}", "?"),
                        change.getRole(),
                        change.getOperation(),
                        change.getPath(),
                        String.valueOf(change.getStatus()),
                        change.getResult()));
        try {
            load().recordChange(change);
        } catch (StatusRuntimeException e) {
            LOG.log(System.Logger.Level.ERROR, "The change above is in this log alone: " + e.getMessage());
        }
    }
}

package io.starloom.gateway.dashboard;

import io.starloom.filestore.FileExchange;
import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.hosting.ServiceHost;
import io.starloom.model.Model;
import io.starloom.model.dashboard.Presentation;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.ReleaseResolver;
import io.starloom.rpc.store.FileRef;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/models/{model}/dashboards")
@Tag(name = "Dashboards", description = "What the web app shows of a model.")
@Produces(MediaType.APPLICATION_JSON)
public class DashboardResource {
    private static final Duration LEASE = Duration.ofSeconds(30);

    private final ReleaseResolver releases;
    private final FileExchange files;

    DashboardResource(ServiceHost host, FileExchange files) {
        this.releases = new ReleaseResolver(host.channel(ServiceHost.Service.LOAD));
        this.files = files;
    }

    @GET
    @RequiresRole(AccessRole.VIEWER)
    @Operation(
            summary = "Read a release's dashboards, colours and maps",
            description =
                    "They are those of the model that the release was built from. The default is the current release.")
    public Presentation getDashboards(@PathParam("model") String model, @QueryParam("release") @Nullable Long release)
            throws IOException {
        Subject.Builder subject = Subject.newBuilder().setModel(model);
        Optional.ofNullable(release).ifPresent(subject::setRelease);
        FileRef file = releases.resolve(subject.build(), LEASE).manifest();
        Manifest manifest = Manifest.parseFrom(Files.readAllBytes(files.fetch(file)));
        return Model.parse(manifest.getModelYaml()).presentation();
    }
}

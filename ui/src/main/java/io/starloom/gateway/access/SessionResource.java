package io.starloom.gateway.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Access", description = "Who is calling, and who changed what.")
@Produces(MediaType.APPLICATION_JSON)
public class SessionResource {
    private final Authenticator authenticator;

    public record SignedOut(
            @Schema(description = "Where to send the browser.")
            String next) {}

    SessionResource(Authenticator authenticator) {
        this.authenticator = authenticator;
    }

    @GET
    @Path("/me")
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "Say who is calling, and with which role")
    public Caller getCaller(@Context RoutingContext request) {
        return Caller.signedIn(request).orElse(Caller.LOCAL);
    }

    @POST
    @Path("/sign-out")
    @RequiresRole(AccessRole.VIEWER)
    @Operation(summary = "Take the session's cookie from a browser")
    public SignedOut signOut(@Context RoutingContext request) {
        BrowserCookie.SESSION.remove(request.request());
        return new SignedOut(authenticator
                .openId()
                .flatMap(OpenIdSignIn::signOutPage)
                .map(URI::toString)
                .orElse(SignInPages.SIGNED_OUT));
    }
}

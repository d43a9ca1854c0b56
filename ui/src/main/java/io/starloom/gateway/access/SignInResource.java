package io.starloom.gateway.access;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.starloom.gateway.problem.Problem;
import io.starloom.model.error.StarloomException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Takes a browser through signing in: at the OpenID provider if there is one, or else with a token. */
@Path("/auth")
public class SignInResource {
    // A path on this server, and short enough for a cookie. Browsers read // and /\ as the start of another host.
    private static final Pattern OWN_PAGE = Pattern.compile("/(?![/\\\\])[!-~]{0,2000}");

    private final Authenticator authenticator;
    private final Duration session;

    SignInResource(Authenticator authenticator, AccessConfig config) {
        this.authenticator = authenticator;
        this.session = config.session();
    }

    @GET
    @Path("/sign-in")
    @PermitAll
    public Response signIn(@QueryParam("next") @DefaultValue("/") String next, HttpServerRequest browser) {
        if (!authenticator.mustSignIn()) {
            return redirect(ownPage(next));
        }
        return authenticator
                .openId()
                .map(openId -> redirect(openId.begin(browser, ownPage(next)).toString()))
                .orElseGet(() -> SignInPages.tokenForm(200, "Whoever runs this server can give you a token.", next));
    }

    @GET
    @Path("/callback")
    @PermitAll
    public Response callback(HttpServerRequest browser) {
        return redirect(
                authenticator.openId().map(openId -> openId.finish(browser)).orElse("/"));
    }

    @POST
    @Path("/token")
    @PermitAll
    public Response token(String form, HttpServerRequest browser) {
        Map<String, List<String>> fields = fields(form);
        String token = fields.getOrDefault("token", List.of("")).get(0).strip();
        String next = fields.getOrDefault("next", List.of("/")).get(0);
        if (authenticator.tokens().holder(token).isEmpty()) {
            return SignInPages.tokenForm(401, "That is not a token of this server.", next);
        }
        boolean secure = String.valueOf(browser.getHeader("Origin")).startsWith("https:");
        BrowserCookie.SESSION.write(browser, token, session, secure);
        return redirect(ownPage(next));
    }

    @GET
    @Path("/signed-out")
    @PermitAll
    public Response signedOut() {
        return SignInPages.notice(200, "Signed out", "You have signed out of Starloom.");
    }

    @GET
    @Path("/style.css")
    @Produces("text/css")
    @PermitAll
    public String style() {
        return SignInPages.STYLE;
    }

    /** A person reads these failures, and not a program. */
    @ServerExceptionMapper
    Response failed(StarloomException failure) {
        return SignInPages.notice(Problem.of(failure).status(), "Not signed in", failure.getMessage());
    }

    /** The route takes its form as text, because the limit on documents does not hold for form parameters. */
    private static Map<String, List<String>> fields(String form) {
        try {
            return new QueryStringDecoder(form, false).parameters();
        } catch (IllegalArgumentException undecodable) {
            return Map.of();
        }
    }

    private static String ownPage(String next) {
        return OWN_PAGE.matcher(next).matches() ? next : "/";
    }

    private static Response redirect(String location) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, location)
                .build();
    }
}

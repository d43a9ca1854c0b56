package io.starloom.e2e.access;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.testing.Certificate;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import no.nav.security.mock.oauth2.MockOAuth2Server;
import no.nav.security.mock.oauth2.OAuth2Config;
import org.jspecify.annotations.Nullable;

/**
 * A server with an OpenID provider, a token for each role, and mutual TLS between its services. The provider is a server
 * that Starloom's authors did not write, and its sign-in form lets a test choose the claims.
 */
record SecuredServer(PackagedServer server, MockOAuth2Server provider) {
    static final List<String> ROLES = List.of("viewer", "editor", "admin");
    static final String ISSUER = "company";
    static final String CLIENT = "starloom";
    static final String CLIENT_SECRET = "secret-of-the-client";

    private static @Nullable SecuredServer shared;

    static synchronized SecuredServer shared() throws Exception {
        if (shared == null) {
            shared = start();
        }
        return shared;
    }

    private static SecuredServer start() throws Exception {
        MockOAuth2Server provider = new MockOAuth2Server(new OAuth2Config(true));
        provider.start(InetAddress.getLoopbackAddress(), 0);
        URI address;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            address = URI.create("http://127.0.0.1:" + free.getLocalPort());
        }
        Path folder = Checkout.scratch("secured");
        Certificate tls = Certificate.in(folder.resolve("tls"));
        Map<String, String> settings = tokens();
        settings.putAll(Map.of(
                "STARLOOM_ACCESS_OIDC_ISSUER", provider.issuerUrl(ISSUER).toString(),
                "STARLOOM_ACCESS_OIDC_CLIENT_ID", CLIENT,
                "STARLOOM_ACCESS_OIDC_CLIENT_SECRET", CLIENT_SECRET,
                "STARLOOM_ACCESS_OIDC_PUBLIC_URL", address.toString(),
                "STARLOOM_HOST_TLS_CERTIFICATE", tls.certificate().toString(),
                "STARLOOM_HOST_TLS_KEY", tls.key().toString(),
                "STARLOOM_HOST_TLS_AUTHORITY", tls.certificate().toString()));
        Cli cli = new Cli(folder, settings);
        ChildProcess program = cli.start("serve", "--port", address.getPort());
        program.await("serving at");
        return new SecuredServer(new PackagedServer(cli, program, address), provider);
    }

    /** The environment that gives each role a token, whose name is the role's with "bot" after it. */
    static Map<String, String> tokens() {
        Map<String, String> settings = new HashMap<>();
        for (String role : ROLES) {
            String prefix = "STARLOOM_ACCESS_TOKENS_" + role.toUpperCase(Locale.ROOT) + "BOT";
            settings.put(prefix + "_SECRET", token(role));
            settings.put(prefix + "_ROLE", role);
        }
        return settings;
    }

    static String token(String role) {
        return "the-$$token;of-${" + role;
    }

    /** A request to the API, with the token if it is not empty. */
    static RequestSpecification api(PackagedServer server, String token) {
        RequestSpecification request = RestAssured.given()
                .baseUri(server.address().toString())
                .basePath("/api/v1")
                .urlEncodingEnabled(false);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    RequestSpecification as(String role) {
        return api(server, token(role));
    }
}

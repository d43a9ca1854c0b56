package io.starloom.e2e.access;

import static io.starloom.e2e.harness.ModelClient.json;
import static io.starloom.e2e.harness.ModelClient.ok;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signing in against an OpenID provider that the test starts. */
class OpenIdIT {
    private static final String EDITOR = "{\"email\": \"editor@example.org\", \"roles\": [\"staff\", \"editor\"]}";
    private static final String ME = "/api/v1/me";

    private SecuredServer secured;
    private SimulatedBrowser browser;

    @BeforeEach
    void openBrowser() throws Exception {
        secured = SecuredServer.shared();
        browser = new SimulatedBrowser(secured.server().address());
    }

    @Test
    void aPersonSignsInComesBackToTheirPageAndSignsOut() {
        assertThat(browser.get("/auth/sign-in").header("Location"))
                .contains("code_challenge_method=S256", "nonce=")
                .doesNotContain(SecuredServer.CLIENT_SECRET);

        Response back = browser.get(browser.visitProvider("/shop?city=%C3%89vora#top", EDITOR));

        assertThat(back.header("Location")).isEqualTo("/shop?city=%C3%89vora#top");
        Cookie session = back.detailedCookie("starloom_session");
        assertThat(session.isHttpOnly()).isTrue();
        assertThat(session.getSameSite()).isEqualTo("Lax");
        assertThat(ok(browser.get(ME)))
                .isEqualTo(json("{\"name\": \"editor@example.org\", \"role\": \"editor\", \"signIn\": \"oidc\"}"));

        String provider =
                ok(browser.request().post("/api/v1/sign-out")).get("next").asText();
        assertThat(browser.get(provider).header("Location")).startsWith(browser.server() + "/auth/signed-out");
        browser.get(ME).then().statusCode(401);
    }

    @Test
    void someoneWithNoRoleIsToldSoInPlainTextAndStaysOut() {
        Response back = browser.get(browser.visitProvider("/", "{\"email\": \"<b>\", \"roles\": [\"staff\"]}"));

        assertThat(back.statusCode()).isEqualTo(403);
        assertThat(back.asString()).contains("&lt;b&gt; has no role here");
        browser.get(ME).then().statusCode(401);
    }

    @Test
    void theProvidersAnswerCountsOnlyInTheBrowserThatAskedAndOnlyOnce() {
        String callback = browser.visitProvider("/", EDITOR);

        new SimulatedBrowser(browser.server()).get(callback).then().statusCode(401);
        browser.get(callback).then().statusCode(303);
        browser.get(callback).then().statusCode(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"nonce\": \"other\"", "\"aud\": \"other\"", "\"iss\": \"other\""})
    void anIdentityThatWasNotMadeForThisSignInIsRefused(String claim) {
        browser.get(browser.visitProvider("/", "{\"roles\": [\"admin\"], " + claim + "}"))
                .then()
                .statusCode(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.org", "//example.org", "/\\example.org", "/\t/example.org"})
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(browser.get(browser.visitProvider(next, EDITOR)).header("Location"))
                .isEqualTo("/");
    }

    @Test
    void aSessionIsOfNoUseToAnotherSitesPageNorOnceItIsChanged() {
        browser.signIn("admin");
        browser.request()
                .header("Origin", "https://example.org")
                .delete("/api/v1/models/absent")
                .then()
                .statusCode(403);

        browser.cookies().compute("starloom_session", (name, session) -> session.replace("..", "..AAAA"));
        browser.get(ME).then().statusCode(401);
    }

    @Test
    void aProgramCanUseAnAccessTokenThatThisProviderMadeForStarloom() {
        String good = issue(SecuredServer.ISSUER, SecuredServer.CLIENT, 600);
        String unsigned = new PlainJWT(new JWTClaimsSet.Builder().subject("job").build()).serialize();

        assertThat(ok(SecuredServer.api(secured.server(), good).get("/me")))
                .isEqualTo(json("{\"name\": \"job\", \"role\": \"viewer\", \"signIn\": \"oidc\"}"));
        for (String bad : List.of(
                issue(SecuredServer.ISSUER, "another-application", 600),
                issue(SecuredServer.ISSUER, SecuredServer.CLIENT, -600),
                issue("another-company", SecuredServer.CLIENT, 600),
                good.substring(0, good.length() - 8) + "AAAAAAAA",
                unsigned,
                "bnVsbA.YQ.YQ",
                "not.a.token")) {
            SecuredServer.api(secured.server(), bad).get("/me").then().statusCode(401);
        }
    }

    private String issue(String issuer, String audience, long seconds) {
        return secured.provider()
                .issueToken(issuer, "job", audience, Map.of("roles", List.of("viewer")), seconds)
                .serialize();
    }
}

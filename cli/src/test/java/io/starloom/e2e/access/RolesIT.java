package io.starloom.e2e.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.starloom.e2e.harness.ModelClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every route that the server lists, with no credentials and with each role, by token and by browser session. */
class RolesIT {
    private static final Map<String, SimulatedBrowser> SESSIONS = new HashMap<>();
    private static final List<Route> ROUTES = new ArrayList<>();
    private static SecuredServer secured;

    record Route(String operation, String method, String path, String role) {
        /** With an empty body, on a model that does not exist, so that a call that is let through changes nothing. */
        Response call(RequestSpecification request) {
            return request.basePath("")
                    .contentType("application/json")
                    .request(method, path.replace("{model}", "absent").replaceAll("\\{\\w+}", "1"));
        }
    }

    @BeforeAll
    static void listRoutes() throws Exception {
        secured = SecuredServer.shared();
        JsonNode document =
                ModelClient.ok(SecuredServer.api(secured.server(), "").get("/openapi?format=json"));
        for (var path : document.get("paths").properties()) {
            for (var method : path.getValue().properties()) {
                ROUTES.add(new Route(
                        method.getValue().get("operationId").asText(),
                        method.getKey().toUpperCase(Locale.ROOT),
                        path.getKey(),
                        method.getValue().path("x-role").asText()));
            }
        }
        SecuredServer.ROLES.forEach(
                role -> SESSIONS.put(role, new SimulatedBrowser(secured.server().address()).signIn(role)));
    }

    static List<Route> routes() {
        return ROUTES;
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aRouteAnswersItsRoleAndThoseAboveAndNobodyElse(Route route) {
        assertThat(route.role()).as("the role that @Needs names").isIn(SecuredServer.ROLES);
        for (String token : List.of("", "a-token-that-nobody-has")) {
            route.call(SecuredServer.api(secured.server(), token))
                    .then()
                    .statusCode(401)
                    .header("WWW-Authenticate", "Bearer");
        }
        for (String role : SecuredServer.ROLES) {
            // A copy of the cookies, which signing out would take away.
            SimulatedBrowser browser = new SimulatedBrowser(
                    secured.server().address(), new HashMap<>(SESSIONS.get(role).cookies()));
            for (RequestSpecification request : List.of(secured.as(role), browser.request())) {
                Response answer = route.call(request);
                if (SecuredServer.ROLES.indexOf(role) < SecuredServer.ROLES.indexOf(route.role())) {
                    assertThat(answer.statusCode()).as(role).isEqualTo(403);
                    assertThat(answer.asString()).contains("FORBIDDEN", "needs the role " + route.role());
                } else {
                    assertThat(answer.statusCode())
                            .as(answer::asString)
                            .isNotIn(401, 403)
                            .isLessThan(500);
                }
            }
        }
    }

    @Test
    void aViewerChangesNothingAndOnlyAnAdminDestroys() {
        assertThat(ROUTES)
                .filteredOn(route ->
                        route.role().equals("viewer") && !route.method().equals("GET"))
                .extracting(Route::operation)
                .containsExactlyInAnyOrder("checkModel", "drill", "query", "signOut");
        assertThat(ROUTES)
                .filteredOn(route -> route.role().equals("admin"))
                .extracting(Route::operation)
                .contains("deleteModel", "forget", "listChanges");
    }
}

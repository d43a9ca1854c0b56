package io.starloom.e2e.access;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.starloom.cli.rest.Api;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/** Keeps a server's cookies, and follows no redirect unasked. */
record SimulatedBrowser(URI server, Map<String, String> cookies) {
    SimulatedBrowser(URI server) {
        this(server, new HashMap<>());
    }

    RequestSpecification request() {
        return RestAssured.given()
                .baseUri(server.toString())
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .cookies(cookies)
                .filter((request, expected, chain) -> {
                    Response response = chain.next(request, expected);
                    response.detailedCookies()
                            .forEach(cookie -> cookies.compute(
                                    cookie.getName(),
                                    (name, old) -> cookie.getMaxAge() == 0 ? null : cookie.getValue()));
                    return response;
                });
    }

    Response get(String address) {
        return request().get(address);
    }

    /** Goes to the provider and fills its form in. Gives the address that the provider sends the browser back to. */
    String visitProvider(String next, String claims) {
        String page = get("/auth/sign-in?next=" + Api.encode(next)).header("Location");
        return new SimulatedBrowser(server)
                .request()
                .contentType("application/x-www-form-urlencoded")
                .body("username=someone&claims=" + Api.encode(claims))
                .post(page)
                .header("Location");
    }

    SimulatedBrowser signIn(String role) {
        get(visitProvider("/", "{\"email\": \"%1$s@example.org\", \"roles\": [\"%1$s\"]}".formatted(role)))
                .then()
                .statusCode(303);
        return this;
    }
}

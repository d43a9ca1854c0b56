package io.starloom.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class DatabasesTest {
    private static final String SECRET = "hunter2";

    @ParameterizedTest
    @EnumSource
    void aConnectionOutlastsItsServersCrashOnlyAsAClearFailure(DatabaseServer server) {
        TestDatabase database = server.newDatabase().execute("CREATE TABLE kept (n int); INSERT INTO kept VALUES (7)");
        Databases databases = new Databases(database.settings("shop"));
        try (JdbcSession session = databases.connect("shop")) {
            assertThat(session.dialect().name()).isEqualToIgnoringCase(server.isMySql() ? "mysql" : server.name());
            server.kill();
            assertThat(catchThrowableOfType(StarloomException.class, () -> session.number("SELECT 1"))
                            .code())
                    .isEqualTo(ErrorCode.DATABASE_UNAVAILABLE);
        }
        assertThat(refusal(databases)).hasMessageContaining("\"shop\" cannot be reached");
        server.start();
        try (JdbcSession session = databases.connect("shop")) {
            assertThat(session.number("SELECT n FROM kept")).isEqualTo(7);
        }
    }

    @Test
    void environmentVariablesNameAConnectionAndAPasswordIsTakenAsItIs() {
        TestDatabase database =
                DatabaseServer.POSTGRESQL.newDatabase().execute("CREATE USER reader PASSWORD 'a${b}$$'");
        Map<String, String> environment = new TestDatabase(database.url(), "reader", "a${b}$$").environment("my-shop");
        assertThat(environment).containsKey("STARLOOM_DATABASES_MY_SHOP_URL");
        Databases databases = new Databases(new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withSources(new EnvConfigSource(environment, 300))
                .build());
        assertThat(databases.names()).containsExactly("my_shop").isEqualTo(databases.names());
        try (JdbcSession session = databases.connect("my-shop")) {
            assertThat(session.list("SELECT current_user", row -> row.getString(1)))
                    .containsExactly("reader");
        }
    }

    @ParameterizedTest
    @EnumSource
    void noFailureRepeatsAPassword(DatabaseServer server) {
        String url = server.newDatabase().url();
        assertThat(refusal(new Databases(new TestDatabase(url, "loom", SECRET).settings("shop"))))
                .hasMessageContaining("refused the connection");
        for (String wrong : List.of(
                url + "?user=loom&password=" + SECRET,
                url + "?password=" + SECRET + "%zz",
                url.replace("//", "//loom:" + SECRET + "@"),
                url.replace("/test", "x/test") + "?password=" + SECRET,
                url.replace("jdbc:", "") + "?password=" + SECRET)) {
            assertThat(refusal(new Databases(Map.of("starloom.databases.shop.url", wrong))))
                    .hasMessageContaining("starloom.databases.shop");
        }
    }

    @Test
    void aMissingConnectionSaysHowToNameIt() {
        assertThat(refusal(new Databases(Map.of()))).hasMessageContaining("STARLOOM_DATABASES_SHOP_URL");
    }

    private static StarloomException refusal(Databases databases) {
        StarloomException failure = catchThrowableOfType(StarloomException.class, () -> databases.connect("shop"));
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        assertThat(trace.toString()).doesNotContain(SECRET);
        return failure;
    }
}

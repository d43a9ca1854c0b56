package io.starloom.secrets;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;

class SecretsTest {
    @Test
    void passwordsAreHiddenWhereverTheSettingsHoldThem() {
        Secrets secrets = new Secrets(config(Map.of(
                "starloom.access.tokens.ci.secret", "token-of-ci\n",
                "STARLOOM_DATABASES_DWH_PASSWORD", "token",
                "starloom.load.catalog.url", "jdbc:mysql://db:3306/x?user=etl&password=in-query&useSSL=true",
                "starloom.databases.oltp.url", "jdbc:mysql://etl:in-front@db/x",
                "starloom.databases.oltp.username", "etl")));

        assertThat(secrets.hide("token-of-ci token in-query in-front etl db:3306 useSSL"))
                .isEqualTo("*** *** *** *** etl db:3306 useSSL");
    }

    @Test
    void aDollarInASecretIsItself() {
        Config config = config(
                Map.of("starloom.load.catalog.password", "a$$b${c\\$", "pool", "${starloom.load.catalog.password:}"));

        assertThat(config.getValue("pool", String.class)).isEqualTo("a$$b${c\\$");
    }

    private static Config config(Map<String, String> settings) {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDiscoveredInterceptors()
                .withDefaultValues(settings)
                .build();
    }
}

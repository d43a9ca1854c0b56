package io.starloom.load;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The suite's catalog: an H2 file, or a private MariaDB server if {@code catalog.mariadb} is true. */
public final class CatalogDatabase implements QuarkusTestResourceLifecycleManager {
    private Scratch scratch;

    @Override
    public Map<String, String> start() {
        scratch = new FileStore(Path.of("target", "catalogs")).newScratch();
        Map<String, String> settings = new HashMap<>();
        settings.put("starloom.host.home", scratch.folder().toString());
        if (Boolean.getBoolean("catalog.mariadb")) {
            // As in a cluster, and at many hosting services.
            String needsKeys =
                    DatabaseServer.MARIADB.isMySql() ? "sql_require_primary_key" : "innodb_force_primary_key";
            TestDatabase database = DatabaseServer.MARIADB.newDatabase().execute("SET GLOBAL " + needsKeys + " = ON");
            settings.put("starloom.load.catalog.url", database.url());
            settings.put("starloom.load.catalog.username", database.username());
            settings.put("starloom.load.catalog.password", database.password());
        }
        return settings;
    }

    @Override
    public void stop() {
        scratch.close();
    }
}

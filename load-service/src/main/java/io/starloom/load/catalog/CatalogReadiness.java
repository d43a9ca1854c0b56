package io.starloom.load.catalog;

import io.starloom.hosting.telemetry.ReadinessCheck;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;

/** The load service is ready while it can reach its catalog. The pool tests each connection that it lends. */
@Singleton
final class CatalogReadiness implements ReadinessCheck {
    private final DataSource database;

    CatalogReadiness(DataSource database) {
        this.database = database;
    }

    @Override
    public Optional<String> obstacle() {
        try {
            database.getConnection().close();
            return Optional.empty();
        } catch (SQLException e) {
            return Optional.of("The catalog cannot be reached.");
        }
    }
}

package io.starloom.load;

import io.grpc.BindableService;
import io.quarkus.liquibase.LiquibaseFactory;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.starloom.filestore.FileExchange;
import io.starloom.hosting.HostConfig;
import io.starloom.hosting.ServiceHost;
import io.starloom.hosting.telemetry.Metrics;
import io.starloom.jdbc.Databases;
import io.starloom.load.audit.AuditService;
import io.starloom.load.catalog.Catalog;
import io.starloom.load.release.StoreMarkerFiles;
import io.starloom.load.run.WorkerServices;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Gives the load service its catalog, store and worker services, and has {@link ServiceHost} serve it. */
@Singleton
final class LoadBeans {
    private volatile @Nullable LoadService started;

    @Produces
    @Singleton
    Catalog catalog(DataSource database, LiquibaseFactory changes, HostConfig where) {
        StoreMarkerFiles.checkFormat(where.home());
        return Catalog.open(database, changes);
    }

    @Produces
    @Singleton
    LoadService service(
            LoadConfig config,
            HostConfig where,
            Catalog catalog,
            FileExchange files,
            Databases databases,
            ServiceHost host) {
        WorkerServices workers = new WorkerServices(
                host.channel(ServiceHost.Service.EXTRACT),
                host.channel(ServiceHost.Service.TRANSFORM),
                config.stageTimeout());
        return new LoadService(config, where.home(), catalog, files.local(), databases, workers);
    }

    @Produces
    @Singleton
    BindableService models(LoadService load) {
        return load.models;
    }

    @Produces
    @Singleton
    BindableService runs(LoadService load) {
        return load.runs;
    }

    @Produces
    @Singleton
    BindableService history(LoadService load) {
        return load.history;
    }

    @Produces
    @Singleton
    BindableService releases(LoadService load) {
        return load.releases;
    }

    @Produces
    @Singleton
    BindableService store(LoadService load) {
        return load.store;
    }

    @Produces
    @Singleton
    BindableService backups(LoadService load) {
        return load.backups;
    }

    @Produces
    @Singleton
    BindableService audit(Catalog catalog) {
        return new AuditService(catalog.changes());
    }

    void measure(@Observes Metrics metrics, LoadService load) {
        load.measure(metrics);
    }

    void start(@Observes StartupEvent event, LoadService load) {
        started = load;
        load.start();
    }

    /** It does not ask for the service, which would try again to make one that has failed to start. */
    void stop(@Observes ShutdownEvent event) {
        if (started != null) {
            started.close();
        }
    }
}

package io.starloom.gateway.database;

import io.starloom.gateway.access.AccessRole;
import io.starloom.gateway.access.RequiresRole;
import io.starloom.hosting.ServiceHost;
import io.starloom.rpc.database.DescribeDatabaseRequest;
import io.starloom.rpc.database.ListDatabasesRequest;
import io.starloom.rpc.database.OperationalDatabasesGrpc;
import io.starloom.rpc.database.OperationalDatabasesGrpc.OperationalDatabasesBlockingStub;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/databases")
@Tag(name = "Databases", description = "The connections that a model can read from.")
@Produces(MediaType.APPLICATION_JSON)
public class DatabaseResource {
    private static final int DEADLINE_SECONDS = 120;

    private final OperationalDatabasesBlockingStub extract;

    DatabaseResource(ServiceHost host) {
        this.extract = OperationalDatabasesGrpc.newBlockingStub(host.channel(ServiceHost.Service.EXTRACT));
    }

    @GET
    @RequiresRole(AccessRole.EDITOR)
    @Operation(summary = "List the names of the configured connections")
    public List<String> listDatabases() {
        return timed().listDatabases(ListDatabasesRequest.getDefaultInstance()).getNamesList();
    }

    @GET
    @RequiresRole(AccessRole.EDITOR)
    @Path("/{database}/tables")
    @Operation(summary = "List a database's tables, with their columns and keys", description = "It reads no rows.")
    public List<DatabaseTable> listDatabaseTables(@PathParam("database") String database) {
        DescribeDatabaseRequest request =
                DescribeDatabaseRequest.newBuilder().setDatabase(database).build();
        return timed().describeDatabase(request).getTablesList().stream()
                .map(DatabaseTable::of)
                .toList();
    }

    private OperationalDatabasesBlockingStub timed() {
        return extract.withDeadlineAfter(DEADLINE_SECONDS, TimeUnit.SECONDS);
    }
}

package io.starloom.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;

/** PgBouncer in transaction mode, before every database of a PostgreSQL. It resets no session between clients. */
final class PgBouncer implements ServerProgram {
    private final Optional<Path> server = ServerProgram.program("pgbouncer", List.of(Path.of("/usr/sbin")));
    private final IntSupplier postgresPort;

    PgBouncer(IntSupplier postgresPort) {
        this.postgresPort = postgresPort;
    }

    @Override
    public boolean isInstalled() {
        return server.isPresent();
    }

    @Override
    public List<String> install(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("users"), "\"%s\" \"%s\"".formatted(DatabaseServer.USERNAME, DatabaseServer.PASSWORD));
        return List.of();
    }

    /** As root, it reads its files and then becomes nobody. */
    @Override
    public List<String> serve(Path folder, int port) throws IOException {
        Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%s
                [pgbouncer]
                pool_mode = transaction
                listen_addr = 127.0.0.1
                listen_port = %s
                unix_socket_dir =
                auth_file = users
                %s
                """.formatted(
                        postgresPort.getAsInt(), port, IS_ROOT ? "user = nobody" : ""));
        return List.of(server.orElseThrow().toString(), "pgbouncer.ini");
    }

    @Override
    public String firstDatabase() {
        return "postgres";
    }

    @Override
    public String url(int port, String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    @Override
    public String toString() {
        return "PgBouncer";
    }
}

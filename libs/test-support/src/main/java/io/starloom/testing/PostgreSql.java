package io.starloom.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** PostgreSQL, which refuses to run as root and is then run as nobody. */
final class PostgreSql implements ServerProgram {
    private final Optional<Path> server = ServerProgram.program("postgres", debianFolders());

    private static List<Path> debianFolders() {
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        return Stream.ofNullable(versions)
                .flatMap(Stream::of)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"))
                .toList();
    }

    @Override
    public boolean isInstalled() {
        return server.isPresent();
    }

    @Override
    public List<String> install(Path folder) throws IOException {
        Path password = Files.writeString(folder.resolve("password"), DatabaseServer.PASSWORD);
        if (IS_ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
            Files.setOwner(password, Files.getOwner(folder));
        }
        return command(
                "initdb",
                "--pgdata=data",
                "--username=" + DatabaseServer.USERNAME,
                "--pwfile=password",
                "--auth=md5",
                "--encoding=UTF8",
                "--no-locale",
                "--no-sync");
    }

    @Override
    public List<String> serve(Path folder, int port) {
        return command(
                "postgres",
                "-Ddata",
                "--port=" + port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--dynamic_shared_memory_type=mmap",
                "--fsync=off");
    }

    private List<String> command(String program, String... options) {
        List<String> command = new ArrayList<>();
        if (IS_ROOT) {
            command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        command.add(server.orElseThrow().resolveSibling(program).toString());
        command.addAll(List.of(options));
        return command;
    }

    @Override
    public String firstDatabase() {
        return "postgres";
    }

    @Override
    public String url(int port, String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** SIGQUIT ends every backend at once and without a checkpoint. SIGKILL would leave them, and shared memory. */
    @Override
    public void kill(Process server) {
        try {
            if (server.isAlive()) {
                new ProcessBuilder(command("pg_ctl", "kill", "QUIT", Long.toString(server.pid())))
                        .start()
                        .onExit()
                        .join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return "PostgreSQL";
    }
}

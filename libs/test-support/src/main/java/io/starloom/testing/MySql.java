package io.starloom.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * MySQL with its built-in defaults, among them TLS, {@code caching_sha2_password}, a binary log, and no {@code
 * local_infile}. Its options only keep it private, small and quick.
 */
final class MySql implements ServerProgram {
    /** Looked for at first use, as that starts programs. */
    private static final class Installed {
        static final Optional<Path> SERVER = ServerProgram.programs("mysqld", List.of())
                .filter(MySql::isMySql)
                .findFirst();
    }

    /** MariaDB has a {@code mysqld} too. */
    private static boolean isMySql(Path server) {
        try {
            Process process = new ProcessBuilder(server.toString(), "--no-defaults", "--version")
                    .redirectErrorStream(true)
                    .start();
            String version = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.onExit().join().exitValue() == 0 && !version.contains("MariaDB");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean isInstalled() {
        return Installed.SERVER.isPresent();
    }

    @Override
    public List<String> install(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("account.sql"), """
                CREATE USER IF NOT EXISTS %1$s@'127.0.0.1' IDENTIFIED BY '%2$s';
                GRANT ALL ON *.* TO %1$s@'127.0.0.1' WITH GRANT OPTION;
                """.formatted(DatabaseServer.USERNAME, DatabaseServer.PASSWORD));
        return command(folder, "--initialize-insecure");
    }

    @Override
    public List<String> serve(Path folder, int port) {
        return command(
                folder,
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--socket=" + folder.resolve("socket"),
                "--mysqlx=OFF",
                "--init-file=" + folder.resolve("account.sql"));
    }

    private static List<String> command(Path folder, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Installed.SERVER.orElseThrow().toString(),
                "--no-defaults",
                "--datadir=" + folder.resolve("data"),
                "--tmpdir=" + folder,
                "--skip-name-resolve",
                "--innodb-redo-log-capacity=32M",
                "--innodb-flush-log-at-trx-commit=2",
                "--sync-binlog=0"));
        command.addAll(List.of(options));
        if (IS_ROOT) {
            command.add("--user=root");
        }
        return command;
    }

    @Override
    public String firstDatabase() {
        return "mysql";
    }

    @Override
    public String url(int port, String database) {
        return "jdbc:mysql://127.0.0.1:" + port + "/" + database;
    }

    @Override
    public String toString() {
        return "MySQL";
    }
}

package io.starloom.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** MariaDB with its built-in defaults, among them latin1 and a collation that ignores case. */
sealed class MariaDb implements ServerProgram permits GaleraNode {
    private final Optional<Path> server = ServerProgram.program("mariadbd", List.of(Path.of("/usr/sbin")));

    @Override
    public boolean isInstalled() {
        return server.isPresent();
    }

    @Override
    public List<String> install(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("account.sql"), """
                CREATE USER IF NOT EXISTS %1$s@'127.0.0.1' IDENTIFIED BY '%2$s';
                GRANT ALL ON *.* TO %1$s@'127.0.0.1' WITH GRANT OPTION;
                """.formatted(DatabaseServer.USERNAME, DatabaseServer.PASSWORD));
        return command("mariadb-install-db", folder, "--skip-test-db");
    }

    @Override
    public List<String> serve(Path folder, int port) {
        return command(
                server.orElseThrow().toString(),
                folder,
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--socket=" + folder.resolve("socket"),
                "--init-file=" + folder.resolve("account.sql"),
                "--innodb-flush-log-at-trx-commit=2");
    }

    private static List<String> command(String program, Path folder, String... options) {
        List<String> command = new ArrayList<>(List.of(
                program,
                "--no-defaults",
                "--datadir=" + folder.resolve("data"),
                "--tmpdir=" + folder,
                "--skip-name-resolve",
                "--innodb-log-file-size=32M"));
        command.addAll(List.of(options));
        // The benchmark gives the server more memory than a test needs.
        Optional.ofNullable(System.getProperty("mariadb.options"))
                .ifPresent(more -> command.addAll(List.of(more.split(" ", -1))));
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
        return "MariaDB";
    }
}

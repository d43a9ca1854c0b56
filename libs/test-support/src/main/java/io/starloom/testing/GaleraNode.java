package io.starloom.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** MariaDB as the only node of a Galera cluster. */
final class GaleraNode extends MariaDb {
    private static final Path PROVIDER = Path.of("/usr/lib/galera/libgalera_smm.so");

    @Override
    public boolean isInstalled() {
        return super.isInstalled() && Files.exists(PROVIDER);
    }

    @Override
    public List<String> serve(Path folder, int port) {
        List<String> command = new ArrayList<>(super.serve(folder, port));
        command.addAll(List.of(
                "--binlog-format=ROW",
                "--wsrep-on=ON",
                "--wsrep-provider=" + PROVIDER,
                "--wsrep-cluster-address=gcomm://",
                "--wsrep-node-address=127.0.0.1",
                "--wsrep-provider-options=gcache.size=8M;gmcast.listen_addr=tcp://127.0.0.1:"
                        + ServerProgram.freePort()));
        return command;
    }

    @Override
    public String toString() {
        return "Galera";
    }
}

package io.starloom.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How one kind of server is installed into a folder, and run from it. */
interface ServerProgram {
    boolean IS_ROOT = "root".equals(System.getProperty("user.name"));

    boolean isInstalled();

    /** Prepares the folder, and gives the command that makes the server's files in it, if there is one. */
    List<String> install(Path folder) throws IOException;

    List<String> serve(Path folder, int port) throws IOException;

    /** A database that every new server has. */
    String firstDatabase();

    String url(int port, String database);

    default void kill(Process server) {
        server.destroyForcibly();
    }

    static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A program on the PATH, or else in one of these folders. */
    static Optional<Path> program(String name, List<Path> elsewhere) {
        return programs(name, elsewhere).findFirst();
    }

    static Stream<Path> programs(String name, List<Path> elsewhere) {
        Stream<Path> path = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(Path::of);
        return Stream.concat(path, elsewhere.stream())
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable);
    }
}

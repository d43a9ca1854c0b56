package io.starloom.cli.warehouse;

import io.starloom.cli.rest.BearerToken;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** The folder that holds a local warehouse, and the files in it that the command line keeps. */
public record Home(Path folder) {
    public Home {
        folder = folder.toAbsolutePath().normalize();
    }

    /** Makes the home if it is not there. */
    HomeLocks locks() {
        try {
            return new HomeLocks(Files.createDirectories(folder).resolve("server.lock"));
        } catch (IOException e) {
            throw new StarloomException(
                    ErrorCode.UNAVAILABLE,
                    "Cannot use " + folder
                            + " as the home: it must be a folder that you can write to. Give another with --home.",
                    e);
        }
    }

    Path log() {
        return folder.resolve("starloom.log");
    }

    Path settings() {
        return folder.resolve("starloom.properties");
    }

    URI address() throws IOException {
        return URI.create(Files.readString(addressFile()).strip());
    }

    /** Makes the token that this home's commands sign in with, in a file that only its owner can read. */
    String renewSecret() throws IOException {
        String secret = UUID.randomUUID().toString();
        Path draft = Files.writeString(Files.createTempFile(folder, "secret", null), secret);
        Files.move(draft, secretFile(), StandardCopyOption.ATOMIC_MOVE);
        return secret;
    }

    BearerToken token() throws IOException {
        return Files.isReadable(secretFile())
                ? new BearerToken(Files.readString(secretFile()))
                : BearerToken.fromEnvironment();
    }

    void announce(URI address) throws IOException {
        Files.writeString(addressFile(), address + "\n");
    }

    void withdrawAddress() throws IOException {
        Files.deleteIfExists(addressFile());
        Files.deleteIfExists(secretFile());
    }

    /** Tells the load service where a model's files are. A refresh may be reading the list, so it is replaced whole. */
    void listFolders(String model, List<Path> folders) throws IOException {
        Path lists = Files.createDirectories(folder.resolve("folders"));
        Path draft = Files.write(
                lists.resolve("." + model), folders.stream().map(Path::toString).toList());
        Files.move(draft, lists.resolve(model), StandardCopyOption.ATOMIC_MOVE);
    }

    private Path secretFile() {
        return folder.resolve("server.secret");
    }

    private Path addressFile() {
        return folder.resolve("server.address");
    }
}

package io.starloom.examples.classic;

import io.starloom.jdbc.Databases;
import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Sets up an example's classic route: the operational database, the CSV file of the other rows, and their model. */
public final class Classic {
    private Classic() {}

    /** The arguments are the example's folder, the folder of its files, and a folder to write to. */
    public static void main(String... arguments) throws IOException {
        try {
            prepare(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]));
        } catch (StarloomException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static void prepare(Path example, Path data, Path work) throws IOException {
        Map<String, String> settings = new HashMap<>();
        System.getenv()
                .forEach((name, value) ->
                        settings.put(name.toLowerCase(Locale.ROOT).replace('_', '.'), value));
        try (JdbcSession session = new Databases(settings).connect("oltp", OperationalDatabase.DRIVER_OPTIONS);
                Split split = Split.of(example, data, work)) {
            OperationalDatabase database = new OperationalDatabase(session);
            database.migrate(example.resolve("classic"));
            database.fill(split);
            split.writeRest(work.resolve("rest.csv"));
        }
        boolean simulated = Files.isSameFile(data, example.resolve("sample"));
        Files.writeString(
                work.resolve("model.yaml"),
                Overlay.of(example.resolve("model.yaml"), example.resolve("classic/overlay.yaml"))
                        + (simulated ? "notice: Simulated sample\n" : ""));
    }
}

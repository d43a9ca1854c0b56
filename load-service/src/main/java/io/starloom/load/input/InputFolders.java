package io.starloom.load.input;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The folders on this machine in which each model's input files are looked for. No call to the service names one. */
public final class InputFolders {
    private final Path home;
    private final List<String> configured;

    public InputFolders(Path home, List<String> configured) {
        this.home = home;
        this.configured = configured;
    }

    /** Those that the command line has listed in the home, then the configured ones. */
    public List<Path> of(String model) throws IOException {
        Path list = list(model);
        List<String> listed = Files.exists(list) ? Files.readAllLines(list) : List.of();
        List<Path> folders = new ArrayList<>();
        for (String folder : Stream.concat(
                        listed.stream(), configured.stream().map(folder -> folder.replace("{model}", model)))
                .toList()) {
            if (!folder.isBlank() && Files.isDirectory(Path.of(folder))) {
                folders.add(Path.of(folder).toRealPath());
            }
        }
        return folders.stream().distinct().toList();
    }

    Path hashCache(String model) {
        return home.resolve("stamps").resolve(model);
    }

    /** So that a later model of the same name does not inherit these folders. */
    public void remove(String model) {
        try {
            Files.deleteIfExists(list(model));
            Files.deleteIfExists(hashCache(model));
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    private Path list(String model) {
        return home.resolve("folders").resolve(model);
    }

    /** By name, the matches in the first folder that has any. The folders are real paths. */
    public static Map<String, Path> search(List<Path> folders, FilePattern pattern) throws IOException {
        Map<String, Path> matches = new TreeMap<>();
        for (Path folder : folders) {
            if (matches.isEmpty() && !pattern.steps().isEmpty()) {
                collect(folder, "", 0, pattern, matches);
            }
        }
        for (Map.Entry<String, Path> match : matches.entrySet()) {
            Path real = match.getValue().toRealPath();
            if (folders.stream().noneMatch(real::startsWith)) {
                throw new StarloomException(
                        ErrorCode.UNREADABLE_INPUT,
                        match.getKey() + " is a link to a file outside the model's folders."
                                + " Copy the file, or name its own folder with --data.");
            }
            match.setValue(real);
        }
        return matches;
    }

    private static void collect(Path folder, String prefix, int depth, FilePattern pattern, Map<String, Path> matches)
            throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                String step = entry.getFileName().toString();
                if (depth + 1 == pattern.steps().size()) {
                    if (pattern.matches(prefix + step) && Files.isRegularFile(entry)) {
                        matches.put(prefix + step, entry);
                    }
                } else if (pattern.matches(depth, step) && Files.isDirectory(entry)) {
                    collect(entry, prefix + step + "/", depth + 1, pattern, matches);
                }
            }
        }
    }
}

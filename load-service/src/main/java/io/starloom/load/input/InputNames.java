package io.starloom.load.input;

import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Upload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which files a model's inputs match, by their names alone. No file is read. */
public final class InputNames {
    private final Model model;
    private final List<Upload> uploads;
    private final List<Path> folders;
    private final Map<Source, List<InputSelector>> inputs = new LinkedHashMap<>();
    private final Map<FilePattern, Set<String>> inFolders = new HashMap<>();

    public InputNames(Model model, List<Upload> uploads, List<Path> folders) {
        this.model = model;
        this.uploads = uploads;
        this.folders = folders;
        model.sources().forEach(source -> inputs.put(source, InputSelector.ofFiles(source)));
    }

    public Model model() {
        return model;
    }

    public List<Upload> uploads() {
        return uploads;
    }

    /** Those of a source's inputs that read files. */
    public List<InputSelector> inputsOf(Source source) {
        return inputs.getOrDefault(source, List.of());
    }

    /** The sources that read a file of this name. */
    public List<Source> sourcesOf(String name) {
        return inputs.entrySet().stream()
                .filter(source -> source.getValue().stream()
                        .anyMatch(input -> input.pattern().matches(name)))
                .map(Map.Entry::getKey)
                .toList();
    }

    public List<String> unmatchedUploads() {
        return uploads.stream()
                .map(Upload::getName)
                .filter(name -> sourcesOf(name).isEmpty())
                .toList();
    }

    /** Whether the pattern matches any file but this upload. */
    public boolean matchesOtherThan(FilePattern pattern, String upload) {
        return !inFolders(pattern).isEmpty()
                || uploads.stream()
                        .map(Upload::getName)
                        .anyMatch(name -> !name.equals(upload) && pattern.matches(name));
    }

    /** A folder that cannot be searched has no matches here. A run says what is wrong with it. */
    public Set<String> inFolders(FilePattern pattern) {
        return inFolders.computeIfAbsent(pattern, absent -> {
            try {
                return InputFolders.search(folders, pattern).keySet();
            } catch (IOException | StarloomException unreadable) {
                return Set.of();
            }
        });
    }
}

package io.starloom.cli.draft;

import static java.util.Objects.requireNonNull;

import io.starloom.cli.output.Terminal;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.cli.rest.Api;
import io.starloom.cli.rest.RequestBody;
import io.starloom.gateway.profile.Draft;
import io.starloom.gateway.profile.DraftRequest;
import io.starloom.gateway.profile.StoredFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has a warehouse draft a model from the data that a command names. */
record DraftClient(Api api, Terminal terminal, DataOptions data) {

    /** The deepest folder that holds all the files, or the working directory if there are none. */
    static Path commonFolder(List<Path> files) {
        Path folder = files.isEmpty()
                ? Path.of("").toAbsolutePath()
                : requireNonNull(files.get(0).getParent());
        for (Path file : files) {
            while (!file.startsWith(folder)) {
                folder = requireNonNull(folder.getParent());
            }
        }
        return folder;
    }

    /** The model names its files by their paths under the folder. */
    Draft draft(@Nullable String name, Path folder) {
        terminal.progress("Drafting a model.");
        Draft draft = data.databaseRoute("/draft")
                .map(route ->
                        api.post(route + (name == null ? "" : "&model=" + Api.encode(name)), Map.of(), Draft.class))
                .orElseGet(() -> api.post("/draft", new DraftRequest(upload(folder), name, data.words()), Draft.class));
        draft.doubts().forEach(doubt -> terminal.progress("Check: " + TerminalEscaper.cell(doubt)));
        return draft;
    }

    private List<StoredFile> upload(Path folder) {
        return data.files().stream()
                .map(file -> {
                    String name = folder.relativize(file)
                            .toString()
                            .replace(file.getFileSystem().getSeparator(), "/");
                    return api.call(
                            "POST", "/draft/files?name=" + Api.encode(name), RequestBody.file(file), StoredFile.class);
                })
                .toList();
    }
}

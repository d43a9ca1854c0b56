package io.starloom.cli.warehouse;

import io.starloom.cli.output.Terminal;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.cli.rest.Api;
import io.starloom.cli.rest.RequestBody;
import io.starloom.gateway.load.UploadedFile;
import io.starloom.load.input.FilePattern;
import io.starloom.load.input.InputFolders;
import io.starloom.load.input.InputSelector;
import io.starloom.model.Fingerprint;
import io.starloom.model.Model;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A server that cannot see this machine's files, and is sent them. */
public record RemoteWarehouse(Api api, Terminal terminal) implements WarehouseConnection {

    @Override
    public Closeable reserve(String model) {
        return () -> {};
    }

    @Override
    public void supply(Model model, List<Path> folders) throws IOException {
        Map<String, String> held = api.list(Api.model(model.name(), "files"), UploadedFile[].class).stream()
                .collect(Collectors.toMap(UploadedFile::name, UploadedFile::hash));
        Map<String, Path> wanted = new TreeMap<>();
        Set<String> replaced = new TreeSet<>();
        for (FilePattern pattern : patterns(model)) {
            Map<String, Path> matches = InputFolders.search(folders, pattern);
            wanted.putAll(matches);
            if (!matches.isEmpty()) {
                held.keySet().stream().filter(pattern::matches).forEach(replaced::add);
            }
        }
        for (Map.Entry<String, Path> file : wanted.entrySet()) {
            if (!Fingerprint.of(file.getValue()).equals(held.get(file.getKey()))) {
                terminal.progress("  upload " + TerminalEscaper.cell(file.getKey()));
                api.call(
                        "PUT",
                        Api.model(model.name(), "files", file.getKey()),
                        RequestBody.file(file.getValue()),
                        UploadedFile.class);
            }
        }
        replaced.removeAll(wanted.keySet());
        for (String name : replaced) {
            terminal.progress("  remove " + TerminalEscaper.cell(name) + ", which is no longer here");
            api.delete(Api.model(model.name(), "files", name));
        }
    }

    private static List<FilePattern> patterns(Model model) {
        return model.sources().stream()
                .flatMap(source -> InputSelector.ofFiles(source).stream())
                .map(InputSelector::pattern)
                .toList();
    }

    @Override
    public void close() {}
}

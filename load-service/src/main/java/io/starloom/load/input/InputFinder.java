package io.starloom.load.input;

import static java.util.stream.Collectors.joining;

import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.model.Fingerprint;
import io.starloom.model.Input.FileInput;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Upload;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds one run's files among a model's uploads and folders, and sees that the store has them. */
public final class InputFinder {
    private static final int LISTED = 10;

    private final FileStore store;
    private final List<Upload> uploads;
    private final List<Path> folders;
    private final FileHashCache hashCache;
    private final RunLog log;

    public InputFinder(String model, List<Upload> uploads, InputFolders folders, FileStore store, RunLog log)
            throws IOException {
        this.store = store;
        this.uploads = uploads;
        this.folders = folders.of(model);
        this.hashCache = new FileHashCache(folders.hashCache(model), Clock.systemUTC());
        this.log = log;
    }

    /** What each input matches. Excluded files are named but not kept, as the run will pass over them. */
    public List<MatchedInput> find(Source source, Predicate<FileRef> excluded) throws IOException {
        List<MatchedInput> found = new ArrayList<>();
        Set<List<String>> taken = new HashSet<>();
        for (InputSelector selector : InputSelector.of(source)) {
            if (!(selector.input() instanceof FileInput input)) {
                found.add(new MatchedInput(selector, List.of()));
                continue;
            }
            List<Load> files = matches(selector, excluded).entrySet().stream()
                    .map(match -> Load.newBuilder()
                            .setName(match.getKey())
                            .setFile(match.getValue())
                            .build())
                    .map(selector::applyTo)
                    .toList();
            if (files.isEmpty() && !source.incremental() && input.required()) {
                throw missing(source, selector);
            }
            found.add(new MatchedInput(
                    selector,
                    files.stream()
                            .filter(file -> taken.add(List.of(file.getName(), file.getPart())))
                            .toList()));
        }
        return found;
    }

    /** Lets the next run leave the files alone that have not changed by then. */
    public void remember() throws IOException {
        hashCache.save();
    }

    private Map<String, FileRef> matches(InputSelector selector, Predicate<FileRef> excluded) throws IOException {
        Map<String, FileRef> matches = new TreeMap<>();
        for (Upload upload : uploads) {
            if (selector.pattern().matches(upload.getName())) {
                store.claim(upload.getFile());
                matches.put(upload.getName(), upload.getFile());
            }
        }
        try {
            for (Map.Entry<String, Path> match :
                    InputFolders.search(folders, selector.pattern()).entrySet()) {
                log.working(match.getKey(), 0, 0);
                if (matches.containsKey(match.getKey())) {
                    log.note("The uploaded " + match.getKey() + " is used in place of the one in the folder.");
                } else {
                    matches.put(match.getKey(), keep(match.getValue(), excluded));
                }
            }
        } catch (AccessDeniedException e) {
            throw new StarloomException(ErrorCode.UNREADABLE_INPUT, "Starloom may not read " + e.getFile() + ".", e);
        } catch (NoSuchFileException e) {
            throw new StarloomException(
                    ErrorCode.MISSING_FILE, e.getFile() + " was removed while the run read it. Run again.", e);
        }
        return matches;
    }

    private FileRef keep(Path path, Predicate<FileRef> excluded) throws IOException {
        // A file of its old size has likely only been touched, and hashing it where it is spares a copy.
        FileRef file = hashCache.identify(path, sameSize -> sameSize ? hash(path) : copy(path));
        return excluded.test(file) || store.claim(file) ? file : copy(path);
    }

    private static FileRef hash(Path path) throws IOException {
        return FileRef.newBuilder()
                .setSize(Files.size(path))
                .setHash(Fingerprint.of(path))
                .build();
    }

    private FileRef copy(Path path) throws IOException {
        try (Scratch scratch = store.newScratch()) {
            // Through a stream, so that the copy does not inherit the file's permissions.
            try (OutputStream copy = Files.newOutputStream(scratch.resolve("input"))) {
                Files.copy(path, copy);
            }
            return store.adopt(scratch.resolve("input"));
        }
    }

    private StarloomException missing(Source source, InputSelector selector) {
        List<String> places =
                new ArrayList<>(folders.stream().map(folder -> "in " + folder).toList());
        if (!uploads.isEmpty() || places.isEmpty()) {
            String names = uploads.stream().map(Upload::getName).limit(LISTED).collect(joining(", "));
            places.add("among the uploads (" + (uploads.isEmpty() ? "there are none" : names)
                    + (uploads.size() > LISTED ? ", and more)" : ")"));
        }
        return new StarloomException(
                ErrorCode.MISSING_FILE,
                "The source \"%s\" needs %s, and no such file is %s. Add the file, or set required: false on the input."
                        .formatted(source.name(), selector.input().name(), String.join(" or ", places)));
    }
}

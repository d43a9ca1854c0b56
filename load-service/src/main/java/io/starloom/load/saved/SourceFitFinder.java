package io.starloom.load.saved;

import io.starloom.load.input.FilePattern;
import io.starloom.load.input.InputNames;
import io.starloom.load.input.InputSelector;
import io.starloom.load.run.WorkerServices;
import io.starloom.model.Input;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.load.SourceFit;
import io.starloom.rpc.load.Upload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the sources that an upload could belong to, by reading it as each of them would. */
record SourceFitFinder(String yaml, InputNames names, WorkerServices workers) {
    private record Candidate(SourceFit fit, int columns, int likeness) {}

    /** A source that uses more of the file's columns comes first, then one whose pattern is more like its name. */
    List<SourceFit> find(Upload upload) {
        List<Candidate> candidates = new ArrayList<>();
        for (Source source : names.model().sources()) {
            if (!names.sourcesOf(upload.getName()).contains(source)) {
                fit(source, upload).ifPresent(candidates::add);
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparing(Candidate::columns)
                        .thenComparing(Candidate::likeness)
                        .reversed())
                .map(Candidate::fit)
                .toList();
    }

    private Optional<Candidate> fit(Source source, Upload upload) {
        String name = upload.getName();
        List<Input> inputs = names.inputsOf(source).stream()
                .map(InputSelector::input)
                .sorted(Comparator.comparing(input -> -likeness(input, name)))
                .toList();
        Set<Object> tried = new HashSet<>();
        for (Input input : inputs) {
            int index = source.inputs().indexOf(input);
            Optional<Batch> batch = tried.add(input.options()) ? read(source, index, upload) : Optional.empty();
            if (batch.isPresent()) {
                SourceFit.Builder fit = SourceFit.newBuilder()
                        .setSource(source.name())
                        .setIncremental(source.incremental())
                        .setInput(index)
                        .setPattern(input.name());
                widen(fit, name);
                return Optional.of(new Candidate(fit.build(), batch.get().getColumnsCount(), likeness(input, name)));
            }
        }
        return Optional.empty();
    }

    private Optional<Batch> read(Source source, int input, Upload upload) {
        try {
            return Optional.of(workers.read(ReadFileRequest.newBuilder()
                    .setModelYaml(yaml)
                    .setSource(source.name())
                    .setInput(input)
                    .setName(upload.getName())
                    .setFile(upload.getFile())
                    .build()));
        } catch (StarloomException e) {
            if (e.code().kind() != ErrorCode.Kind.INVALID) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** The only files that a wider pattern may bring in are uploads that nothing reads. */
    private void widen(SourceFit.Builder fit, String name) {
        String widened = FilePattern.covering(fit.getPattern(), name);
        FilePattern own = FilePattern.of(fit.getPattern());
        FilePattern wider = FilePattern.of(widened);
        List<String> gained = names.uploads().stream()
                .map(Upload::getName)
                .filter(other -> wider.matches(other) && !own.matches(other) && !other.equals(name))
                .toList();
        // Another input's files may be gone for now. Its next ones, and its kept ones, would get this input's options.
        boolean takesAnotherInput = names.model().sources().stream()
                .flatMap(source -> names.inputsOf(source).stream())
                .map(input -> input.input().name())
                .anyMatch(pattern -> wider.matches(pattern) && !own.matches(pattern));
        if (wider.matches(name)
                && !takesAnotherInput
                && wider.steps().size() == own.steps().size()
                && names.inFolders(wider).equals(names.inFolders(own))
                && names.unmatchedUploads().containsAll(gained)) {
            fit.setWiderPattern(widened).addAllAlsoMatched(gained);
        }
    }

    private static int likeness(Input input, String name) {
        return FilePattern.covering(input.name(), name).length();
    }
}

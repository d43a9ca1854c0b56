package io.starloom.load.input;

import io.starloom.model.Fingerprint;
import io.starloom.model.Input;
import io.starloom.model.Input.DatabaseInput;
import io.starloom.model.Source;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.wire.InputOptionsMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One of a source's inputs, as a choice of loads: the files that it matches, or its pulls from a database. */
public final class InputSelector {
    private final Input input;

    private final FilePattern pattern;
    private final String part;

    private InputSelector(Input input, String part) {
        this.input = input;

        this.pattern = FilePattern.of(input.name());
        this.part = part;
    }

    /** One for each input, in the model's order. */
    public static List<InputSelector> of(Source source) {
        List<InputSelector> selectors = new ArrayList<>();
        Map<List<String>, Integer> uses = new HashMap<>();
        for (Input input : source.inputs()) {
            String part = input instanceof DatabaseInput database
                    ? database.query()
                            .map(query -> Fingerprint.of(query.strip()))
                            .orElse("")
                    : input.options().sheet().orElse("");
            int use = uses.merge(List.of(input.name(), part), 1, Integer::sum);
            selectors.add(new InputSelector(input, use == 1 ? part : part + "/" + use));
        }
        return selectors;
    }

    /** Those of the inputs that read files. */
    public static List<InputSelector> ofFiles(Source source) {
        return of(source).stream()
                .filter(selector -> selector.input instanceof Input.FileInput)
                .toList();
    }

    public Input input() {
        return input;
    }

    /**
     * A file that several inputs match is read once for each part, by the first of them. Inputs have different parts
     * where they name different sheets or queries, or repeat a pattern on purpose.
     */
    public String part() {
        return part;
    }

    public boolean matches(Load load) {
        return input instanceof DatabaseInput
                ? load.hasPull()
                        && load.getName().equals(input.name())
                        && load.getPart().equals(part)
                : !load.hasPull() && pattern.matches(load.getName());
    }

    public FilePattern pattern() {
        return pattern;
    }

    /** The load with this input's options, and the batch that it had. */
    public Load applyTo(Load load) {
        return load.toBuilder()
                .setPart(part)
                .setOptions(InputOptionsMapper.toMessage(input.options()))
                .build();
    }
}

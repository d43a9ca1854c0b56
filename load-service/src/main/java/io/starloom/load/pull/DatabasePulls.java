package io.starloom.load.pull;

import io.starloom.load.input.InputSelector;
import io.starloom.load.input.MatchedInput;
import io.starloom.load.input.RunLog;
import io.starloom.model.Input.DatabaseInput;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.rpc.database.PullRequest;
import io.starloom.rpc.database.PullResponse;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Brings a run the rows of its database inputs. It asks for all in one call, so that they are of one snapshot. */
public record DatabasePulls(Function<PullRequest, PullResponse> extract, RunLog log) {

    /**
     * The same inputs, where each database input has its pull.
     *
     * @param inputs for each source, in the model's order
     * @param manifest the model's text, and its ledgers in that order
     */
    public List<List<MatchedInput>> addTo(List<List<MatchedInput>> inputs, Model model, Manifest manifest) {
        PullRequest request = request(model, manifest);
        if (request.getInputsCount() == 0) {
            return inputs;
        }
        log.working("databases", 0, 0);
        Iterator<PullResponse.Result> results =
                extract.apply(request).getResultsList().iterator();
        return inputs.stream()
                .map(source -> source.stream()
                        .map(input -> input.selector().input() instanceof DatabaseInput
                                ? found(input.selector(), results.next())
                                : input)
                        .toList())
                .toList();
    }

    private static PullRequest request(Model model, Manifest manifest) {
        PullRequest.Builder request = PullRequest.newBuilder().setModelYaml(manifest.getModelYaml());
        for (int place = 0; place < model.sources().size(); place++) {
            Source source = model.sources().get(place);
            EarlierPulls earlier = new EarlierPulls(source, manifest.getSources(place));
            for (int index = 0; index < source.inputs().size(); index++) {
                if (source.inputs().get(index) instanceof DatabaseInput) {
                    request.addInputsBuilder()
                            .setSource(source.name())
                            .setIndex(index)
                            .addAllEarlier(earlier.of(index));
                }
            }
        }
        return request.build();
    }

    private MatchedInput found(InputSelector selector, PullResponse.Result result) {
        String name = selector.input().name();
        result.getNotesList().forEach(note -> log.note(name + ": " + note + "."));
        Load load = Load.newBuilder()
                .setName(name)
                .setFile(result.getRows().getFile())
                .setPull(result.getRows().getPull())
                .build();
        return new MatchedInput(selector, result.hasRows() ? List.of(selector.applyTo(load)) : List.of());
    }
}

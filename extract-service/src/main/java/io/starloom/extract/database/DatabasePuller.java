package io.starloom.extract.database;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.jdbc.Databases;
import io.starloom.model.Input.DatabaseInput;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.database.PullRequest;
import io.starloom.rpc.database.PullResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * RepeatedPulls a run's database inputs, one connection after another.
 *
 * @param memory DuckDB's; what needs more spills to disk
 */
record DatabasePuller(Databases databases, FileExchange files, String memory) {
    private record Wanted(int place, Source source, DatabaseInput input, PullRequest.Input request) {}

    /** @param onCancel takes the actions that stop the work */
    PullResponse pull(PullRequest request, Consumer<Runnable> onCancel) {
        Model model = Model.parse(request.getModelYaml());
        Map<String, List<Wanted>> byConnection = IntStream.range(0, request.getInputsCount())
                .mapToObj(place -> wanted(model, place, request.getInputs(place)))
                .collect(Collectors.groupingBy(wanted -> wanted.input().database(), TreeMap::new, Collectors.toList()));
        Map<Integer, PullResponse.Result> results = new TreeMap<>();
        try (Scratch scratch = files.local().newScratch();
                Duck duck = Duck.open(
                        memory, scratch.folder(), List.of(files.local().folder()))) {
            onCancel.accept(duck::cancel);
            byConnection.forEach((connection, inputs) -> {
                try (DatabaseSnapshot snapshot = DatabaseSnapshot.of(databases.connect(connection))) {
                    onCancel.accept(snapshot::cancel);
                    inputs.forEach(wanted -> results.put(wanted.place(), pull(wanted, snapshot, duck, scratch)));
                }
            });
        }
        return PullResponse.newBuilder().addAllResults(results.values()).build();
    }

    private static Wanted wanted(Model model, int place, PullRequest.Input request) {
        Source source = Names.require(ErrorCode.INVALID_REQUEST, "source", request.getSource(), model.sources());
        int index = request.getIndex();
        if (index >= 0 && index < source.inputs().size() && source.inputs().get(index) instanceof DatabaseInput input) {
            return new Wanted(place, source, input, request);
        }
        throw new StarloomException(
                ErrorCode.INVALID_REQUEST, "The source \"" + source.name() + "\" has no database input " + index + ".");
    }

    private PullResponse.Result pull(Wanted wanted, DatabaseSnapshot snapshot, Duck duck, Scratch scratch) {
        try {
            return new InputPull(
                            wanted.source(),
                            wanted.input(),
                            snapshot,
                            wanted.request().getEarlierList(),
                            files)
                    .run(duck, scratch);
        } catch (StarloomException e) {
            String what = wanted.input().table().map(table -> "table " + table).orElse("query");
            throw new StarloomException(
                    e.code(),
                    "The source \"%s\" cannot read its %s. %s"
                            .formatted(wanted.source().name(), what, e.getMessage()),
                    e);
        }
    }
}

package io.starloom.load.run;

import static java.util.stream.Collectors.toSet;

import io.starloom.load.input.RunLog;
import io.starloom.load.ledger.Ledgers;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.model.reading.UsedColumn;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.BatchColumn;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.wire.InputOptionsMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives loads their batches. A file is read only where no batch was made of it in the same way. */
final class BatchReader {
    private final Model model;
    private final String yaml;
    private final WorkerServices workers;
    private final RunLog log;
    private final Map<BatchKey, Batch> made = new HashMap<>();
    private final Map<List<Object>, ReadSpec> readings = new HashMap<>();
    private int filesRead;

    BatchReader(Model model, String yaml, Manifest previous, WorkerServices workers, RunLog log) {
        this.model = model;
        this.yaml = yaml;
        this.workers = workers;
        this.log = log;
        Ledgers.all(previous).stream()
                .flatMap(ledger -> Ledgers.loads(ledger).stream())
                .forEach(load -> made.put(new BatchKey(load), load.getBatch()));
    }

    /** For one of this run's inputs, which must have every column that is not optional. */
    Load input(Source source, Load load) {
        Load planned =
                load.toBuilder().setReading(reading(source, load).fingerprint()).build();
        Batch known = made.get(new BatchKey(planned));
        return known != null && lacking(source, planned, known).isEmpty()
                ? planned.toBuilder().setBatch(known).build()
                : read(source, planned, RunFile.Outcome.READ);
    }

    /** For a kept file, whose batch may be that of an earlier model. A column that it lacks is NULL. */
    Load kept(Source source, Load load) {
        Load planned =
                load.toBuilder().setReading(reading(source, load).fingerprint()).build();
        Batch known = made.get(new BatchKey(planned));
        if (known != null) {
            return planned.toBuilder().setBatch(known).build();
        }
        try {
            return read(source, planned, RunFile.Outcome.READ_AGAIN);
        } catch (StarloomException e) {
            if (e.code().kind() != ErrorCode.Kind.INVALID) {
                throw e;
            }
            throw new StarloomException(
                    e.code(),
                    e.getMessage() + "\nAn earlier run loaded this file, and the changed model has to read it again."
                            + " Give it an input with options that suit it, or forget it.",
                    e);
        }
    }

    /** What today's reader makes of a load's file. Where that has the same rows, it is the load's own batch. */
    Batch reread(Source source, Load load) {
        return workers.read(request(source, load)
                .setLenient(true)
                .setEarlier(load.getBatch())
                .build());
    }

    private Load read(Source source, Load load, RunFile.Outcome outcome) {
        Batch batch = workers.read(request(source, load)
                .setLenient(outcome == RunFile.Outcome.READ_AGAIN)
                .build());
        Load done = load.toBuilder().setBatch(batch).build();
        made.put(new BatchKey(done), batch);
        log.file(source.name(), done, outcome, notes(source, done));
        return done;
    }

    private ReadFileRequest.Builder request(Source source, Load load) {
        log.working(load.getName(), filesRead++, 0);
        ReadFileRequest.Builder request = ReadFileRequest.newBuilder()
                .setModelYaml(yaml)
                .setSource(source.name())
                .setName(load.getName())
                .setFile(load.getFile())
                .setOptions(load.getOptions());
        if (load.hasContinues()) {
            request.setContinues(load.getContinues());
        }
        IntStream.range(0, source.inputs().size())
                .filter(index -> InputOptionsMapper.toMessage(
                                source.inputs().get(index).options())
                        .equals(load.getOptions()))
                .findFirst()
                .ifPresent(request::setInput);
        return request;
    }

    private List<String> notes(Source source, Load load) {
        List<String> notes = new ArrayList<>(load.getBatch().getNotesList());
        if (load.hasContinues()) {
            notes.add("only the rows that were added at its end");
        }
        lacking(source, load, load.getBatch())
                .forEach(column -> notes.add("no column " + column + ", so that is NULL"));
        return notes;
    }

    private List<String> lacking(Source source, Load load, Batch batch) {
        Set<String> present =
                batch.getColumnsList().stream().map(BatchColumn::getKey).collect(toSet());
        return reading(source, load).columns().stream()
                .filter(column -> batch.getRows() > 0 && !column.optional() && !present.contains(column.key()))
                .map(UsedColumn::name)
                .toList();
    }

    private ReadSpec reading(Source source, Load load) {
        return readings.computeIfAbsent(
                List.of(source.name(), load.getOptions()),
                absent -> ReadSpec.of(model, source, InputOptionsMapper.from(load.getOptions())));
    }
}

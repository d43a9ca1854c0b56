package io.starloom.load;

import io.grpc.stub.StreamObserver;
import io.starloom.model.Model;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.model.reading.UsedColumn;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.ExtractGrpc;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.wire.Calls;
import io.starloom.rpc.wire.InputOptionsMapper;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads comma-separated text. Its batches are text too: the reading's fingerprint, then the rows. */
final class FakeExtract extends ExtractGrpc.ExtractImplBase {
    final List<ReadFileRequest> requests = new CopyOnWriteArrayList<>();
    private final TextFiles texts;

    volatile int version = ReadSpec.READER_VERSION;

    /** What it makes of a file's lines. It may throw. */
    volatile UnaryOperator<String> eachLine = line -> line;

    FakeExtract(TextFiles texts) {
        this.texts = texts;
    }

    @Override
    public void readFile(ReadFileRequest request, StreamObserver<Batch> caller) {
        requests.add(request);
        Calls.answer(caller, () -> read(request));
    }

    private Batch read(ReadFileRequest request) {
        List<String> lines =
                texts.lines(request.getFile()).stream().map(eachLine).toList();
        List<String> start = request.hasContinues() ? texts.lines(request.getContinues()) : lines.subList(0, 1);
        if (Collections.indexOfSubList(lines, start) != 0) {
            throw new StarloomException(ErrorCode.FILE_CHANGED, "It did more than grow.");
        }
        Model model = Model.parse(request.getModelYaml());
        ReadSpec reading =
                ReadSpec.of(model, model.source(request.getSource()), InputOptionsMapper.from(request.getOptions()));
        Batch.Builder batch = Batch.newBuilder()
                .setReaderVersion(version)
                .setRows(lines.size() - start.size())
                .addNotes("separator ,");
        for (UsedColumn column : reading.columns()) {
            if (Stream.of(lines.get(0).split(",", -1))
                    .anyMatch(header ->
                            column.name().equals(reading.options().rename().getOrDefault(header, header)))) {
                batch.addColumnsBuilder().setKey(column.key());
            } else if (!request.getLenient()) {
                throw new StarloomException(ErrorCode.MISSING_COLUMN, request.getName() + " lacks " + column.name());
            }
        }
        String rows = String.join("\n", lines.subList(start.size(), lines.size()));
        return batch.setFile(texts.put(reading.fingerprint() + "\n" + rows)).build();
    }
}

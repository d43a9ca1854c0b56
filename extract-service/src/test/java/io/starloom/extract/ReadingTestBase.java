package io.starloom.extract;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.extract.batch.BatchExtractor;
import io.starloom.extract.file.TypedTable;
import io.starloom.extract.workspace.ReadLimits;
import io.starloom.extract.workspace.Workspace;
import io.starloom.extract.workspace.WorkspaceFactory;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.SharedFolder;
import io.starloom.model.ReadOptions;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.reading.UsedColumn.Use;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.extract.Batch;
import io.starloom.rpc.extract.BatchColumn;
import io.starloom.rpc.extract.ReadFileRequest;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of reading share: a store in a temporary folder, and a short way to ask for a batch. */
public abstract class ReadingTestBase {
    protected static final ReadLimits LIMITS = new ReadLimits("256MB", 4_000_000, 100, 10_000);

    @TempDir
    protected Path home;

    protected FileExchange files;
    protected WorkspaceFactory workspaces;

    /** The request's options, for a test to change before it reads. */
    protected final Options options = new Options();

    protected List<String> nulls = List.of();
    protected ZoneId zone = ZoneOffset.UTC;
    protected final ReadFileRequest.Builder request =
            ReadFileRequest.newBuilder().setName("orders.csv");

    /** An input's options, each null until it is set. */
    public static final class Options {
        public Map<String, String> rename = Map.of();
        public String encoding;
        public String delimiter;
        public Integer headerRow;
        public String sheet;
        public String dateFormat;
        public String decimal;
        public boolean keepTotalRow;

        public ReadOptions build() {
            return new ReadOptions(
                    rename,
                    Optional.ofNullable(encoding),
                    Optional.ofNullable(delimiter),
                    Optional.ofNullable(headerRow),
                    Optional.ofNullable(sheet),
                    Optional.ofNullable(dateFormat),
                    Optional.ofNullable(decimal),
                    keepTotalRow);
        }
    }

    /** A batch and the columns of its file, as text. */
    public record Result(Batch batch, Map<String, List<String>> stored) {
        public BatchColumn column(String key) {
            return batch.getColumnsList().stream()
                    .filter(column -> column.getKey().equals(key))
                    .findFirst()
                    .orElseThrow();
        }

        public String type(String key) {
            return column(key).getType();
        }

        /** A column's values, or its texts if it is text. */
        public List<String> values(String key) {
            return stored.get((type(key).equals("text") ? "text_" : "value_") + key);
        }

        public List<Long> lines() {
            return batch.getFirstLine() > 0
                    ? LongStream.range(0, batch.getRows())
                            .map(row -> batch.getFirstLine() + row)
                            .boxed()
                            .toList()
                    : stored.get("_line").stream().map(Long::valueOf).toList();
        }

        public List<String> notes() {
            return batch.getNotesList();
        }
    }

    @BeforeEach
    void openStore() {
        files = new SharedFolder(new FileStore(home));
        workspaces = new WorkspaceFactory(files.local(), LIMITS);
    }

    protected static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    protected byte[] parquet(String query) throws IOException {
        try (Workspace workspace = workspaces.open(List.of())) {
            Path file = workspace.newFile();
            workspace.duck().execute("COPY (" + query + ") TO " + literal(file) + " (FORMAT parquet)");
            return Files.readAllBytes(file);
        }
    }

    protected FileRef keep(byte[] content) {
        try {
            return files.publish(Files.write(Files.createTempFile(home, "input", ""), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected Result read(String text, String... columns) {
        return read(utf8(text), columns);
    }

    /** Each column is a name, or a name and after a colon "number", "time", "optional" or a declared type. */
    protected Result read(byte[] content, String... columns) {
        ReadSpec reading = new ReadSpec(
                options.build(),
                nulls,
                zone,
                Stream.of(columns).map(ReadingTestBase::used).toList());
        return open(new BatchExtractor(files, workspaces)
                .read(request.setFile(keep(content)).build(), reading));
    }

    /** The values of a file's one column. */
    protected List<String> values(String use, String... cells) {
        return column(use, cells).values("x");
    }

    protected Result column(String use, String... cells) {
        String rows = Stream.of(cells).map(cell -> "a,\"" + cell + "\"\n").collect(joining());
        return read("name,x\n" + rows, use.isEmpty() ? "x" : "x:" + use);
    }

    /** Reads all of a file's columns, with no model to say what to look for. */
    protected TypedTable readAll(byte[] content) {
        Path file = files.fetch(keep(content));
        try (Workspace workspace = workspaces.open(List.of(file))) {
            return TypedTable.read(workspace, file, "orders.csv", options.build(), nulls);
        }
    }

    protected static AbstractThrowableAssert<?, ?> assertRefused(ErrorCode code, ThrowingCallable reading) {
        return assertThatThrownBy(reading)
                .isInstanceOfSatisfying(
                        StarloomException.class,
                        error -> assertThat(error.code()).as(error.getMessage()).isEqualTo(code))
                .hasMessageStartingWith("orders.csv ");
    }

    /** Reads a batch's file, and holds it to the layout that its description promises. */
    protected Result open(Batch batch) {
        Path file = files.fetch(batch.getFile());
        Map<String, List<String>> stored = new LinkedHashMap<>();
        Map<String, String> types = new LinkedHashMap<>();
        try (Workspace workspace = workspaces.open(List.of(file))) {
            String rows = Sql.parquet(List.of(file));
            workspace.duck().list("DESCRIBE FROM " + rows, row -> types.put(row.getString(1), row.getString(2)));
            String order = batch.getFirstLine() > 0 ? "" : " ORDER BY _line";
            for (String name : types.keySet()) {
                stored.put(
                        name,
                        workspace
                                .duck()
                                .list(
                                        "SELECT CAST(" + identifier(name) + " AS VARCHAR) FROM " + rows + order,
                                        row -> row.getString(1)));
            }
        }
        Result result = new Result(batch, stored);
        assertThat(types).isEqualTo(promised(batch));
        assertThat(result.lines()).hasSize((int) batch.getRows()).doesNotHaveDuplicates();
        return result;
    }

    private static Map<String, String> promised(Batch batch) {
        Map<String, String> types = new HashMap<>();
        if (batch.getFirstLine() == 0) {
            types.put("_line", "BIGINT");
        }
        if (batch.getProblems() > 0) {
            types.put("_problem", "VARCHAR");
        }
        if (batch.getTotalRows() > 0) {
            types.put("_total", "BOOLEAN");
        }
        for (BatchColumn column : batch.getColumnsList()) {
            if (column.getHasText()) {
                types.put("text_" + column.getKey(), "VARCHAR");
            }
            if (!column.getType().isEmpty() && !column.getType().equals("text")) {
                types.put("value_" + column.getKey(), Sql.type(Type.parse(column.getType())));
            }
            if (column.getHasInstant()) {
                types.put("instant_" + column.getKey(), "TIMESTAMP");
            }
        }
        return types;
    }

    private static UsedColumn used(String column) {
        String[] parts = column.split(":", 2);
        String kind = parts.length == 1 ? "" : parts[1];
        return switch (kind) {
            case "", "optional" -> new UsedColumn(parts[0], Optional.empty(), Use.ANY, !kind.isEmpty());
            case "number" -> new UsedColumn(parts[0], Optional.empty(), Use.NUMBER, false);
            case "time" -> new UsedColumn(parts[0], Optional.empty(), Use.TIME, false);
            default -> new UsedColumn(parts[0], Optional.of(Type.parse(kind)), Use.ANY, false);
        };
    }
}

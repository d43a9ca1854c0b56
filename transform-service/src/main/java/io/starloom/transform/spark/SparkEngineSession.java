package io.starloom.transform.spark;

import io.starloom.filestore.Scratch;
import io.starloom.model.error.StarloomException;
import io.starloom.transform.engine.Engine;
import io.starloom.transform.plan.ResultRow;
import io.starloom.transform.plan.Step;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** One plan on Spark. Files go to it and come back through a folder that its executors reach too. */
final class SparkEngineSession implements Engine.Session {
    private final SparkDriverProcess driver;
    private final Scratch shared;
    private final Scratch scratch;
    private final Runnable release;
    private boolean begun;
    private volatile boolean closed;

    SparkEngineSession(SparkDriverProcess driver, Scratch shared, Scratch scratch, Runnable release) {
        this.driver = driver;
        this.shared = shared;
        this.scratch = scratch;
        this.release = release;
    }

    @Override
    public void open(String name, List<Path> files) {
        Stream<String> paths =
                files.stream().map(file -> share(file).toAbsolutePath().toString());
        send(Stream.concat(Stream.of("open", name, Step.FILE), paths).toArray(String[]::new));
    }

    @Override
    public void openNumbered(String name, Path file) {
        send("number", name, Step.ROW, share(file).toAbsolutePath().toString());
    }

    @Override
    public void view(String name, String sql) {
        send("view", name, sql);
    }

    @Override
    public void materialize(String name, String sql) {
        send("keep", name, sql, newFolder().toString());
    }

    @Override
    public List<ResultRow> ask(String sql) {
        return send("ask", sql);
    }

    @Override
    public List<Engine.Written> write(String sql, boolean split) {
        List<Engine.Written> written = new ArrayList<>();
        for (ResultRow file : send("write", sql, newFolder().toString(), String.valueOf(split))) {
            Path own = scratch.resolve(UUID.randomUUID().toString());
            try {
                written.add(new Engine.Written(Files.move(Path.of(file.text("file")), own), file.number("rows")));
            } catch (IOException e) {
                throw StarloomException.of(e);
            }
        }
        return written;
    }

    @Override
    public void cancel() {
        if (!closed) {
            driver.cancel();
        }
    }

    @Override
    public void close() {
        closed = true;
        release.run();
        shared.close();
    }

    private List<ResultRow> send(String... command) {
        if (!begun) {
            begun = true;
            driver.send("begin");
        }
        return driver.send(command);
    }

    private Path share(Path file) {
        Path copy = shared.resolve(file.getFileName().toString());
        try {
            if (!Files.exists(copy)) {
                try {
                    Files.createLink(copy, file);
                } catch (FileSystemException otherDisk) {
                    Files.copy(file, copy);
                }
            }
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
        return copy;
    }

    private Path newFolder() {
        return shared.resolve(UUID.randomUUID().toString()).toAbsolutePath();
    }
}

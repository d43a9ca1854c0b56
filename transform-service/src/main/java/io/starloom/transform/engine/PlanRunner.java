package io.starloom.transform.engine;

import static io.starloom.model.sql.Sql.identifier;

import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.rpc.release.TableFile;
import io.starloom.rpc.wire.Calls;
import io.starloom.transform.plan.ResultRow;
import io.starloom.transform.plan.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Performs a plan's steps in an engine's session, and keeps track of which files make each table. */
public final class PlanRunner {
    private static final System.Logger LOG = System.getLogger(PlanRunner.class.getName());

    private final Engine.Session session;
    private final FileExchange files;
    private final Map<String, List<TableFile>> taken = new HashMap<>();

    private PlanRunner(Engine.Session session, FileExchange files) {
        this.session = session;
        this.files = files;
    }

    /**
     * Runs the steps in order, and publishes the files that they write. Stops when the current gRPC call ends.
     *
     * @param starting is told of each step as it starts
     */
    public static void run(Engine engine, FileExchange files, List<Step> steps, Consumer<Step> starting) {
        try (Scratch scratch = files.local().newScratch();
                Engine.Session session = engine.begin(scratch)) {
            Calls.whenEnded(session::cancel);
            PlanRunner runner = new PlanRunner(session, files);
            for (Step step : steps) {
                starting.accept(step);
                long start = System.nanoTime();
                runner.perform(step);
                LOG.log(
                        System.Logger.Level.DEBUG,
                        () -> (System.nanoTime() - start) / 1_000_000 + " ms for " + step.name());
            }
        }
    }

    private void perform(Step step) {
        if (step instanceof Step.Open open) {
            open(open.name(), open.files());
        } else if (step instanceof Step.OpenNumbered open) {
            session.openNumbered(open.name(), files.fetch(open.file()));
        } else if (step instanceof Step.View view) {
            session.view(view.name(), view.sql());
        } else if (step instanceof Step.Materialize materialize) {
            session.materialize(materialize.name(), materialize.sql());
        } else if (step instanceof Step.Ask ask) {
            ask.reader().accept(session.ask(ask.sql()));
        } else if (step instanceof Step.Take take) {
            take(take);
        } else {
            write((Step.Write) step);
        }
    }

    private void take(Step.Take take) {
        List<ResultRow> stale = session.ask(take.sql());
        List<TableFile> chosen = take.table().files().stream()
                .filter(file -> take.also().contains(file)
                        || stale.stream()
                                .anyMatch(row -> row.text(Step.FILE)
                                        .endsWith(file.getFile().getHash())))
                .toList();
        taken.put(take.table().name(), chosen);
        if (chosen.isEmpty()) {
            session.view(take.name(), "SELECT * FROM " + identifier(take.table().name()) + " WHERE FALSE");
        } else {
            open(take.name(), chosen);
        }
    }

    private void write(Step.Write write) {
        List<TableFile> table = new ArrayList<>();
        write.base()
                .ifPresent(base -> base.files().stream()
                        .filter(file -> file.getRows() > 0
                                && !taken.getOrDefault(base.name(), List.of()).contains(file))
                        .forEach(table::add));
        for (Engine.Written file : session.write(write.sql(), write.split())) {
            if (file.rows() > 0 || table.isEmpty()) {
                table.add(TableFile.newBuilder()
                        .setFile(files.publish(file.path()))
                        .setRows(file.rows())
                        .build());
            }
        }
        open(write.name(), table);
        write.done().accept(List.copyOf(table));
    }

    private void open(String name, List<TableFile> table) {
        session.open(
                name, table.stream().map(file -> files.fetch(file.getFile())).toList());
    }
}

package io.starloom.cases;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.grpc.Channel;
import io.grpc.StatusRuntimeException;
import io.starloom.filestore.FileExchange;
import io.starloom.gateway.query.GatewayJson;
import io.starloom.load.run.InMemoryCatalog;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.query.Page;
import io.starloom.rpc.query.QueriesGrpc;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.query.TablePage;
import io.starloom.rpc.transform.SourceAccount;
import io.starloom.rpc.wire.Errors;
import java.util.Optional;

/** A model of the {@link InProcessServices}. */
public final class InProcessModel implements TestedModel {
    private final String name;
    private final InMemoryCatalog catalog;
    private final FileExchange files;
    private final QueriesGrpc.QueriesBlockingStub queries;

    InProcessModel(String name, InMemoryCatalog catalog, FileExchange files, Channel services) {
        this.name = name;
        this.catalog = catalog;
        this.files = files;
        this.queries = QueriesGrpc.newBlockingStub(services);
    }

    @Override
    public void save(String body) {
        catalog.save("format: 1\nname: " + name + "\n" + body);
    }

    @Override
    public void upload(String file, byte[] bytes) {
        catalog.upload(file, files.publish(bytes));
    }

    @Override
    public void remove(String file) {
        catalog.remove(file);
    }

    @Override
    public RunOutcome run(Optional<String> asOf) {
        Run run = catalog.run(asOf);
        return new RunOutcome(
                run.getRelease(),
                run.getReport().getRebuilt(),
                run.getReport().getSourcesList().stream()
                        .collect(toMap(SourceAccount::getSource, InProcessModel::counts)));
    }

    private static SourceCounts counts(SourceAccount rows) {
        return new SourceCounts(
                rows.getRead(), rows.getLoaded(), rows.getFiltered(), rows.getDuplicates(), rows.getRejected());
    }

    @Override
    public void rollBackTo(long release) {
        catalog.rollBackTo(release);
    }

    @Override
    public JsonNode query(JsonNode query) {
        return ask(GatewayJson.query(name, query));
    }

    /** The fact rows behind a cell, for the body of the REST API's drill-through. */
    public JsonNode drill(JsonNode cell) {
        return ask(GatewayJson.drill(name, cell));
    }

    @Override
    public JsonNode page(String table, long offset, long limit) {
        return ask(Question.newBuilder()
                .setSubject(Subject.newBuilder().setModel(name))
                .setTable(TablePage.newBuilder()
                        .setTable(table)
                        .setPage(Page.newBuilder().setOffset(offset).setLimit(limit)))
                .build());
    }

    private JsonNode ask(Question question) {
        try {
            return GatewayJson.answer(queries.ask(question));
        } catch (StatusRuntimeException e) {
            throw Errors.from(e);
        }
    }
}

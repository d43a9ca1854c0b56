package io.starloom.gateway.query;

import io.grpc.Context;
import io.starloom.hosting.ServiceHost;
import io.starloom.rpc.query.Description;
import io.starloom.rpc.query.QueriesGrpc;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Subject;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Calls the query service on behalf of an HTTP request. A call ends when the request does, or its client leaves. */
@Singleton
final class QueryClient {
    private static final System.Logger LOG = System.getLogger(QueryClient.class.getName());
    // The query service stops work at its own limits, which are shorter. This is for one that has gone silent.
    private static final Duration DEADLINE = Duration.ofHours(2);
    private static final String RELEASE_HEADER = "Starloom-Release";

    private final QueriesGrpc.QueriesBlockingStub queries;

    private interface Exporter {
        void write(AnswerStream answer, OutputStream bytes) throws IOException;
    }

    QueryClient(ServiceHost host) {
        this.queries = QueriesGrpc.newBlockingStub(host.channel(ServiceHost.Service.QUERY));
    }

    Description describe(Subject subject, RoutingContext http) {
        return during(http, () -> queries.withDeadlineAfter(DEADLINE).describe(subject));
    }

    /** @param name what an export's file is called, before its extension */
    Response respond(Question.Builder question, String name, HttpHeaders headers, RoutingContext http) {
        String accepted = headers.getAcceptableMediaTypes().stream()
                .flatMap(wanted -> Stream.of(MediaType.APPLICATION_JSON, CsvExport.MEDIA_TYPE, XlsxExport.MEDIA_TYPE)
                        .filter(offered -> wanted.isCompatible(MediaType.valueOf(offered))))
                .findFirst()
                .orElse(MediaType.APPLICATION_JSON);
        Response.ResponseBuilder response = switch (accepted) {
            case CsvExport.MEDIA_TYPE ->
                export(question, name + ".csv", CsvExport::write, http).type(accepted + ";charset=UTF-8");
            case XlsxExport.MEDIA_TYPE ->
                export(question, name + ".xlsx", XlsxExport::write, http).type(accepted);
            default -> Response.ok(Answer.of(ask(question, http)), accepted);
        };
        return response.build();
    }

    private Response.ResponseBuilder export(
            Question.Builder question, String file, Exporter exporter, RoutingContext http) {
        AnswerStream answer = ask(question.setExport(true), http);
        StreamingOutput body = bytes -> {
            try {
                exporter.write(answer, bytes);
            } catch (IOException | RuntimeException e) {
                LOG.log(System.Logger.Level.WARNING, "An export broke off: " + e);
                // Too late for a status. A broken connection keeps the client from taking a part for the whole.
                var unused = http.request().connection().close();
            }
        };
        return Response.ok(body)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + file.replaceAll("[^\\w.-]", "_") + "\"")
                .header(RELEASE_HEADER, answer.heading().getRelease());
    }

    private AnswerStream ask(Question.Builder question, RoutingContext http) {
        return new AnswerStream(
                during(http, () -> queries.withDeadlineAfter(DEADLINE).ask(question.build())));
    }

    private static <T> T during(RoutingContext http, Supplier<T> call) {
        Context.CancellableContext request = Context.current().withCancellation();
        http.addEndHandler(ended -> request.close());
        if (http.response().closed()) {
            request.close();
        }
        Context outer = request.attach();
        try {
            return call.get();
        } finally {
            request.detach(outer);
        }
    }
}

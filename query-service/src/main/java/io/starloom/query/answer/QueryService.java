package io.starloom.query.answer;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.starloom.rpc.query.AnswerPart;
import io.starloom.rpc.query.Description;
import io.starloom.rpc.query.QueriesGrpc;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.wire.Calls;
import jakarta.inject.Singleton;

/** Serves {@link QuestionAnswerer} over gRPC. */
@Singleton
public final class QueryService extends QueriesGrpc.QueriesImplBase {
    private static final int PAUSE_MILLIS = 2;

    private final QuestionAnswerer answers;

    public QueryService(QuestionAnswerer answers) {
        this.answers = answers;
    }

    @Override
    public void ask(Question question, StreamObserver<AnswerPart> observer) {
        ServerCallStreamObserver<AnswerPart> caller = (ServerCallStreamObserver<AnswerPart>) observer;
        // With a handler, a call that its caller has left takes messages quietly.
        caller.setOnCancelHandler(() -> {});
        Calls.answer(
                caller,
                () -> AnswerPart.newBuilder()
                        .setEnding(answers.ask(question, part -> send(part, caller)))
                        .build());
    }

    /** gRPC would queue all that a slow caller has not read. Its ready event cannot fire while a method runs. */
    private static void send(AnswerPart part, ServerCallStreamObserver<AnswerPart> caller) {
        QueryScheduler.await(() -> {
            if (!caller.isReady()) {
                Thread.sleep(PAUSE_MILLIS);
            }
            return caller.isReady();
        });
        caller.onNext(part);
    }

    @Override
    public void describe(Subject subject, StreamObserver<Description> caller) {
        Calls.answer(caller, () -> answers.describe(subject));
    }
}

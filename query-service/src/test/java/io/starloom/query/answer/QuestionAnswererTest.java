package io.starloom.query.answer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.grpc.Context;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.query.release.OpenReleases;
import io.starloom.rpc.query.AnswerPart;
import io.starloom.rpc.query.Query;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.release.ReleaseResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an answer may cost, and which release it is from. One question is worked on at a time. */
class QuestionAnswererTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);
    private static final int MANY = 200_000;
    private static final Query VOTES = Query.newBuilder().addMeasures("votes").build();
    // Ten thousand quotients for each list.
    private static final Query ENDLESS = Query.newBuilder().addMeasures("won").build();

    private FakeLoadService loadService;
    private QuestionAnswerer answers;

    @BeforeEach
    void startLoadService(@TempDir Path home) {
        loadService = new FakeLoadService(home);
    }

    @AfterEach
    void stop() {
        answers.close();
        loadService.close();
    }

    @Test
    void anAnswerIsKeptForItsReleaseAlone() throws IOException {
        start(AMPLE, "2GB", 1 << 20);
        Path table = loadService.publish(MANY);
        assertThat(cell(ask(VOTES))).isEqualTo("200000");

        Files.delete(table);
        assertThat(cell(ask(VOTES))).isEqualTo("200000");
        loadService.publish(3);
        assertThat(cell(ask(VOTES))).isEqualTo("3");
    }

    @Test
    void aCacheOfNoSizeKeepsNothing() throws IOException {
        start(AMPLE, "2GB", 0);
        Path table = loadService.publish(MANY);
        ask(VOTES);

        Files.delete(table);
        assertThatExceptionOfType(StarloomException.class).isThrownBy(() -> ask(VOTES));
    }

    @Test
    void whileTheLoadServiceIsDownTheLastKnownReleaseAnswersAndSaysSo() throws IOException {
        start(AMPLE, "2GB", 0);
        loadService.publish(3);
        assertThat(ask(VOTES).get(0).getHeading().getNotesList()).isEmpty();

        loadService.stopServing();
        List<AnswerPart> answer = ask(VOTES);
        assertThat(cell(answer)).isEqualTo("3");
        assertThat(answer.get(0).getHeading().getNotes(0)).contains("cannot be reached");
    }

    @Test
    void aQueryIsStoppedAtItsTimeLimit() throws IOException {
        start(Duration.ofMillis(300), "2GB", 0);
        loadService.publish(MANY);

        assertFails(ErrorCode.TIMED_OUT, () -> ask(ENDLESS));
    }

    @Test
    void aQueryWhoseCallerHasLeftStopsAndGivesUpItsTurn() throws IOException {
        start(AMPLE, "2GB", 0);
        loadService.publish(MANY);
        ask(VOTES);

        try (Context.CancellableContext call = Context.current().withCancellation()) {
            CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS).execute(call::close);
            assertFails(ErrorCode.CANCELLED, () -> call.call(() -> ask(ENDLESS)));
        }
        assertThat(cell(ask(VOTES))).isEqualTo("200000");
    }

    @Test
    void aQueryThatOutgrowsMemoryAndDiskIsRefusedAndTheNextIsAnswered() throws IOException {
        start(AMPLE, "10MB", 0);
        loadService.publish(MANY);

        assertFails(ErrorCode.LIMIT_EXCEEDED, () -> ask(ENDLESS));
        assertThat(cell(ask(VOTES))).isEqualTo("200000");
    }

    @Test
    void anAnswerPastTheSizeLimitIsRefused() throws IOException {
        start(AMPLE, "2GB", 0);
        loadService.publish(MANY);

        assertFails(
                ErrorCode.LIMIT_EXCEEDED,
                () -> ask(VOTES.toBuilder().addRows("list").build()));
    }

    private void start(Duration time, String spill, long cacheBytes) {
        answers = new QuestionAnswerer(
                new ReleaseResolver(loadService.channel()),
                new OpenReleases(loadService.files(), "100MB", spill, 1),
                new QueryLimits(time, time, MANY, 1 << 20, 1, cacheBytes));
    }

    private List<AnswerPart> ask(Query query) {
        List<AnswerPart> parts = new ArrayList<>();
        answers.ask(
                Question.newBuilder()
                        .setSubject(Subject.newBuilder().setModel("poll"))
                        .setQuery(query)
                        .build(),
                parts::add);
        return parts;
    }

    private static String cell(List<AnswerPart> answer) {
        return answer.get(1).getBatch().getRows(0).getValues(0).getText();
    }

    private static void assertFails(ErrorCode code, ThrowingCallable question) {
        assertThatExceptionOfType(StarloomException.class)
                .isThrownBy(question)
                .satisfies(failure ->
                        assertThat(failure.code()).as(failure.getMessage()).isEqualTo(code));
    }
}

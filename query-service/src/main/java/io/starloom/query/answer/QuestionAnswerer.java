package io.starloom.query.answer;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.protobuf.ByteString;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.query.release.OpenReleases;
import io.starloom.rpc.query.AnswerPart;
import io.starloom.rpc.query.Description;
import io.starloom.rpc.query.Ending;
import io.starloom.rpc.query.Heading;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.release.ReleaseResolver;
import io.starloom.rpc.store.FileRef;
import io.starloom.semantic.CompiledQuery;
import io.starloom.semantic.QueryCompiler;
import io.starloom.semantic.planner.RowPolicy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Answers questions, each from one release and within the limits. Work stops when the current gRPC call ends. */
public final class QuestionAnswerer implements AutoCloseable {
    private static final String UNCHECKED_LINES =
            "Do not trust these line numbers. Starloom 1.0.0 read this release's files, and could give the rows of a large"
                    + " one the wrong lines. Run the model to have them checked and repaired.";
    private static final String UNCONFIRMED =
            "The load service cannot be reached, so this answer is from the last release that was known.";
    private static final int KEPT_DESCRIPTIONS = 100;

    private final ReleaseResolver resolver;
    private final OpenReleases releases;
    private final QueryLimits limits;
    private final QueryScheduler scheduler;
    private final AnswerCache cache;
    private final Cache<FileRef, Description> descriptions =
            Caffeine.newBuilder().maximumSize(KEPT_DESCRIPTIONS).build();

    public QuestionAnswerer(ReleaseResolver resolver, OpenReleases releases, QueryLimits limits) {
        this.resolver = resolver;
        this.releases = releases;
        this.limits = limits;
        this.scheduler = new QueryScheduler(limits.concurrency());
        this.cache = new AnswerCache(limits.cacheBytes());
    }

    /** Hands the receiver a heading and batches of rows, and gives the ending. */
    public Ending ask(Question question, Consumer<AnswerPart> receiver) {
        Duration time = question.getExport() ? limits.exportTime() : limits.time();
        ReleaseResolver.Resolved release = resolver.resolve(question.getSubject(), time);
        Consumer<AnswerPart> stamping = part -> receiver.accept(part.hasHeading() ? stamp(part, release) : part);
        if (question.getExport()) {
            return run(release, question, time, stamping);
        }
        AnswerCache.Key key = AnswerCache.Key.of(release.manifest(), question);
        return cache.replay(key, stamping).orElseGet(() -> {
            Recording recording = new Recording();
            Ending ending = run(release, question, time, recording.andThen(stamping));
            cache.keep(key, recording.parts, ending);
            return ending;
        });
    }

    private Ending run(
            ReleaseResolver.Resolved resolved, Question question, Duration time, Consumer<AnswerPart> receiver) {
        return releases.with(resolved.manifest(), release -> {
            QueryCompiler compiler = new QueryCompiler(release.model(), RowPolicy.ALL_ROWS);
            CompiledQuery query = new QuestionCompiler(compiler, question, limits.rows()).compile();
            Consumer<AnswerPart> warning = question.hasDrill() && release.hasUncheckedLines()
                    ? part -> receiver.accept(part.hasHeading() ? withNote(part, UNCHECKED_LINES) : part)
                    : receiver;
            return scheduler.run(release, time, duck -> new QueryExecution(question, query, duck, warning).run());
        });
    }

    private static AnswerPart withNote(AnswerPart part, String note) {
        return part.toBuilder()
                .setHeading(part.getHeading().toBuilder().addNotes(note))
                .build();
    }

    private static AnswerPart stamp(AnswerPart part, ReleaseResolver.Resolved release) {
        Heading.Builder heading = part.getHeading().toBuilder().setRelease(release.number());
        return AnswerPart.newBuilder()
                .setHeading(release.confirmed() ? heading : heading.addNotes(UNCONFIRMED))
                .build();
    }

    public Description describe(Subject subject) {
        ReleaseResolver.Resolved resolved = resolver.resolve(subject, limits.time());
        Description description = descriptions.getIfPresent(resolved.manifest());
        if (description == null) {
            description = releases.with(
                    resolved.manifest(),
                    release -> scheduler.run(release, limits.time(), duck -> ModelDescriber.describe(release, duck)));
            descriptions.put(resolved.manifest(), description);
        }
        return description.toBuilder().setRelease(resolved.number()).build();
    }

    @Override
    public void close() {
        scheduler.close();
        releases.close();
    }

    /** Keeps an answer's parts, and refuses one that grows past the limit. */
    private final class Recording implements Consumer<AnswerPart> {
        private final List<ByteString> parts = new ArrayList<>();
        private long bytes;

        @Override
        public void accept(AnswerPart part) {
            bytes += part.getSerializedSize();
            if (bytes > limits.bytes()) {
                throw new StarloomException(
                        ErrorCode.LIMIT_EXCEEDED,
                        "The answer is larger than " + (limits.bytes() >> 20)
                                + " MB. Give a lower limit, or ask for it as a CSV or xlsx export.");
            }
            parts.add(part.toByteString());
        }
    }
}

package io.starloom.rpc.release;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.grpc.Channel;
import io.grpc.Context;
import io.grpc.StatusRuntimeException;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.query.Subject;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.Errors;
import java.time.Duration;

/** Asks the load service which release a question is about, and remembers what it said for when it is down. */
public final class ReleaseResolver {
    private static final Duration DEADLINE = Duration.ofSeconds(20);
    // With an answer to fall back on, a load service that hangs is not worth a long wait.
    private static final Duration DEADLINE_WITH_FALLBACK = Duration.ofSeconds(5);
    private static final int REMEMBERED = 10_000;

    private final ReleasesGrpc.ReleasesBlockingStub releases;
    private final Cache<Subject, Resolved> lastKnown =
            Caffeine.newBuilder().maximumSize(REMEMBERED).build();

    /** It is not confirmed if the load service could not be reached, and this is what it last said. */
    public record Resolved(long number, FileRef manifest, boolean confirmed) {}

    public ReleaseResolver(Channel load) {
        this.releases = ReleasesGrpc.newBlockingStub(load);
    }

    /** The release's files stay in the store for the time of the lease. */
    public Resolved resolve(Subject subject, Duration lease) {
        ResolveRequest.Builder request =
                ResolveRequest.newBuilder().setModel(subject.getModel()).setLeaseSeconds((int) lease.toSeconds() + 1);
        if (subject.hasRelease()) {
            request.setRelease(subject.getRelease());
        }
        Resolved known = lastKnown.getIfPresent(subject);
        try {
            ResolveResponse response = releases.withDeadlineAfter(known == null ? DEADLINE : DEADLINE_WITH_FALLBACK)
                    .resolve(request.build());
            Resolved fallback = new Resolved(response.getRelease(), response.getManifest(), false);
            lastKnown.put(subject, fallback);
            lastKnown.put(subject.toBuilder().setRelease(fallback.number()).build(), fallback);
            return new Resolved(fallback.number(), fallback.manifest(), true);
        } catch (StatusRuntimeException e) {
            StarloomException failure = Errors.from(e);
            switch (failure.code()) {
                case MODEL_NOT_FOUND, NO_RELEASE ->
                    lastKnown
                            .asMap()
                            .keySet()
                            .removeIf(other -> other.getModel().equals(subject.getModel()));
                case RELEASE_NOT_FOUND -> lastKnown.invalidate(subject);
                default -> {
                    if (known != null && !Context.current().isCancelled()) {
                        return known;
                    }
                }
            }
            throw failure;
        }
    }
}

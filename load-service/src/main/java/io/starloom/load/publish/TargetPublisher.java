package io.starloom.load.publish;

import io.starloom.load.catalog.Catalog;
import io.starloom.load.catalog.ModelState;
import io.starloom.load.release.ManifestStore;
import io.starloom.model.Model;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.NumberedRelease;
import io.starloom.sqltarget.Publication;
import io.starloom.sqltarget.PublishProgress;
import io.starloom.sqltarget.SqlTargets;
import io.starloom.sqltarget.TableOwner;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps each model's SQL target on its current release. The catalog decides which that is: the target is made ready
 * before the catalog commits, and shows the release after. A target that missed that last step catches up.
 */
public final class TargetPublisher implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(TargetPublisher.class.getName());

    private final Catalog catalog;
    private final ManifestStore manifests;
    private final SqlTargets targets;
    private final CatchUpScheduler catchUps = new CatchUpScheduler(this::catchUp);

    /**
     * What is to be published, and who is told how it goes.
     *
     * @param afresh whether to load every row again
     * @param notes gets a sentence on what became of the target
     */
    public record Request(
            ModelState state,
            NumberedRelease release,
            boolean afresh,
            PublishProgress progress,
            Consumer<String> notes) {}

    public TargetPublisher(Catalog catalog, SqlTargets targets) {
        this.catalog = catalog;
        this.manifests = new ManifestStore(targets.store().local());
        this.targets = targets;
    }

    /** The saved model says where, so a rollback to a release from before it had a target still reaches that. */
    public static Optional<String> databaseOf(ModelState state) {
        return Model.parse(state.yaml()).publishTo();
    }

    /**
     * Makes a release current in the catalog and in the model's target, if it has one. If the target cannot take the
     * release, this fails without calling the commit.
     *
     * @param commit makes the release current in the catalog, or gives nothing if the model has moved on
     */
    public <T> Optional<T> publish(Request request, Supplier<Optional<T>> commit) {
        Optional<String> database = databaseOf(request.state());
        if (database.isEmpty()) {
            return commit.get();
        }
        String model = request.state().model();
        try (Publication publication = open(model, database.get(), request.progress())) {
            Optional<Publication.Prepared> prepared =
                    publication.prepare(request.release(), number -> kept(model, number), request.afresh());
            Optional<T> outcome = commit.get();
            if (outcome.isPresent()) {
                prepared.ifPresent(ready -> request.notes().accept(show(ready, request, database.get())));
            }
            return outcome;
        } catch (RuntimeException e) {
            // A commit that seemed to fail may have gone through, and staging tables may be left.
            catchUps.add(model);
            throw e;
        }
    }

    private String show(Publication.Prepared prepared, Request request, String database) {
        long release = request.release().number();
        try {
            prepared.show().run();
            return "The database \"%s\" has release %s: %s.".formatted(database, release, prepared.how());
        } catch (StarloomException e) {
            catchUps.add(request.state().model());
            LOG.log(System.Logger.Level.WARNING, "A target is behind. " + e.getMessage());
            return ("Release %s is current, but the database \"%s\" may not show it yet. %s"
                            + " A running server keeps trying, and so does the next run.")
                    .formatted(release, database, e.getMessage());
        }
    }

    /** From now on targets catch up unasked, beginning with any that an earlier process left behind. */
    public void start() {
        catchUps.start();
        catalog.models().list().forEach(saved -> catchUps.add(saved.getName()));
    }

    private void catchUp(String model) {
        ModelState saved = catalog.models().state(model);
        Optional<String> database = databaseOf(saved);
        if (database.isEmpty() || saved.release().isEmpty()) {
            return;
        }
        try (Publication publication = open(model, database.get(), PublishProgress.IGNORED)) {
            // Only now is it certain that no newer release is on its way to this database.
            ModelState state = catalog.models().state(model);
            NumberedRelease current =
                    new NumberedRelease(state.release().orElseThrow().number(), manifests.current(state));
            // A target that was only saved waits for a run, as the rest of a saved model does.
            if (publication.hasEarlierRelease()
                    || Model.parse(current.manifest().getModelYaml())
                            .publishTo()
                            .equals(database)) {
                publication
                        .prepare(current, number -> kept(model, number), false)
                        .ifPresent(prepared -> prepared.show().run());
            }
        }
    }

    private Publication open(String model, String database, PublishProgress progress) {
        return targets.open(new TableOwner(catalog.identity(), model), database, progress);
    }

    private Optional<NumberedRelease> kept(String model, long number) {
        try {
            return Optional.of(new NumberedRelease(
                    number,
                    manifests.read(catalog.releases()
                            .get(model, OptionalLong.of(number))
                            .manifest())));
        } catch (StarloomException e) {
            if (e.code() == ErrorCode.RELEASE_NOT_FOUND || e.code() == ErrorCode.NO_RELEASE) {
                return Optional.empty();
            }
            throw e;
        }
    }

    @Override
    public void close() {
        catchUps.close();
    }
}

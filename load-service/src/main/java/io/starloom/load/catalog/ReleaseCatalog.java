package io.starloom.load.catalog;

import io.starloom.model.Fingerprint;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.load.Release;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.release.Exclusion;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.store.FileRef;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The kept releases, which one is current, and who is reading them. A lease outlives its model, whose lock therefore
 * cannot guard it, so changes to leases take turns here.
 */
public final class ReleaseCatalog {
    private final Transactions transactions;

    ReleaseCatalog(Transactions transactions) {
        this.transactions = transactions;
    }

    /** Newest first. */
    public List<KeptRelease> list(String model) {
        return transactions.read(() -> {
            ModelRow owner = ModelRow.named(model);
            return ReleaseRow.newestFirst(model).stream()
                    .map(row -> row.kept(owner))
                    .toList();
        });
    }

    /** Without a number, the current release. */
    public KeptRelease get(String model, OptionalLong number) {
        return transactions.read(() -> find(ModelRow.named(model), number));
    }

    /** Gives a release whose files stay in the store for at least this long. */
    public KeptRelease lease(String model, OptionalLong number, Duration lease) {
        long needed = System.currentTimeMillis() + lease.toMillis();
        Optional<KeptRelease> covered = transactions.read(() -> Optional.of(find(ModelRow.named(model), number))
                .filter(release -> LeaseRow.on(release.manifest())
                        .filter(row -> row.expires >= needed)
                        .isPresent()));
        // Twice as long as was asked, so that most queries need no write.
        return covered.orElseGet(() -> extend(model, number, needed + lease.toMillis()));
    }

    private synchronized KeptRelease extend(String model, OptionalLong number, long expires) {
        return transactions.write(model, owner -> {
            KeptRelease release = find(owner, number);
            LeaseRow.extend(release.manifest(), expires);
            return release;
        });
    }

    private synchronized void dropExpiredLeases() {
        transactions.write(() -> LeaseRow.delete("expires < ?1", System.currentTimeMillis()));
    }

    /**
     * Makes the change and ends the run, or does neither. Empty if the model has moved on from the commit's base.
     * Fails with {@code INTERRUPTED} if another process has ended the run.
     */
    public Optional<Run> commit(ReleaseCommit commit, RunHandle handle, Run outcome) {
        return transactions.write(() -> ModelRow.advance(commit.base(), commit.memory())
                .map(owner -> {
                    RunRow run = RunRow.of(handle);
                    if (run.ended) {
                        throw new StarloomException(ErrorCode.INTERRUPTED, "Another load service has ended this run.");
                    }
                    ReleaseRow release = commit.release()
                            .map(summary -> add(owner, summary))
                            .or(owner::current)
                            .orElseThrow();
                    release.referTo(commit.manifest());
                    release.yamlHash = Fingerprint.of(commit.yaml());
                    release.persist();
                    dropForgottenUploads(commit);
                    return run.moveTo(outcome.toBuilder()
                            .setRelease(release.number)
                            .setPublished(commit.release().isPresent())
                            .build());
                }));
    }

    private static ReleaseRow add(ModelRow owner, Release summary) {
        owner.lastRelease += 1;
        owner.published = owner.lastRelease;
        ReleaseRow row = new ReleaseRow();
        row.model = owner.name;
        row.number = owner.published;
        row.details = summary.toBuilder()
                .setNumber(row.number)
                .setCreatedAt(Timestamps.now())
                .build()
                .toByteArray();
        return row;
    }

    private static void dropForgottenUploads(ReleaseCommit commit) {
        commit.memory().getExclusionsList().stream()
                .filter(exclusion -> exclusion.getCause() == Exclusion.Cause.FORGET)
                .filter(exclusion -> !commit.base().memory().getExclusionsList().contains(exclusion))
                .forEach(exclusion -> UploadRow.delete(
                        "model = ?1 and hash = ?2", commit.base().model(), exclusion.getHash()));
    }

    /** Empty if the model has moved on from this state. */
    public Optional<KeptRelease> makeCurrent(ModelState base, long number, ModelMemory memory) {
        return transactions.write(() -> ModelRow.advance(base, memory).map(owner -> {
            owner.published = number;
            return find(owner, OptionalLong.of(number));
        }));
    }

    /** Drops the leases that have run out, and each model's releases and runs that are not among its newest. */
    public void retain(int releases, int runs) {
        List<String> models = transactions.read(() -> ModelRow.all().stream()
                .filter(row -> row.lastRelease > releases || row.lastRun > runs)
                .map(row -> row.name)
                .toList());
        dropExpiredLeases();
        for (String model : models) {
            transactions.change(model, owner -> Retention.apply(owner, releases, runs));
        }
    }

    /** Keeps a manifest that is no release's in the store for this long, with its files. */
    public synchronized void lease(FileRef manifest, Duration lease) {
        transactions.write(() -> LeaseRow.extend(manifest, System.currentTimeMillis() + lease.toMillis()));
    }

    public List<NeededFile> leases() {
        return transactions.read(() -> LeaseRow.<LeaseRow>listAll().stream()
                .map(row -> new NeededFile(row.file(), true, "a lease"))
                .toList());
    }

    private static KeptRelease find(ModelRow owner, OptionalLong number) {
        if (owner.lastRelease == 0) {
            throw new StarloomException(
                    ErrorCode.NO_RELEASE, "The model \"" + owner.name + "\" has no release yet. Run it first.");
        }
        long wanted = number.orElse(owner.published);
        return ReleaseRow.lookUp(owner.name, wanted)
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.RELEASE_NOT_FOUND,
                        wanted >= 1 && wanted <= owner.lastRelease
                                ? "Release %s of \"%s\" is no longer kept.".formatted(wanted, owner.name)
                                : "The model \"%s\" has no release %s. Its newest is %s."
                                        .formatted(owner.name, wanted, owner.lastRelease)))
                .kept(owner);
    }
}

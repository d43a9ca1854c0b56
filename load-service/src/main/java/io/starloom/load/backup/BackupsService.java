package io.starloom.load.backup;

import io.grpc.stub.StreamObserver;
import io.starloom.rpc.backup.Backup;
import io.starloom.rpc.backup.BackupsGrpc;
import io.starloom.rpc.backup.Restoration;
import io.starloom.rpc.backup.Verification;
import io.starloom.rpc.load.Empty;
import io.starloom.rpc.store.FileRef;
import io.starloom.rpc.wire.Calls;

/** Serves {@code Backups}. */
public final class BackupsService extends BackupsGrpc.BackupsImplBase {
    private final Backups backups;
    private final StoreVerifier verifier;

    public BackupsService(Backups backups, StoreVerifier verifier) {
        this.backups = backups;
        this.verifier = verifier;
    }

    @Override
    public void take(Empty request, StreamObserver<Backup> caller) {
        Calls.answer(caller, backups::take);
    }

    @Override
    public void restore(FileRef catalog, StreamObserver<Restoration> caller) {
        Calls.answer(caller, () -> backups.restore(catalog));
    }

    @Override
    public void verify(Empty request, StreamObserver<Verification> caller) {
        Calls.answer(caller, verifier::verify);
    }
}

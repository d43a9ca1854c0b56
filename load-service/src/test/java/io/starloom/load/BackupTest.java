package io.starloom.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.starloom.filestore.SharedFolder;
import io.starloom.load.catalog.CatalogContents;
import io.starloom.load.catalog.NeededFile;
import io.starloom.load.release.StoreMarkerFiles;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.audit.Change;
import io.starloom.rpc.backup.Backup;
import io.starloom.rpc.backup.CatalogCopy;
import io.starloom.rpc.backup.CatalogTable;
import io.starloom.rpc.backup.Damage;
import io.starloom.rpc.load.Empty;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupTest extends LoadSuite {
    private static final Empty ALL = Empty.getDefaultInstance();

    @Test
    void aBackupTakenDuringARunRestoresTheReleasesBeforeIt() throws IOException, SQLException {
        save(INCREMENTAL);
        deliver("a.csv", "pen,5", "ink,reject");
        deliver("bad.csv", "cap,9000");
        rollback(1);
        upload("b.csv", "bag,7");
        Run run = transform.hold(() -> load.start("shop"));
        Backup backup = load.backups.take(ALL);
        transform.resume();
        succeeded(load.await(run));
        load.models.deleteModel(SHOP);
        clean();
        Map<FileRef, byte[]> copies = download(backup);
        execute("DELETE FROM leases");
        clean();
        assertThat(texts.store().folder()).isEmptyDirectory();

        send(copies.get(backup.getCatalog()));
        List<FileRef> missing = load.backups.restore(backup.getCatalog()).getMissingList();
        assertRefused(this::runs, ErrorCode.MODEL_NOT_FOUND, "shop");
        missing.forEach(file -> send(copies.get(file)));
        clean();
        assertThat(load.backups.restore(backup.getCatalog()).getModelsList()).containsExactly("shop");

        assertThat(releaseNumbers()).containsExactly(2L, 1L);
        assertThat(rows()).containsExactly("pen,5", "ink,reject");
        assertThat(runs().get(0).getError().getCode()).isEqualTo("INTERRUPTED");
        assertThat(load.backups.verify(ALL).getDamageList()).isEmpty();
        assertThat(told(run(), RunFile.Outcome.PASSED_OVER)).containsExactly("bad.csv");
        assertThat(rows()).containsExactly("pen,5", "ink,reject", "bag,7");
    }

    @Test
    void aSnapshotDoesNotSeeWhatIsCommittedWhileItIsRead() {
        save(INCREMENTAL);
        CompletableFuture<Void> runs = CompletableFuture.runAsync(
                () -> IntStream.range(0, 10).forEach(file -> deliver(file + ".csv", "pen," + file)));
        while (!runs.isDone()) {
            CatalogContents.Snapshot snapshot = catalog.contents().snapshot();
            CatalogTable models = snapshot.tables().get(0);
            long newest = models.getRows(0)
                    .getCells(models.getColumnsList().indexOf("lastrelease"))
                    .getNumber();
            assertThat(snapshot.references()).filteredOn(NeededFile::manifest).hasSize((int) newest);
        }
        runs.join();
    }

    @Test
    void anAuditTrailThatIsAlreadyThereIsNotDoubledByARestore() {
        catalog.changes().add(Change.newBuilder().setModel("gone").build());
        FileRef backup = load.backups.take(ALL).getCatalog();

        assertThat(load.backups.restore(backup).getMissingList()).isEmpty();

        assertThat(catalog.changes().list(Optional.of("gone"), 0, 10)).hasSize(1);
    }

    @Test
    void nothingIsRestoredOverAModel() {
        save(FULL);
        assertRefused(
                () -> load.backups.restore(load.backups.take(ALL).getCatalog()), ErrorCode.INVALID_REQUEST, "has shop");
    }

    @Test
    void aNewerBackupOrAnotherFileIsRefused() {
        CatalogCopy.Builder copy = CatalogCopy.newBuilder().setFormat(2);
        assertRefused(() -> restore(copy), ErrorCode.INVALID_REQUEST, "format 2");
        copy.setFormat(1).addTablesBuilder().setName("models").addColumns("colour");
        assertRefused(() -> restore(copy), ErrorCode.INVALID_REQUEST, "newer Starloom");
        copy.getTablesBuilder(0).setName("colours");
        assertRefused(() -> restore(copy), ErrorCode.INVALID_REQUEST, "newer Starloom");
        assertRefused(
                () -> load.backups.restore(texts.put("a text")), ErrorCode.INVALID_REQUEST, "no backup's catalog");
    }

    @Test
    void verifyingSaysWhatEachDamagedFileHeld() throws IOException {
        save(INCREMENTAL);
        deliver("a.csv", "pen,5");
        deliver("b.csv", "ink,7");
        Files.writeString(texts.store().path(texts.put("pen,5\nink,7")), "pen,5\nink,8");
        Files.delete(texts.store().path(texts.put(csv("pen,5"))));
        Files.writeString(
                texts.store()
                        .path(catalog.releases().get("shop", OptionalLong.of(1)).manifest()),
                "");

        assertThat(load.backups.verify(ALL).getDamageList())
                .extracting(Damage::getHeld, Damage::getMissing)
                .containsExactly(
                        tuple("fact_sale in release 2 of shop", false),
                        tuple("the input a.csv in release 2 of shop", true),
                        tuple("the manifest of release 1 of shop", false));
    }

    @Test
    void aHomeIsStampedWithItsFormatAndANewerOneIsRefused() throws IOException {
        StoreMarkerFiles.checkFormat(home);
        assertThat(home.resolve("store.format")).hasContent("1");
        Files.writeString(home.resolve("store.format"), "2\n");
        assertRefused(() -> StoreMarkerFiles.checkFormat(home), ErrorCode.UNAVAILABLE, "has format 2");
    }

    private Map<FileRef, byte[]> download(Backup backup) throws IOException {
        Map<FileRef, byte[]> copies = new HashMap<>();
        for (FileRef file : Stream.concat(Stream.of(backup.getCatalog()), backup.getFilesList().stream())
                .toList()) {
            copies.put(file, Files.readAllBytes(texts.store().verifiedPath(file)));
        }
        return copies;
    }

    private FileRef send(byte[] bytes) {
        return new SharedFolder(texts.store()).publish(bytes);
    }

    private void restore(CatalogCopy.Builder copy) {
        load.backups.restore(send(copy.build().toByteArray()));
    }
}

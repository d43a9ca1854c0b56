package io.starloom.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunRef;
import io.starloom.rpc.load.StageTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueueTest extends LoadSuite {
    private Run cancel(Run run) {
        return load.runs.cancelRun(
                RunRef.newBuilder().setModel(run.getModel()).setId(run.getId()).build());
    }

    private Run holdARun() {
        save(INCREMENTAL);
        upload("a.csv", "pen,5");
        return transform.hold(() -> load.start("shop"));
    }

    @Test
    void aModelsRunsQueueWhileAnotherModelRuns() {
        Run first = holdARun();
        Run second = load.start("shop");
        saveYaml("other", yaml("other", INCREMENTAL));

        succeeded(load.await(load.start("other")));
        assertThat(load.get(second, 0).getState()).isEqualTo(Run.State.QUEUED);
        assertThat(load.models.getModel(SHOP).getLastRun().getId()).isEqualTo(second.getId());
        assertThat(runs().get(1).getProgress().getStage()).isEqualTo("transform");

        transform.resume();
        assertThat(load.await(first).getStagesList())
                .extracting(StageTime::getStage)
                .containsExactly("find", "extract", "transform", "publish");
        assertThat(succeeded(load.await(second)).getPublished()).isFalse();
    }

    @Test
    void noMoreModelsRunAtOnceThanTheSettingSays() {
        settings.parallelRuns = 1;
        restart();
        Run first = holdARun();
        saveYaml("other", yaml("other", INCREMENTAL));
        Run other = load.start("other");

        assertThat(load.get(other, 200).getState()).isEqualTo(Run.State.QUEUED);
        transform.resume();
        assertThat(Instant.parse(load.await(other).getStartedAt()))
                .isAfterOrEqualTo(Instant.parse(load.await(first).getEndedAt()));
    }

    @Test
    void queuedAndRunningRunsCanBeCancelled() {
        Run running = holdARun();
        Run queued = load.start("shop");

        assertThat(cancel(queued).getState()).isEqualTo(Run.State.CANCELLED);
        assertThat(cancel(running).getState()).isEqualTo(Run.State.CANCELLED);
        transform.awaitAbandoned();

        assertThat(releaseNumbers()).isEmpty();
        Run next = run();
        assertThat(next.getPublished()).isTrue();
        assertThat(cancel(next)).isEqualTo(next);
    }

    @Test
    void aQueueHasALimit() {
        holdARun();

        assertRefused(() -> IntStream.range(0, 100).forEach(run -> load.start("shop")), ErrorCode.BUSY, "100 runs");
    }

    @Test
    void aDeletedModelsRunPublishesNothingUnderItsName() {
        holdARun();
        load.models.deleteModel(SHOP);
        transform.awaitAbandoned();

        assertThat(save(INCREMENTAL).getCreated()).isTrue();
        assertThat(runs()).isEmpty();
        assertThat(load.models.listUploads(SHOP).getUploadsList()).isEmpty();
        assertThat(run().getRelease()).isEqualTo(1);
    }

    @Test
    void stoppingFailsTheRunsThatAreLeft() {
        holdARun();
        load.start("shop");

        restart();

        assertThat(runs()).extracting(run -> run.getError().getCode()).containsExactly("INTERRUPTED", "INTERRUPTED");
        assertThat(run().getPublished()).isTrue();
    }

    @Test
    void aRunThatALaterInstanceMarkedAsStuckCannotPublish() {
        Run run = holdARun();
        try (RunningLoadService later = newInstance()) {
            transform.resume();

            assertThat(load.await(run).getError().getCode()).isEqualTo("INTERRUPTED");
            assertThat(releaseNumbers()).isEmpty();
            assertThat(succeeded(later.await(later.start("shop"))).getRelease()).isEqualTo(1);
        }
    }

    @Test
    void twoInstancesCannotBothPublishOnOneRelease() {
        try (RunningLoadService other = newInstance()) {
            Run slow = holdARun();
            assertThat(other.await(other.start("shop")).getPublished()).isTrue();
            transform.resume();

            assertThat(succeeded(load.await(slow)).getPublished()).isFalse();
            assertThat(releaseNumbers()).containsExactly(1L);
        }
    }

    @Test
    void refreshPicksUpNewFilesAndKeepsOneIdleRunInTheList() throws InterruptedException {
        settings.background = true;
        saveYaml("shop", yaml("shop", INCREMENTAL) + "refresh: 1s\n");
        upload("a.csv", "pen,5");
        restart();

        List<Run> runs = runs();
        while (runs.isEmpty()
                || runs.get(0).getId() < 3
                || runs.get(0).getEndedAt().isEmpty()) {
            Thread.sleep(50);
            runs = runs();
        }

        assertThat(runs)
                .extracting(Run::getTrigger, Run::getPublished)
                .containsExactly(tuple(Run.Trigger.REFRESH, false), tuple(Run.Trigger.REFRESH, true));
        assertThat(rows()).containsExactly("pen,5");
    }
}

package io.starloom.load;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.ReadSpec;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunFile;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Each test starts with a release that an earlier reader made. */
@QuarkusTest
class BatchRepairTest extends LoadSuite {
    private void loadAndUpgrade(String source, UnaryOperator<String> todaysReader) {
        extract.version = 0;
        save(source);
        upload("a.csv", "pen,5");
        deliver("b.csv", "ink,0");
        extract.version = ReadSpec.READER_VERSION;
        extract.eachLine = todaysReader;
        extract.requests.clear();
    }

    @Test
    void batchesThatWereRightAreCheckedOnceAndMakeNoRelease() {
        loadAndUpgrade(INCREMENTAL, line -> line);

        assertThat(run().getFilesList()).isEmpty();
        run();

        assertThat(extract.requests).hasSize(2).allMatch(request -> request.hasEarlier());
        assertThat(transform.requests).hasSize(1);
        assertThat(releaseNumbers()).containsExactly(1L);
    }

    @Test
    void aWrongBatchIsReplacedOnceFromItsKeptFile() {
        loadAndUpgrade(INCREMENTAL, line -> line.replace("ink,0", "ink,7"));
        remove("b.csv");

        Run repair = run();
        run();

        assertThat(rows()).containsExactly("pen,5", "ink,7");
        assertThat(told(repair, RunFile.Outcome.READ_AGAIN)).containsExactly("b.csv");
        assertThat(repair.getNotesList()).singleElement().asString().contains("An earlier Starloom", "from b.csv than");
        assertThat(extract.requests).hasSize(2);
        assertThat(releaseNumbers()).containsExactly(2L, 1L);
    }

    @Test
    void aRollbackBringsTheRepairBack() {
        loadAndUpgrade(FULL, line -> line.replace("ink,0", "ink,7"));
        run();

        rollback(1);
        run();

        assertThat(rows()).containsExactly("pen,5", "ink,7");
    }

    @Test
    void aFileThatIsNowRefusedKeepsItsRowsAndIsNamedByEachRun() {
        loadAndUpgrade(FULL, line -> {
            if (line.startsWith("ink")) {
                throw new StarloomException(ErrorCode.UNREADABLE_INPUT, "b.csv has a formula without a value.");
            }
            return line.replace("pen,5", "pen,6");
        });

        run();
        Run later = deliver("c.csv", "cup,1");

        assertThat(rows()).containsExactly("pen,6", "ink,0", "cup,1");
        assertThat(later.getWarningsList())
                .singleElement()
                .asString()
                .contains("from b.csv may have wrong", "a formula without a value");
    }

    @Test
    void aColumnThatIsNoLongerFoundDoesNotBecomeNull() {
        loadAndUpgrade(INCREMENTAL, line -> line.replace("amount", "column2"));

        assertThat(run().getWarningsList()).anyMatch(note -> note.contains("finds no column amount"));
        assertThat(releaseNumbers()).containsExactly(1L);
    }

    @Test
    void aRepairThatTheModelRefusesWaitsAndHoldsUpNoNewFile() {
        loadAndUpgrade(INCREMENTAL, line -> line.replace("ink,0", "ink,fail"));

        assertThat(run().getWarningsList())
                .anyMatch(note -> note.contains("They stay for now") && note.contains("Too many rejects"));
        assertThat(releaseNumbers()).containsExactly(1L);

        Run later = deliver("c.csv", "cup,1");
        assertThat(rows()).containsExactly("pen,5", "ink,0", "cup,1");
        assertThat(told(later, RunFile.Outcome.READ_AGAIN)).isEmpty();

        extract.eachLine = line -> line.replace("ink,0", "ink,reject");
        run();
        assertThat(rows()).containsExactly("pen,5", "ink,reject", "cup,1");
    }
}

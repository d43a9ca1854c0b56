package io.starloom.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import io.starloom.model.error.ErrorCode;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.SourceFit;
import io.starloom.rpc.load.UploadRef;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What users are told about their uploads, and that it comes true. */
@QuarkusTest
class UploadsTest extends LoadSuite {
    private static final String TWO_SOURCES = """
            name: shop
            sources:
              items: {inputs: [{file: items.csv}]}
              orders: {inputs: [{file: orders-2024-12.csv}]}
            dimensions:
              item: {source: items, key: [item], on_delete: close}
            facts:
              sale: {source: orders, attributes: [item], measures: {revenue: {sum: amount}}}
            """;

    @Test
    void everyRunNamesTheUploadsThatNoInputMatches() {
        save("{inputs: [{file: june.csv}]}");
        assertThat(deliver("june.csv", "pen,5").getWarningsList()).isEmpty();
        upload("august.csv", "nib,1");

        Run idle = deliver("july.csv", "ink,7");

        assertThat(idle.getUnmatchedUploadsList()).containsExactly("august.csv", "july.csv");
        assertThat(idle.getWarningsList()).singleElement().asString().contains("august.csv, july.csv");
        assertThat(idle.getNotesList()).containsAll(idle.getWarningsList());
        remove("june.csv");
        assertThat(assertRunFails(ErrorCode.MISSING_FILE, "june.csv").getUnmatchedUploadsList())
                .hasSize(2);
    }

    @Test
    void anUploadFitsTheSourcesWhoseColumnsItHas() {
        saveYaml("shop", TWO_SOURCES);
        uploadText("items.csv", "item\npen\n");
        upload("orders-2025-01.csv", "pen,5");
        upload("orders-2025-02.csv", "pen,6");
        uploadText("notes.csv", "note\nhello\n");

        assertThat(fits("orders-2025-01.csv")).extracting(SourceFit::getSource).containsExactly("orders", "items");
        assertThat(fits("orders-2025-01.csv").get(0).getWiderPattern()).isEqualTo("orders-*.csv");
        assertThat(fits("orders-2025-01.csv").get(0).getAlsoMatchedList()).containsExactly("orders-2025-02.csv");
        assertThat(fits("notes.csv")).isEmpty();
    }

    @Test
    void noPatternIsOfferedThatWouldTakeAnotherSourcesFile() {
        saveYaml("shop", TWO_SOURCES);
        uploadText("items.csv", "item\npen\n");
        upload("january.csv", "pen,5");

        assertThat(fits("january.csv").get(0))
                .extracting(SourceFit::getSource, SourceFit::getWiderPattern)
                .containsExactly("orders", "");
    }

    @Test
    void noPatternIsOfferedThatWouldTakeTheFilesThatAnotherInputHasYetToGet() {
        save("{inputs: [{file: uk.csv}, {file: 'us-*.csv'}], load: incremental}");
        upload("may.csv", "pen,5");

        assertThat(fits("may.csv").get(0).getWiderPattern()).isEmpty();
    }

    @Test
    void aRenamedFilesRowsAreKnownToBeItsOwn() {
        save(FULL);
        upload("april.csv", "nib,1");
        deliver("june.csv", "pen,5");
        upload("june (1).csv", "pen,5");
        remove("june.csv");
        run();

        assertThat(removeAsForetold("june (1).csv")).contains("drops the file's 1 row");
        run();
        assertThat(rows()).containsExactly("nib,1");
    }

    @Test
    void anUploadIsNotRemovedInPlaceOfTheOneThatWasExpected() {
        save(FULL);
        upload("june.csv", "pen,5");
        UploadRef.Builder stale = UploadRef.newBuilder().setModel("shop").setName("june.csv");
        stale.getPreconditionBuilder().addIfMatch("an earlier hash");

        assertThatThrownBy(() -> load.models.removeUpload(stale.build())).hasMessageContaining("june.csv");
        assertThat(load.models.listUploads(SHOP).getUploadsList()).hasSize(1);
    }

    @Test
    void aCopyInAFullSourceIsWarnedOfForAsLongAsItCounts() {
        save(FULL);
        upload("empty.csv");
        upload("void.csv");
        deliver("june.csv", "pen,5");

        for (Run run : List.of(deliver("june (1).csv", "pen,5"), run())) {
            assertThat(run.getWarningsList()).singleElement().asString().contains("june.csv", "june (1).csv", "twice");
        }
        assertThat(rows()).hasSize(2);
        remove("june (1).csv");
        assertThat(run().getWarningsList()).isEmpty();
    }

    @Test
    void aCopyInAnIncrementalSourceIsWarnedOfAndLeftOut() {
        save(INCREMENTAL);
        deliver("june.csv", "pen,5");

        assertThat(deliver("june (1).csv", "pen,5").getWarningsList())
                .singleElement()
                .asString()
                .contains("june.csv", "june (1).csv", "only once");
        assertThat(rows()).hasSize(1);
    }

    @Test
    void aFullSourceLosesARemovedFilesRowsAndCannotDoWithoutItsLast() {
        save(FULL);
        upload("a.csv", "pen,5", "nib,1");
        deliver("b.csv", "ink,7");
        upload("c.csv", "cap,2");
        upload("d.txt");

        assertThat(removeAsForetold("d.txt")).contains("No source reads it");
        assertThat(removeAsForetold("c.csv")).contains("loses none");
        assertThat(removeAsForetold("a.csv")).contains("drops the file's 2 rows", "The fact \"sale\" loses");
        run();
        assertThat(rows()).containsExactly("ink,7");
        assertThat(removeAsForetold("b.csv")).contains("needs *.csv", "Runs will fail");
        assertRunFails(ErrorCode.MISSING_FILE, "*.csv");
    }

    @Test
    void anOptionalInputsLastFileLeavesItsSourceEmpty() {
        save("{inputs: [{file: '*.csv', required: false}]}");
        deliver("a.csv", "pen,5");

        assertThat(removeAsForetold("a.csv")).contains("Runs will fail", "allow_empty");
        assertRunFails(ErrorCode.EMPTY_SOURCE, "orders");
    }

    @Test
    void anIncrementalSourceKeepsARemovedFilesRows() {
        save(INCREMENTAL);
        deliver("a.csv", "pen,5");

        assertThat(removeAsForetold("a.csv")).contains("keeps the 1 row", "forget it");
        run();
        assertThat(rows()).containsExactly("pen,5");
    }

    private List<SourceFit> fits(String name) {
        return load.models
                .findFittingSources(
                        UploadRef.newBuilder().setModel("shop").setName(name).build())
                .getFitsList();
    }

    private String removeAsForetold(String name) {
        String foretold = load.models.listUploads(SHOP).getUploadsList().stream()
                .filter(upload -> upload.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getIfRemoved();
        remove(name);
        return foretold;
    }
}

package io.starloom.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.query.SemanticQuery;
import io.starloom.semantic.planner.RowPolicy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerNotesTest {
    @TempDir
    Path scratch;

    @Test
    void totalsSayWhichCutsTheyIgnore() {
        assertThat(notes("filters", true))
                .containsExactly(
                        "Totals ignore the filter on loans and the limit of 5: they also cover any rows that are left out.");
        assertThat(notes("top-rows", true)).singleElement().asString().startsWith("Totals ignore the top 1:");
    }

    @Test
    void thereIsNoNoteWithoutTotalsOrWithoutACut() {
        assertThat(notes("filters", false)).isEmpty();
        assertThat(notes("drill-across", true)).isEmpty();
    }

    private List<String> notes(String title, boolean totals) {
        SemanticQuery tile = SmallWarehouse.query(title);
        SemanticQuery query = new SemanticQuery(
                tile.measures(),
                tile.rows(),
                tile.columns(),
                tile.filters(),
                totals,
                tile.order(),
                tile.limit(),
                tile.top(),
                tile.asOf(),
                tile.history());
        try (SmallWarehouse warehouse = new SmallWarehouse(scratch)) {
            return new QueryCompiler(warehouse.model(), RowPolicy.ALL_ROWS)
                    .query(query, 100)
                    .notes();
        }
    }
}

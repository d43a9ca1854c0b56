package io.starloom.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.planner.RowPolicy;
import io.starloom.semantic.resolve.FilterResolver;
import io.starloom.semantic.resolve.Predicate;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RowPolicyTest {
    @ParameterizedTest
    @MethodSource("io.starloom.semantic.GoldenSqlTest#questions")
    void anAnswerIsThatOfAWarehouseWithOnlyTheAllowedRows(String question, @TempDir Path scratch) {
        try (SmallWarehouse warehouse = new SmallWarehouse(scratch)) {
            SemanticModel model = warehouse.model();
            // Both versions of r1, and r3 while in Bude.
            Predicate allowed = new Predicate.AnyOf(List.of(
                    is(model, "reader.card", "r1"),
                    new Predicate.AllOf(
                            List.of(is(model, "reader.town.name", "Bude"), is(model, "reader.card", "r3")))));
            RowPolicy policy = new RowPolicy(Map.of("fact_loan", allowed, "fact_debt", allowed, "dim_reader", allowed));
            List<List<String>> whole = warehouse.answer(question, RowPolicy.ALL_ROWS);
            List<List<String>> restricted = warehouse.answer(question, policy);

            policy.byTable()
                    .keySet()
                    .forEach(table -> warehouse.execute("DELETE FROM " + table + " WHERE reader_tk IN (0, 3)"));

            assertThat(restricted).isNotEqualTo(whole).isEqualTo(warehouse.answer(question, RowPolicy.ALL_ROWS));
        }
    }

    private static Predicate is(SemanticModel model, String field, String value) {
        return FilterResolver.of(model).equal(model.field(field, model.facts()), value);
    }
}

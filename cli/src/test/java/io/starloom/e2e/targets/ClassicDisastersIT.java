package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.SoakOnly;
import io.starloom.testing.DatabaseServer;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

class ClassicDisastersIT extends ClassicRouteSuite {
    ClassicDisastersIT() {
        super("fema", DatabaseServer.POSTGRESQL);
    }

    @Override
    String countOfMovedRows() {
        return "SELECT count(*) FROM \"Declaration\"";
    }

    @Override
    List<String> queries() {
        return List.of("""
                {"measures": ["declarations", "disasters", "households_aid", "individual_aid", "public_aid", "mitigation_aid"],
                 "rows": ["state.name", "declared.year", "disaster.incident_type"]}
                """, """
                {"measures": ["declarations", "median_days"], "rows": ["county.state.name", "county.name_and_code"]}
                """, """
                {"measures": ["counties"], "rows": ["declaration.kind", "incident_dates.duration"]}
                """, """
                {"measures": ["declarations", "deaths"], "rows": ["declaration.declaration_title"]}
                """);
    }

    @Test
    @Order(1)
    @SoakOnly
    void plainSqlCountsEveryDeclaration() {
        Checkout.shared();
        assertThat(warehouse.rows("""
                        SELECT count(*)
                        FROM fact_disaster JOIN dim_county USING (county_tk) JOIN dim_disaster USING (disaster_tk)
                        WHERE county_tk > 0 AND disaster_tk > 0
                        """)).containsExactly("64092");
        assertThat(warehouse.rows("SELECT sum(declarations) FROM flat_disaster"))
                .containsExactly("64092");
    }

    @Test
    @Order(2)
    void aRowThatIsInsertedArrivesWithTheNextRun() throws Exception {
        operational.execute("""
                INSERT INTO "Disaster" VALUES (99999, 'VT', 99999, 'DR', 'A test', '2024-05-01', 'Flood');
                INSERT INTO "Declaration" ("DisasterNumber", "Fips", "DesignatedArea") VALUES (99999, '50000', 'Statewide')
                """);
        runTheCommand();
        assertThat(warehouse.rows(
                        "SELECT state_name, declared_date FROM flat_disaster WHERE disaster_disaster_number = 99999"))
                .containsExactly("Vermont|2024-05-01");
    }
}

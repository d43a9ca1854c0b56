package io.starloom.sqltarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a full load does to that which the user has added in MySQL. */
@Tag("slow")
class MySqlTargetTest {
    private final TestDatabase database = DatabaseServer.MARIADB.newDatabase();
    private final SalesTarget target;

    MySqlTargetTest(@TempDir Path home) {
        target = new SalesTarget(database, home);
        target.fullLoad(2);
    }

    @Test
    void grantsOnTablesAndColumnsStayAndTheViewIsNoWayRoundThem() {
        database.execute("""
                CREATE USER analyst IDENTIFIED BY 'weft';
                GRANT SELECT ON fact_sale TO analyst; GRANT SELECT ON flat_sale TO analyst;
                GRANT SELECT (name) ON dim_region TO analyst
                """);
        TestDatabase analyst = new TestDatabase(database.url(), "analyst", "weft");

        target.fullLoad(3);

        assertThat(analyst.rows("SELECT name, sum(amount) FROM fact_sale, dim_region GROUP BY name"))
                .containsExactly("Minho|6");
        for (String hidden : List.of("SELECT manager FROM dim_region", "SELECT region_manager FROM flat_sale")) {
            assertThatThrownBy(() -> analyst.rows(hidden)).hasMessageMatching(".*(denied|lack rights).*");
        }
    }

    @Test
    void aTableWithATriggerIsChangedInPlaceAndNeverReplaced() {
        database.execute("CREATE TRIGGER audit AFTER DELETE ON fact_sale FOR EACH ROW SET @gone = OLD.amount");

        assertThatThrownBy(() -> target.fullLoad(3)).hasMessageContainingAll("trigger audit", "fact_sale");
        assertThat(target.increment(10_100)).contains("10098 rows written");

        assertThat(database.rows("SHOW TRIGGERS")).hasSize(1);
    }
}

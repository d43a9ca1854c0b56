package io.starloom.sqltarget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After a full load, each reader sees what they saw before, and no more. */
@Tag("slow")
class PostgreSqlAccessRulesTest {
    private static final AtomicInteger TESTS = new AtomicInteger();

    private static final String NORTH_ONLY = """
            ALTER TABLE fact_sale ENABLE ROW LEVEL SECURITY;
            CREATE POLICY "the north's" ON fact_sale FOR SELECT TO READER USING (shop = 'north');
            """;

    private static final String CATALOG = """
            SELECT concat_ws(' ', relname, relowner::regrole, relrowsecurity, relforcerowsecurity, reloptions)
            FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'v')
            UNION ALL SELECT concat_ws(' ', relname, unnest(coalesce(relacl, acldefault('r', relowner))))
            FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'v')
            UNION ALL SELECT concat_ws(' ', attrelid::regclass, attname, unnest(attacl)) FROM pg_attribute WHERE attacl IS NOT NULL
            UNION ALL SELECT policy::text FROM pg_policies policy
            UNION ALL SELECT rule::text FROM pg_rules rule
            UNION ALL SELECT concat(pg_get_triggerdef(oid), tgenabled) FROM pg_trigger WHERE NOT tgisinternal
            ORDER BY 1
            """;

    private final TestDatabase database = DatabaseServer.POSTGRESQL.newDatabase();

    /** Roles belong to the server, so each test has its own. */
    private final int test = TESTS.incrementAndGet();

    private final TestDatabase reader = new TestDatabase(database.url(), "reader" + test, "weft");
    private final SalesTarget target;

    /** The rights are those that the manual gives to Starloom and to Metabase. */
    PostgreSqlAccessRulesTest(@TempDir Path home) {
        administer("""
                CREATE USER PUBLISHER PASSWORD 'weft'; CREATE USER READER PASSWORD 'weft'; CREATE ROLE STEWARD;
                GRANT USAGE, CREATE ON SCHEMA public TO PUBLISHER;
                ALTER DEFAULT PRIVILEGES FOR ROLE PUBLISHER GRANT SELECT ON TABLES TO READER
                """);
        target = new SalesTarget(new TestDatabase(database.url(), "publisher" + test, "weft"), home);
        target.fullLoad(2);
    }

    private void administer(String sql) {
        database.execute(sql.replaceAll("PUBLISHER|READER|STEWARD", "$0" + test));
    }

    private void assertReaderIsDenied(String query) {
        assertThatThrownBy(() -> reader.rows(query)).hasMessageContaining("permission denied");
    }

    private void assertFullLoadIsRefused(String... words) {
        List<String> before = database.rows(CATALOG);
        assertThatThrownBy(() -> target.fullLoad(4)).hasMessageContainingAll(words);
        assertThat(database.rows(CATALOG)).isEqualTo(before);
        assertThat(database.rows("SELECT sum(amount) FROM fact_sale")).containsExactly("3");
    }

    @Test
    void aPolicyHoldsForTheTableAndForItsView() {
        administer(NORTH_ONLY);

        assertThat(target.fullLoad(4)).contains("flat_sale now has security_invoker");

        assertThat(reader.rows("SELECT amount FROM fact_sale")).containsExactly("1", "3");
        assertThat(reader.rows("SELECT amount FROM flat_sale")).containsExactly("1", "3");
        assertThat(target.increment(6)).contains("written");
        assertThat(reader.rows("SELECT amount FROM flat_sale")).containsExactly("1", "3", "5");
    }

    @Test
    void aColumnGrantIsNotWidenedByDefaultPrivileges() {
        administer("REVOKE ALL ON dim_region, flat_sale FROM READER; GRANT SELECT (name) ON dim_region TO READER");

        target.fullLoad(4);

        assertThat(reader.rows("SELECT name FROM dim_region")).containsExactly("Minho");
        assertReaderIsDenied("SELECT manager FROM dim_region");
        assertReaderIsDenied("SELECT region_manager FROM flat_sale");
    }

    @Test
    void ownersGrantorsOptionsTriggersAndRulesAreAsTheyWere() {
        administer(NORTH_ONLY + """
                GRANT STEWARD TO PUBLISHER; GRANT CREATE ON SCHEMA public TO STEWARD;
                ALTER TABLE dim_region OWNER TO STEWARD; ALTER VIEW flat_sale OWNER TO STEWARD;
                ALTER TABLE fact_sale FORCE ROW LEVEL SECURITY, SET (fillfactor = 90);
                ALTER VIEW flat_sale SET (security_barrier, security_invoker = false);
                CREATE POLICY known ON fact_sale AS RESTRICTIVE
                    USING (region_tk IN (SELECT region_tk FROM dim_region) AND '{"a": 1}'::jsonb ? 'a') WITH CHECK (amount > 0);
                CREATE POLICY sold ON dim_region USING (name IN (SELECT region_name FROM flat_sale));
                REVOKE TRUNCATE ON fact_sale FROM PUBLISHER;
                GRANT SELECT, UPDATE (shop) ON fact_sale TO STEWARD WITH GRANT OPTION;
                SET ROLE STEWARD; GRANT SELECT, UPDATE (shop) ON fact_sale TO PUBLIC; RESET ROLE;
                GRANT SELECT (amount) ON flat_sale TO PUBLIC;
                CREATE TRIGGER quiet BEFORE UPDATE ON fact_sale FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();
                ALTER TABLE fact_sale DISABLE TRIGGER quiet;
                CREATE RULE fixed AS ON UPDATE TO flat_sale DO INSTEAD NOTHING
                """);
        List<String> before = database.rows(CATALOG);

        target.fullLoad(4);

        assertThat(database.rows(CATALOG)).isEqualTo(before);
        assertThat(database.rows("SELECT sum(amount) FROM fact_sale")).containsExactly("10");
    }

    @Test
    void aPolicyOnAColumnThatIsGoneStopsTheLoad() {
        administer(NORTH_ONLY);
        target.attribute = "outlet";

        assertFullLoadIsRefused("policy \"the north's\"", "fact_sale", "\"shop\" does not exist");
    }

    @Test
    void aGrantThatStarloomCannotRepeatStopsTheLoad() {
        administer("""
                GRANT SELECT ON fact_sale TO STEWARD WITH GRANT OPTION;
                SET ROLE STEWARD; GRANT SELECT ON fact_sale TO PUBLIC
                """);

        assertFullLoadIsRefused("grant to PUBLIC by steward", "fact_sale");
    }

    @Test
    void aRenamedColumnIsGrantedToNobody() {
        administer("REVOKE ALL ON fact_sale FROM READER; GRANT SELECT (shop, amount) ON fact_sale TO READER");
        target.attribute = "outlet";

        target.fullLoad(2);

        assertThat(reader.rows("SELECT amount FROM fact_sale")).containsExactly("1", "2");
        assertReaderIsDenied("SELECT outlet FROM fact_sale");
    }

    @Test
    void aRenamedFactIsOpenToReadersOnlyIfNothingWasHiddenFromThem() {
        target.fact = "order";
        target.fullLoad(2);
        assertThat(reader.rows("SELECT amount FROM flat_order")).hasSize(2);
        administer(NORTH_ONLY.replace("fact_sale", "fact_order"));
        target.fact = "sale";

        assertThat(target.fullLoad(2)).contains("no reader has a right on the new fact_sale, flat_sale");

        assertReaderIsDenied("SELECT amount FROM fact_sale");
        assertReaderIsDenied("SELECT amount FROM flat_sale");
    }

    @Test
    void aReplicatedTableIsChangedInPlaceAndNeverReplaced() {
        administer("CREATE PUBLICATION onward FOR TABLE fact_sale");

        assertFullLoadIsRefused("publication onward", "fact_sale");
        assertThat(target.increment(10_100)).contains("10098 rows written");
    }
}

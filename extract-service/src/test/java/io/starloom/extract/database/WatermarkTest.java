package io.starloom.extract.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(DatabaseServer.class)
@Tag("slow")
class WatermarkTest {
    private static final String KEYLESS = "load: incremental";
    private static final String KEYED = "load: incremental, key: [id]";
    private static final String BY_TIME = "table: orders, cursor: changed";

    private final TestDatabase database;
    private final RepeatedPulls pulls;

    WatermarkTest(DatabaseServer server, @TempDir Path home) {
        database = server.newDatabase()
                .execute("CREATE TABLE orders (id int, state varchar(9), changed %s)"
                        .formatted(server == DatabaseServer.MARIADB ? "datetime(6)" : "timestamp"));
        pulls = new RepeatedPulls(database, home);
    }

    private void insert(int id, String time) {
        database.execute(
                "INSERT INTO orders (id, state, changed) VALUES (%s, 'new', '2024-03-01 %s')".formatted(id, time));
    }

    private List<String> ids(String input, String source) {
        return pulls.pull(input, source).stream()
                .map(row -> row.substring(0, row.indexOf('|')))
                .toList();
    }

    @Test
    void rowsThatTieWithTheLastValueArriveOnceEvenIfTheyAreIdentical() {
        insert(1, "10:00:00.5");
        assertThat(ids(BY_TIME, KEYLESS)).containsExactly("1");
        assertThat(ids(BY_TIME, KEYLESS)).isEmpty();
        insert(1, "10:00:00.5");
        insert(2, "10:00:00.5");
        assertThat(ids(BY_TIME, KEYLESS)).containsExactly("1", "2");
        assertThat(ids(BY_TIME, KEYLESS)).isEmpty();
    }

    @Test
    void aLateCommitArrivesWithinTheLookbackAndALongerOneRepeatsNothing() {
        insert(1, "08:00:00");
        ids(BY_TIME, KEYLESS);
        insert(2, "10:00:00");
        ids(BY_TIME, KEYLESS);
        insert(3, "09:55:00");
        insert(4, "09:54:59");
        assertThat(ids(BY_TIME + ", lookback: 5m", KEYLESS)).containsExactly("3");
        assertThat(ids(BY_TIME + ", lookback: 999999d", KEYLESS)).containsExactly("4");
    }

    @Test
    void aRowThatChangesBackIsNewAgain() {
        insert(1, "10:00:00");
        ids(BY_TIME, KEYED);
        for (String state : List.of("paid", "new", "paid")) {
            database.execute("UPDATE orders SET state = '" + state + "'");
            assertThat(pulls.pull(BY_TIME, KEYED)).containsExactly("1|" + state + "|2024-03-01 10:00:00");
            assertThat(ids(BY_TIME, KEYED)).isEmpty();
        }
    }

    @Test
    void aMissingOrMistypedCursorValueLosesNoRow() {
        database.execute("INSERT INTO orders VALUES (1, 'new', NULL), (2, 'new', '2924-03-01')");
        insert(3, "10:00:00");
        assertThat(ids(BY_TIME, KEYLESS)).containsExactly("1", "3", "2");
        for (int id : List.of(4, 6)) {
            database.execute("INSERT INTO orders VALUES (%s, 'new', NULL)".formatted(id));
            insert(id + 1, "1" + id + ":00:00");
            assertThat(ids(BY_TIME, KEYLESS)).containsExactly("" + id, "" + (id + 1));
        }
    }

    @Test
    void anotherColumnOrAnotherCursorRepeatsNothing() {
        insert(1, "10:00:00");
        ids(BY_TIME, KEYLESS);
        database.execute("ALTER TABLE orders ADD COLUMN tax int DEFAULT 5");
        insert(2, "10:00:00");
        assertThat(ids(BY_TIME, KEYLESS)).containsExactly("2");
        insert(3, "09:00:00");
        assertThat(ids("query: 'SELECT * FROM orders -- all;', cursor: id", KEYLESS))
                .containsExactly("3");
        insert(4, "09:00:00");
        assertThat(ids("query: 'SELECT * FROM orders -- all;', cursor: id, lookback: 2", KEYLESS))
                .containsExactly("4");
    }

    @Test
    void anyRunOfLateAndTiedInsertsIsLoadedExactlyOnce() {
        Random random = new Random(6);
        List<String> loaded = new ArrayList<>();
        for (int minute = 10; minute < 20; minute++) {
            for (int rows = random.nextInt(4); rows > 0; rows--) {
                insert(random.nextInt(2), "10:%02d:00".formatted(minute - random.nextInt(3)));
            }
            loaded.addAll(ids(BY_TIME + ", lookback: 2m", KEYLESS));
        }
        assertThat(loaded)
                .hasSizeGreaterThan(9)
                .containsExactlyInAnyOrderElementsOf(database.rows("SELECT id FROM orders"));
    }

    @Test
    void aCursorThatCannotWorkIsRefusedWithTheReason() {
        assertThatThrownBy(() -> ids("table: orders, cursor: chnged", KEYED))
                .hasMessageContaining("Did you mean \"changed\"");
        assertThatThrownBy(() -> ids("table: orders, cursor: state", KEYED))
                .hasMessageContaining("must be an exact number");
        assertThatThrownBy(() -> ids(BY_TIME + ", lookback: 5", KEYED)).hasMessageContaining("a time such as 30s");
    }
}

package io.starloom.extract.profiling.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.rpc.profile.DatabaseTables;
import io.starloom.testing.DatabaseServer;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class DatabaseDraftTest extends DraftTestBase {
    private static final String CLINIC = """
            CREATE TABLE "Vets" ("VetId" int PRIMARY KEY, name text, password text);
            CREATE TABLE pets (owner int, litter int, species text, PRIMARY KEY (owner, litter));
            CREATE TABLE visits (
                id int PRIMARY KEY, seen date, seen_by int, owner int, litter int, fee decimal(6,2),
                FOREIGN KEY (seen_by) REFERENCES "Vets" ("VetId"),
                FOREIGN KEY (owner, litter) REFERENCES pets (owner, litter));
            CREATE TABLE unused (id int);
            INSERT INTO "Vets" VALUES (1, 'Aa', 'x'), (2, 'Ab', 'y');
            INSERT INTO pets VALUES (1, 1, 'cat'), (1, 2, 'cat'), (2, 1, 'dog');
            INSERT INTO visits VALUES (1, '2024-01-01', 1, 1, 1, 30), (2, '2024-01-02', 2, 1, 2, 45.5),
                (3, '2024-01-02', 1, 2, 1, 20), (4, '2024-01-05', 2, 1, 1, 25)""";

    @ParameterizedTest
    @EnumSource
    void declaredKeysMakeTheStarWhateverTheirColumnsAreCalled(DatabaseServer server) {
        connections = server.newDatabase().execute(CLINIC).settings("clinic");
        Model model = draftTables();

        assertThat(dimensions(model))
                .containsExactlyInAnyOrder("vet: [vet_id] [name]", "pet: [owner, litter] [species]");
        assertThat(Names.of(model.facts())).containsExactly("visit");
        assertThat(Names.of(model.facts().get(0).roles())).containsExactlyInAnyOrder("seen_by", "pet", "seen");
        assertThat(measures(model.facts().get(0))).containsExactly("sum fee", "count visit_count");
        assertThat(drafted.getDoubtsList()).anyMatch(doubt -> doubt.startsWith("unused has no rows"));
    }

    @Test
    void aKeyToATableThatWasNotChosenIsNotFollowed() {
        connections = DatabaseServer.MARIADB.newDatabase().execute(CLINIC).settings("clinic");

        assertThat(Names.of(draftTables("visits", "vets").sources())).containsExactly("visits", "vets");
        assertThatThrownBy(() -> draftTables("visitz")).hasMessageContaining("Did you mean \"visits\"?");
    }

    @Test
    void whereNoKeysAreDeclaredTheyAreFound() {
        connections = DatabaseServer.MARIADB.newDatabase().execute("""
                CREATE TABLE shops (id int, town text);
                CREATE TABLE sales (shop_id int, amount int);
                INSERT INTO shops VALUES (1, 'Faro'), (2, 'Beja');
                INSERT INTO sales VALUES (1, 5), (2, 7), (1, 9)""").settings("clinic");

        assertThat(dimensions(draftTables())).containsExactly("shop: [id] [town]");
    }

    private Model draftTables(String... tables) {
        DatabaseTables wanted = DatabaseTables.newBuilder()
                .setDatabase("clinic")
                .addAllTables(List.of(tables))
                .build();
        drafted = loader().readDatabase(wanted, readDatabase -> ModelDrafter.ofDatabase("clinic", readDatabase));
        return Model.parse(drafted.getYaml());
    }
}

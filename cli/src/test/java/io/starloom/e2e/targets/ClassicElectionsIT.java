package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.SoakOnly;
import io.starloom.testing.DatabaseServer;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

class ClassicElectionsIT extends ClassicRouteSuite {
    ClassicElectionsIT() {
        super("elections", DatabaseServer.MARIADB);
    }

    @Override
    String countOfMovedRows() {
        return "SELECT count(*) FROM result";
    }

    @Override
    List<String> queries() {
        return List.of("""
                {"measures": ["votes", "seats", "projected_seats", "mean_share"],
                 "rows": ["territory.region.name", "territory.name", "party.full_name", "election.seats"]}
                """, """
                {"measures": ["votes", "published_projection", "final_seats"], "rows": ["date.time", "party.name"]}
                """, """
                {"measures": ["turnout_percent", "blank_votes", "previous_voters"],
                 "rows": ["date.time", "territory.name", "election_history.available_mandates", "result_type"]}
                """, """
                {"measures": ["spells"], "rows": ["person.name", "person.profession", "person.party.name", "since.date"]}
                """);
    }

    @Test
    @Order(1)
    @SoakOnly
    void plainSqlGivesTheOfficialResult() {
        Checkout.shared();
        assertThat(warehouse.rows("""
                        SELECT sum(r.votes), sum(r.seats)
                        FROM fact_election_result r
                        JOIN dim_party p ON p.party_tk = r.party_tk
                        JOIN (SELECT territory_tk, max(date_tk) AS date_tk FROM fact_election_result GROUP BY 1) ending
                            ON ending.territory_tk = r.territory_tk AND ending.date_tk = r.date_tk
                        WHERE p.name = 'PS'
                        """)).containsExactly("1866407|106");
        assertThat(warehouse.rows("SELECT sum(votes), sum(seats) FROM latest_election_result WHERE party_name = 'PS'"))
                .containsExactly("1866407|106");
    }

    @Test
    @Order(2)
    void aRowThatIsInsertedArrivesWithTheNextRun() throws Exception {
        operational.execute("""
                INSERT INTO election_history (election_id, time, total_mandates, num_parishes_approved)
                SELECT election_id, '2019-10-08 12:00:00', seats, num_parishes FROM election WHERE territory = 'Évora';
                INSERT INTO result (history_id, party, votes, mandates) VALUES (last_insert_id(), 'PS', 12345, 3)
                """);
        runTheCommand();
        assertThat(warehouse.rows(
                        "SELECT party_name, votes FROM latest_election_result WHERE territory_name = 'Évora'"))
                .containsExactly("PS|12345");
    }
}

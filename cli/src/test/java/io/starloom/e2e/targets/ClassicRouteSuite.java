package io.starloom.e2e.targets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import io.starloom.e2e.harness.ModelClient;
import io.starloom.e2e.harness.PackagedServer;
import io.starloom.model.Model;
import io.starloom.testing.DatabaseServer;
import io.starloom.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Runs an example's {@code examples/classic} on its sample, or with {@code -Dsoak} on the public files if they are there. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class ClassicRouteSuite {
    TestDatabase operational;
    TestDatabase warehouse;

    private final String example;
    private final DatabaseServer make;
    private Path data;
    private Model model;
    private PackagedServer server;

    ClassicRouteSuite(String example, DatabaseServer make) {
        this.example = example;
        this.make = make;
    }

    /** Queries that between them reach every fact and dimension. */
    abstract List<String> queries();

    /** A count of the rows in the operational database's largest table. */
    abstract String countOfMovedRows();

    @BeforeAll
    void takeTheRoute() throws Exception {
        operational = make.newDatabase();
        warehouse = make.newDatabase();
        Map<String, String> environment = new HashMap<>(operational.environment("oltp"));
        environment.putAll(warehouse.environment("dwh"));
        server = PackagedServer.start(new Cli(Checkout.scratch("classic"), environment), "serve");

        Path folder = Checkout.ROOT.resolve("examples").resolve(example);
        Path real = Checkout.ROOT.resolveSibling("shared/data").resolve(example);
        data = Boolean.getBoolean("soak") && Files.isDirectory(real) ? real : folder.resolve("sample");
        model = Model.parse(Files.readString(folder.resolve("model.yaml")));
        runTheCommand();
        server.cli().run("run", folder.resolve("model.yaml"), "--data", data).succeeds();
    }

    void runTheCommand() throws IOException, InterruptedException {
        ProcessBuilder script = server.cli().command(example, data);
        script.command().set(0, Checkout.ROOT.resolve("examples/classic").toString());
        new ChildProcess(script).finish().succeeds();
    }

    @AfterAll
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    @Order(1)
    void fourFifthsInADatabaseAndOneInAFileGiveTheAnswersOfTheWholeFile() throws IOException {
        long moved = Long.parseLong(operational.rows(countOfMovedRows()).get(0));
        long left = Files.readAllLines(server.home().resolve("classic/" + example + "/rest.csv"))
                        .size()
                - 1L;
        assertThat(moved).isBetween(4 * left - 4, 4 * left + 4);

        for (String query : queries()) {
            JsonNode whole =
                    new ModelClient(server.address(), model.name()).query(query).get("rows");
            JsonNode split = new ModelClient(server.address(), model.name() + "_classic")
                    .query(query)
                    .get("rows");
            assertThat(whole).as(query).isNotEmpty();
            assertThat(split).as(query).containsExactlyElementsOf(whole);
        }
    }

    @Test
    @Order(1)
    void jdbcShowsAForeignKeyForEachRole() {
        List<String> roles = new ArrayList<>();
        model.dimensions()
                .forEach(child -> child.parents()
                        .forEach(role -> roles.add(child.table() + " " + role.column() + " dim_" + role.dimension())));
        model.facts()
                .forEach(fact -> fact.roles()
                        .forEach(role -> roles.add(fact.table() + " " + role.column() + " dim_" + role.dimension())));
        assertThat(new TargetMetadata(warehouse).foreignKeys()).containsExactlyInAnyOrderElementsOf(roles);
    }
}

package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.FileStore;
import io.starloom.filestore.Scratch;
import io.starloom.filestore.SharedFolder;
import io.starloom.jdbc.Databases;
import io.starloom.rpc.release.Manifest;
import io.starloom.rpc.release.Table;
import io.starloom.testing.TestDatabase;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Publishes releases of a small star, whose sales are 1, 2, 3 and so on, in the shops "north" and "south" by turns. */
final class SalesTarget {
    private static final String MODEL = """
            format: 1
            name: shop
            sources:
              sales: {inputs: [{file: sales.csv}]}
            dimensions:
              region: {source: sales, key: [name], attributes: [manager]}
            facts:
              %s:
                source: sales
                dimensions: {region: {key: [name]}}
                attributes: [%s]
                measures: {amount: {sum: amount}}
            """;

    private final FileExchange store;
    private final SqlTargets targets;
    private final List<NumberedRelease> releases = new ArrayList<>();

    /** What the next release calls its fact, and that fact's attribute. */
    String fact = "sale";

    String attribute = "shop";

    SalesTarget(TestDatabase database, Path home) {
        this.store = new SharedFolder(new FileStore(home));
        this.targets = new SqlTargets(new Databases(database.settings("dwh")), store, "64MB", Duration.ofSeconds(1));
    }

    Publication open() {
        return targets.open(new TableOwner("catalog", "shop"), "dwh", PublishProgress.IGNORED);
    }

    /** Gives the words of the run's report. */
    String fullLoad(int sales) {
        return publish(sales, true);
    }

    String increment(int sales) {
        return publish(sales, false);
    }

    private String publish(int sales, boolean afresh) {
        try (Publication publication = open()) {
            Publication.Prepared prepared = prepare(publication, sales, afresh);
            prepared.show().run();
            return prepared.how();
        }
    }

    Publication.Prepared prepare(Publication publication, int sales, boolean afresh) {
        NumberedRelease next = new NumberedRelease(releases.size() + 1, manifest(sales));
        releases.add(next);
        return publication
                .prepare(next, number -> Optional.of(releases.get((int) number - 1)), afresh)
                .orElseThrow();
    }

    private Manifest manifest(int sales) {
        Manifest.Builder manifest = Manifest.newBuilder().setModelYaml(MODEL.formatted(fact, attribute));
        manifest.getWarehouseBuilder()
                .addTables(table("dim_region", "SELECT 1::BIGINT AS region_tk, 'Minho' AS name, 'first' AS manager"))
                .addTables(table("fact_" + fact, """
                        SELECT n AS fact_%s_tk, 1::BIGINT AS region_tk, if(n %% 2 = 1, 'north', 'south') AS %s, n AS amount
                        FROM generate_series(1, %s) numbers (n)
                        """.formatted(fact, attribute, sales)));
        return manifest.build();
    }

    private Table table(String name, String rows) {
        Table.Builder table = Table.newBuilder().setName(name);
        try (Scratch scratch = store.local().newScratch();
                Duck duck = Duck.open("64MB", scratch.folder(), List.of())) {
            duck.list(
                    "DESCRIBE " + rows,
                    column -> table.addColumnsBuilder()
                            .setName(column.getString(1))
                            .setType(column.getString(2).equals("BIGINT") ? "integer" : "text"));
            duck.execute("COPY (%s) TO %s (FORMAT parquet)".formatted(rows, literal(scratch.resolve("rows"))));
            table.addFilesBuilder()
                    .setRows(duck.number("SELECT count(*) FROM (" + rows + ")"))
                    .setFile(store.publish(scratch.resolve("rows")));
        }
        return table.build();
    }
}

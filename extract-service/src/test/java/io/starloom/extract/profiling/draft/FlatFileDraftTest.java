package io.starloom.extract.profiling.draft;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.expression.Expression;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlatFileDraftTest extends DraftTestBase {

    @Test
    void orderLinesBecomeAStarWithTheOrdersFreightCountedOnce() {
        Model model = draft(
                "lines.csv",
                csv(
                        "Order No,Ordered,Client ID,Client Name,Tier,SKU,Article,Family,Unit Price,Qty,Amount,Freight",
                        900,
                        row -> {
                            int order = row / 3;
                            int client = fixedFor(order, 40);
                            int article = random.nextInt(30);
                            return List.of(
                                    1000 + order,
                                    day(order / 2),
                                    client,
                                    name("Client", client),
                                    name("Tier", client % 3),
                                    "S" + article,
                                    name("Article", article),
                                    name("Family", article % 4),
                                    5 + article + ".50",
                                    1 + random.nextInt(5),
                                    random.nextInt(900),
                                    fixedFor(order + 9, 60));
                        }));

        assertThat(dimensions(model))
                .containsExactly("client: [client_id] [client_name, tier]", "sku: [sku] [article, family, unit_price]");
        assertThat(sourced(model, "client").hierarchies().get(0).levels()).containsExactly("tier", "client_name");
        assertThat(Names.of(model.facts().get(0).attributes())).containsExactly("order_no");
        assertThat(measures(model.facts().get(0)))
                .filteredOn(each -> each.startsWith("sum"))
                .containsExactly("sum qty", "sum amount");
        Fact orders = model.facts().get(1);
        assertThat(orders.grain()).containsExactly(Expression.parse("order_no"));
        assertThat(measures(orders)).containsExactly("sum freight");
        assertThat(Names.of(orders.roles())).containsExactly("client", "ordered");
    }

    @Test
    void aFeeThatFollowsFromThePlanIsStillSummedOnEveryRow() {
        Model model = draft("bills.csv", csv("billed,plan,fee", 300, row -> {
            int plan = random.nextInt(4);
            return List.of(day(row / 10), name("Plan", plan), 10 * (plan + 1));
        }));

        assertThat(model.facts())
                .singleElement()
                .satisfies(fact -> assertThat(measures(fact)).contains("sum fee"));
    }

    @Test
    void anAttributeThatChangesOnceInAWhileIsTracked() {
        Model model = draft("visits.csv", csv("on,customer_id,city,spent", 600, row -> {
            int customer = row % 30;
            boolean moved = customer % 3 == 0 && row >= 300;
            return List.of(day(row / 5), customer, name("City", (customer + (moved ? 1 : 0)) % 7), random.nextInt(90));
        }));

        assertThat(sourced(model, "customer").tracked()).containsExactly("city");
        assertThat(model.sources().get(0).eventTime()).isPresent();
    }

    @Test
    void anIdThatTwoThingsShareGetsTheNameInItsKey() {
        Model model = draft("sales.csv", csv("product_id,product_name,group,amount", 800, row -> {
            int product = row % 40;
            return List.of(
                    Math.max(product, 1), name("Product", product), name("Group", product / 8), random.nextInt(90));
        }));

        assertThat(dimensions(model)).containsExactly("product: [product_id, product_name] [group]");
    }

    @Test
    void runningTotalsAreASnapshotBesideWhichFlowsStillAddUp() {
        int[] total = new int[4];
        Model model = draft("counts.csv", csv("on,ward,new_cases,cases", 120, row -> {
            int more = random.nextInt(20);
            total[row % 4] += more;
            return List.of(day(row / 4), name("Ward", row % 4), more, total[row % 4]);
        }));

        Fact fact = model.facts().get(0);
        assertThat(fact.snapshot()).contains(new Fact.Snapshot("on", List.of("ward")));
        assertThat(fact.measures().subList(0, 2))
                .extracting(Measure::overTime)
                .containsExactly(Measure.OverTime.ALL, Measure.OverTime.LAST);
    }

    @Test
    void aLevelByYearIsASnapshotAlongADateMadeFromTheYear() {
        Model model = draft(
                "people.csv",
                csv(
                        "country,year,population",
                        60,
                        row -> List.of(name("Land", row % 6), 2000 + row / 6, 100_000 + random.nextInt(90_000))));

        assertThat(model.facts().get(0).snapshot()).contains(new Fact.Snapshot("period", List.of("country")));
    }

    @Test
    void aBalanceWithNoSeriesIsNotSummed() {
        Model model = draft(
                "statement.csv",
                csv(
                        "on,payee,amount,balance",
                        200,
                        row -> List.of(
                                day(row / 8),
                                name("Payee", random.nextInt(3)),
                                random.nextInt(200) - 100,
                                random.nextInt(5000))));

        assertThat(measures(model.facts().get(0)))
                .contains("sum amount", "avg mean_balance")
                .doesNotContain("sum balance");
    }

    @Test
    void subtotalRowsAreLeftOutAndAFirmNamedTotalIsNot() {
        Model model = draft("fuel.csv", """
                region,brand,litres
                North,Total,10
                North,Galp,35
                North Total,,45
                South,Total,20
                South,Galp,12
                South,Prio,40
                South Total,,72
                West,Prio,7
                West,Galp,4
                West Total,,11
                East,Prio,1
                """);

        assertThat(model.sources().get(0).where())
                .contains(Expression.parse("region NOT IN ('North Total', 'South Total', 'West Total')"));
    }

    @Test
    void anOpenDateOrderIsGuessedAndSaidToBe() {
        Model model = draft("rent.csv", "month,rent\n01/01/2024,5\n02/01/2024,7\n03/01/2024,6\n");

        assertThat(model.sources().get(0).inputs().get(0).options().dateFormat())
                .contains("MM/dd/yyyy");
        assertThat(drafted.getDoubtsList()).anyMatch(doubt -> doubt.contains("date_format is a guess"));
    }

    @Test
    void anyHeaderGetsANameAndNoTextBreaksTheYaml() {
        Model model = draft("a: b #1\n.csv", """
                Sales $,Sales %,2019,end,version,,"x: {y}
                # z",null,Sales $
                1,2,3,a,b,c,d,e,4
                5,6,7,a,b,c,d,f,8
                """);

        assertThat(model.sources().get(0).types().keySet())
                .containsExactly(
                        "sales_amount",
                        "sales_percent",
                        "year_2019",
                        "end_value",
                        "version_value",
                        "column_6",
                        "x_y_z",
                        "null_value",
                        "sales_2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n", "a\n1\n", "a,b\n,\nx,\n", "on\n2024-01-01\n", "date,time\nx,y\nx,y\nz,w\nz,w\n"})
    void theLeastOfFilesGivesAModelThatCountsItsRows(String text) {
        assertThat(measures(draft("least.csv", text).facts().get(0))).contains("count row_count");
    }

    @ParameterizedTest
    @CsvSource({"sales-2025-01.csv, sales-*.csv", "Sales Jan 2025.csv, Sales *.csv", "sales_q1_final.csv, sales_*.csv"})
    void thePatternForMoreFilesLeavesOutTheWholeDate(String file, String pattern) {
        draft(file, "on,amount\n2024-01-01,5\n");

        assertThat(drafted.getYaml()).contains("such as " + pattern + ".");
    }

    @Test
    void aNumberWrittenWithAnEmptyFractionIsStillAnIdentifier() {
        Model model = draft("till.csv", csv("Receipt No,amount", 40, row -> List.of(1001.0 + row, row % 7)));

        assertThat(measures(model.facts().get(0))).containsExactly("sum amount", "count row_count");
    }
}

package io.starloom.extract.profiling.draft;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.expression.Expression;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files that are no list of sales. */
class TableShapesDraftTest extends DraftTestBase {

    @Test
    void aSensorLogIsAveragedOverItsDateAndTimeOfDay() {
        Model model = draft(
                "log.csv",
                csv(
                        "date,time,room,temperature,humidity,co2",
                        96,
                        row -> List.of(
                                day(row / 24),
                                row % 24 + ":30",
                                name("Room", row % 3),
                                15 + random.nextInt(9),
                                random.nextInt(90),
                                400 + random.nextInt(900))));

        assertThat(measures(model.facts().get(0))).contains("avg mean_co2").noneMatch(each -> each.startsWith("sum"));
        assertThat(model.sources().get(0).eventTime()).contains(Expression.parse("moment"));
    }

    @Test
    void peoplesNamesAreNoDimensionsThoughTheyRepeat() {
        Model model = draft(
                "staff.csv",
                csv(
                        "staff_no,First Name,Last Name,team,salary",
                        200,
                        row -> List.of(
                                row + 1,
                                name("First", random.nextInt(9)),
                                name("Last", random.nextInt(20)),
                                name("Team", row % 5),
                                100 * random.nextInt(900))));

        assertThat(dimensions(model)).containsExactly("team: [team] []");
    }

    @Test
    void linesWithNoAmountGetTheirQuantityTimesTheirPrice() {
        Model model = draft(
                "lines.csv",
                csv(
                        "invoice_no,quantity,unit_price",
                        90,
                        row -> List.of(row / 3, 1 + random.nextInt(9), random.nextInt(90) + ".99")));

        assertThat(Names.find(model.facts().get(0).measures(), "amount")
                        .orElseThrow()
                        .argument())
                .contains(Expression.parse("quantity * unit_price"));
    }

    @Test
    void aCurveRunsAlongItsFirstColumnWhichIsNotAddedUp() {
        Model model =
                draft("scan.csv", csv("nm,absorbed", 40, row -> List.of(900 - 7 * row, "0." + random.nextInt(1000))));

        assertThat(measures(model.facts().get(0))).containsExactly("avg mean_absorbed", "count row_count");
        assertThat(drafted.getYaml()).contains("rows: [nm]");
    }

    @Test
    void oneMistypedDateLeavesTheOthersDates() {
        Model model = draft(
                "paid.csv",
                csv("date,amount", 40, row -> List.of(row == 7 ? "2024--01-08" : day(row), random.nextInt(90))));

        assertThat(Names.of(model.facts().get(0).roles())).containsExactly("date");
        assertThat(drafted.getDoubtsList()).anyMatch(doubt -> doubt.contains("2024--01-08"));
    }

    @Test
    void rowsThatAgreeOnlyInHavingNoCostDoNotShareOne() {
        Model model = draft(
                "trips.csv", "town,total cost\nFaro,584\nBeja,164\nTomar,6755\nEvora,239\n" + "none,\n".repeat(5));

        assertThat(model.facts())
                .singleElement()
                .satisfies(fact -> assertThat(fact.grain()).isEmpty());
    }

    @Test
    void theDashboardShowsOneCurrencyAtATime() {
        draft(
                "paid.csv",
                csv("currency,amount", 40, row -> List.of(row % 2 == 0 ? "EUR" : "JPY", random.nextInt(900))));

        assertThat(drafted.getYaml()).contains("{field: currency.currency, pick: one}");
    }

    @Test
    void aChainOfLookupsIsOneHierarchy() {
        Model model = draft(
                "lands.csv", csv("land_id,name", 3, row -> List.of(row + 1, name("Land", row))),
                "towns.csv", csv("town_id,town,land_id", 9, row -> List.of(row + 1, name("Town", row), 1 + row % 3)),
                "sales.csv", csv("town_id,amount", 40, row -> List.of(1 + row % 9, random.nextInt(90))));

        assertThat(sourced(model, "town").hierarchies().get(0).levels()).containsExactly("land.name", "town");
    }
}

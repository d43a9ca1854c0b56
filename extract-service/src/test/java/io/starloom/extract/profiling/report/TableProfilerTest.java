package io.starloom.extract.profiling.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.starloom.extract.profiling.ProfilingTestBase;
import io.starloom.extract.profiling.dataset.Dataset;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.profile.Bin;
import io.starloom.rpc.profile.ColumnProfile;
import io.starloom.rpc.profile.FirstCell;
import io.starloom.rpc.profile.Frequency;
import io.starloom.rpc.profile.TableProfile;
import io.starloom.rpc.profile.Verdict;
import io.starloom.rpc.profile.Warning;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableProfilerTest extends ProfilingTestBase {

    @Test
    void aColumnHasExactCountsItsRangeAndItsCommonestValues() {
        TableProfile profile = profile("town,paid\nFaro,1.50\nBeja,\nFaro,4.50\nFaro,4.50\n");

        assertThat(profile.getRows()).isEqualTo(4);
        assertThat(profile.getDuplicateRows()).isEqualTo(1);
        assertThat(profile.getKeysList()).isEmpty();
        assertThat(profile.getFirstRows(1).getCellsList())
                .extracting(FirstCell::hasValue)
                .containsExactly(true, false);
        ColumnProfile paid = profile.getColumns(1);
        assertThat(List.of(paid.getNulls(), paid.getDistinct())).containsExactly(1L, 2L);
        assertThat(new BigDecimal(paid.getMax())).isEqualByComparingTo("4.5");
        assertThat(paid.getMean()).isEqualTo(3.5);
        assertThat(profile.getColumns(0).getTopList())
                .extracting(Frequency::getValue, Frequency::getCount)
                .containsExactly(tuple("Faro", 3L), tuple("Beja", 1L));
    }

    @Test
    void everyValueIsInTheBinWhoseEdgesHoldIt() {
        List<BigDecimal> values = IntStream.range(0, 500)
                .mapToObj(row -> BigDecimal.valueOf(random.nextInt(170) - 40, 2))
                .toList();
        TableProfile profile = profile(csv("x,on", 500, row -> List.of(values.get(row), day(row))));

        assertThat(profile.getColumns(0).getHistogramList())
                .hasSizeBetween(8, 20)
                .allSatisfy(bin -> assertThat(values)
                        .filteredOn(value -> value.compareTo(new BigDecimal(bin.getFrom())) >= 0
                                && value.compareTo(new BigDecimal(bin.getTo())) < 0)
                        .hasSize((int) bin.getCount()));
        assertThat(profile.getColumns(1).getHistogramList().stream()
                        .mapToLong(Bin::getCount)
                        .sum())
                .isEqualTo(500);
    }

    @ParameterizedTest
    @CsvSource({
        "Customer ID, identifier",
        "invoiceNo, identifier",
        "zip, identifier",
        "userid, identifier",
        "Amount Paid, amount",
        "Number of guests, amount",
        "Total price, amount",
        "Units Sold, amount",
        "Unit price, ratio",
        "Tax rate, ratio",
        "Margin %, ratio",
        "Age, ratio",
        "Einzelpreis, ratio",
        "Closing balance, level",
        "Stock level, level",
        "Sales YTD, level",
        "Kundennummer, identifier",
        "Average balance, ratio",
        "Status, category",
        "Sensor (NO2), amount",
        "Running bal., level",
        "Цена, ratio",
        "商品コード, identifier"
    })
    void aNumberIsWhatItsNameSays(String header, String kind) {
        String file = csv(header + ",town", 60, row -> List.of(100 + random.nextInt(900), name("Town", row % 4)));

        assertThat(profile(file).getColumns(0).getKind()).isEqualTo(kind);
    }

    @Test
    void aNumberWithNoTellingNameIsWhatItsValuesSay() {
        String file = csv(
                "a,b,c,d,e,f,g",
                80,
                row -> List.of(
                        row + 1,
                        1990 + random.nextInt(30),
                        "0." + random.nextInt(1000),
                        random.nextInt(2),
                        random.nextInt(4000),
                        (1000 + random.nextInt(9000)) + ".25%",
                        name("Town", row % 4)));

        assertThat(profile(file).getColumnsList())
                .extracting(ColumnProfile::getKind)
                .containsExactly("identifier", "period", "ratio", "flag", "amount", "ratio", "category");
    }

    @Test
    void runningTotalsAndAnUnlabelledTotalRowAreFoundByTheirValues() {
        int[] signed = new int[5];
        String file = csv("on,office,zq", 200, row -> {
            int office = row % 5;
            signed[office] = office == 4 ? IntStream.of(signed).limit(4).sum() : signed[office] + random.nextInt(90);
            return List.of(day(row / 5), name("Office", office), signed[office]);
        });
        TableProfile profile = profile(file);

        assertThat(profile.getKeys(0).getColumnsList()).containsExactly("on", "office");
        assertThat(profile.getWarningsList())
                .extracting(Warning::getKind, warning -> warning.getColumns(0))
                .containsExactly(tuple("total_row", "office"), tuple("running_total", "zq"));
    }

    @Test
    void plainSalesAreFitAndNeedNoWarning() {
        TableProfile profile = profile(csv(
                "on,shop,sales,visitors",
                600,
                row -> List.of(
                        day(row / 6),
                        name("Shop", row % 6),
                        random.nextInt(900),
                        (1 + row % 6) * 50 + random.nextInt(40))));

        assertThat(profile.getWarningsList()).isEmpty();
        assertThat(profile.getVerdict().getFit()).isTrue();
    }

    @Test
    void aListOfNamesIsAPoorFit() {
        Verdict verdict =
                profile(csv("name", 20, row -> List.of(name("Item", row)))).getVerdict();

        assertThat(verdict.getFit()).isFalse();
        assertThat(verdict.getSummary()).contains("size, time, measures and dimensions");
    }

    @Test
    void aDependencyOrAKeyThatOneUnsampledRowBreaksIsNotReported() {
        int odd = 119_990;
        String file = csv(
                "id,town,county,state",
                120_000,
                row -> List.of(
                        row == odd ? 0 : row, "t" + row % 50, row == odd ? "other" : "c" + row % 10, "s" + row % 5));
        TableProfile profile = profile(file);

        assertThat(profile.getDependenciesList())
                .filteredOn(dependency -> dependency.getFromList().equals(List.of("town")))
                .singleElement()
                .satisfies(dependency -> assertThat(dependency.getToList()).containsExactly("state"));
        assertThat(profile.getKeysList()).noneMatch(key -> key.getColumnsList().equals(List.of("id")));
    }

    @Test
    void placeholdersAreMissingValuesButOtherWordsKeepAColumnText() {
        TableProfile profile = profile(csv(
                "rain,depth,paid",
                40,
                row -> List.of(row % 9 == 0 ? "NA" : row, row % 8 == 0 ? -999 : row, row == 30 ? "twelve" : row)));

        assertThat(profile.getColumnsList())
                .extracting(ColumnProfile::getType, ColumnProfile::getNulls)
                .containsExactly(tuple("integer", 5L), tuple("integer", 5L), tuple("text", 0L));
        assertThat(profile.getWarningsList()).extracting(Warning::getKind).contains("missing_values", "mixed_values");
    }

    @Test
    void passwordsAreNeverShown() {
        assertThat(profile("user,password\nann,hunter2\nbob,hunter2\n").toString())
                .contains("ann")
                .doesNotContain("hunter2");
    }

    @Test
    void aHeaderAloneHasNoRows() {
        TableProfile profile = profile("a,b\n");

        assertThat(List.of(profile.getRows(), (long) profile.getColumnsCount())).containsExactly(0L, 2L);
    }

    @ParameterizedTest
    @CsvSource({"decimal, x, The option decimal", "sheat, x, Did you mean \"sheet\""})
    void aWrongOptionIsRefusedByName(String option, String value, String message) {
        assertThatThrownBy(
                        () -> loader().readUnchanged(upload("a.csv", "a\n1\n"), Map.of(option, value), Dataset::name))
                .isInstanceOf(StarloomException.class)
                .hasMessageContaining(message);
    }

    private TableProfile profile(String text) {
        return loader().readUnchanged(
                        upload("file.csv", text), Map.of(), file -> TableProfiler.profile(file, Set.of()));
    }

    @Test
    void aTotalThatRunsAheadOfItsPartsIsStillATotal() {
        TableProfile profile = profile(csv("on,office,sales,costs,fees,desks", 100, row -> {
            int size = 1 + row / 5;
            boolean head = row % 5 == 4;
            return List.of(
                    day(row / 5),
                    name("Office", row % 5),
                    size * (head ? 403 : 100),
                    size * (head ? 201 : 50),
                    size * (head ? 40 : 10),
                    head ? 44 : 10);
        }));

        assertThat(profile.getWarnings(0).getMessage()).startsWith("Total rows").contains("Office Ae");
    }

    @Test
    void figuresInSeveralCurrenciesAndAColumnForEachYearAreWarnedOf() {
        TableProfile profile = profile(csv(
                "item,currency,2021,2022,2023",
                30,
                row -> List.of(
                        name("Item", row),
                        row % 2 == 0 ? "EUR" : "JPY",
                        random.nextInt(900),
                        random.nextInt(900),
                        random.nextInt(900))));

        assertThat(profile.getWarningsList()).extracting(Warning::getKind).containsExactly("mixed_units", "wide");
    }

    @Test
    void whatSplitsOrMergesThingsIsWarnedOf() {
        TableProfile profile = profile(csv(
                "card_no,town,fare",
                30,
                row -> List.of("4.5" + row % 3 + "1E+15", row == 7 ? "CORK" : row % 2 == 0 ? "Cork" : "Sligo", row)));

        assertThat(profile.getWarningsList())
                .filteredOn(warning -> Set.of("lost_digits", "mixed_spellings").contains(warning.getKind()))
                .extracting(Warning::getMessage)
                .satisfiesExactly(
                        digits -> assertThat(digits).startsWith("card_no: \"4.501E+15\""),
                        spellings -> assertThat(spellings).contains("\"CORK\" and \"Cork\"", "initcap(town)"));
    }
}

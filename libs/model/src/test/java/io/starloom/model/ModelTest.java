package io.starloom.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.reading.ColumnUses;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.reading.UsedColumn.Use;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private static final String LIBRARY = """
            format: 1
            name: library
            timezone: Europe/Dublin
            sources:
              loans:
                inputs: [{file: "loans*.csv", rename: {Leser: reader}, encoding: latin-1, delimiter: tab}]
                load: incremental
                key: [Loan No]
                event_time: lent
                types: {isbn: text}
                nulls: [NO, 010, null]
                optional: [rebate]
                derive: {owed: charged - rebate, charged: fine * 2, fine: abs(fine)}
                where: branch <> 'depot'
                max_rejects: 2%
            dimensions:
              reader:
                source: loans
                key: [reader]
                attributes: [Home Town, {age_group: {value: age, bands: [18, 65]}}]
                parents: {branch: {key: [branch]}}
                track: all
                hierarchies: {place: [branch.NAME, homeTown]}
              branch: {source: loans, key: {name: branch}}
              date: {calendar: day}
            facts:
              loan:
                source: loans
                dimensions: {reader: {key: [reader]}, due: {dimension: date, key: [due]}}
                measures: {fines: {sum: owed}, loans: {count: "*"}}
            measures:
              share: 100 * fines / total(fines, reader)
            refresh: 5m
            """;

    private final Model model = Model.parse(LIBRARY);
    private final Source loans = model.source("loans");

    @Test
    void parentsAndDerivedColumnsComeBeforeThoseThatUseThem() {
        assertThat(Names.of(model.dimensions())).containsExactly("branch", "reader", "date");
        assertThat(Names.of(loans.derive())).containsExactly("fine", "charged", "owed");
    }

    @Test
    void referencesTakeTheSpellingOfWhatTheyName() {
        SourcedDimension reader = (SourcedDimension) model.dimension("reader");
        assertThat(reader.hierarchies().get(0).levels()).containsExactly("branch.name", "home_town");
        assertThat(reader.tracked()).containsExactly("home_town", "age_group", "branch");
    }

    @Test
    void scalarsStayAsTheyWereTyped() {
        assertThat(loans.nulls()).containsExactly("NO", "010", "null");
        assertThat(loans.inputs().get(0).options().encoding()).contains("ISO-8859-1");
        assertThat(model.refresh()).contains(Duration.ofMinutes(5));
    }

    @Test
    void bandsHaveLabelsInTheirOrder() {
        assertThat(((SourcedDimension) model.dimension("reader"))
                        .attributes()
                        .get(1)
                        .order())
                .containsExactly("under 18", "18 to under 65", "65 and over");
    }

    @Test
    void aColumnsUseReachesThroughDerivedColumns() {
        Map<String, Use> uses =
                ColumnUses.of(model, loans).stream().collect(Collectors.toMap(UsedColumn::key, UsedColumn::use));
        assertThat(uses)
                .containsOnlyKeys(
                        "age", "branch", "due", "fine", "hometown", "isbn", "lent", "loanno", "reader", "rebate")
                .containsAllEntriesOf(Map.of(
                        "fine",
                        Use.NUMBER,
                        "rebate",
                        Use.NUMBER,
                        "age",
                        Use.NUMBER,
                        "due",
                        Use.TIME,
                        "lent",
                        Use.TIME,
                        "branch",
                        Use.ANY));
    }

    @Test
    void aPercentageOfRejectsIsOfTheRowsRead() {
        assertThat(loans.maxRejects().allows(2, 100)).isTrue();
        assertThat(loans.maxRejects().allows(2, 99)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            event_time: lent  | evnt_time: lent        | Line 9, sources.loans.evnt_time | Did you mean "event_time"?
            load: incremental | load: incremntal       | Line 7                          | Did you mean "incremental"?
            format: 1         | format: 2              | Line 1                          | reads models of format 1
            Europe/Dublin     | Europe/Dubln           | Line 3                          | "Europe/Dublin"
            isbn: text        | isbn: decimal(9,2)     | Line 10                         | in quotes
            isbn: text        | isbn: string           | Line 10                         | The types are text
            abs(fine)         | abs(owed)              | Line 13                         | owed → charged → fine → owed
            abs(fine)         | read_text(fine)        | Line 13                         | no function "read_text"
            abs(fine)         | total(fine)            | Line 13                         | only be used in the model's own measures
            <> 'depot'        | IN (SELECT 1)          | Line 14                         | subquery
            <> 'depot'        | + 'depot' > 1          | Line 14                         | "+" needs a number
            <> 'depot'        | <>                     | Line 14                         | ends too early
            "loans*.csv"      | ../loans.csv           | Line 6                          | --data
            track: all        | track: [hometwn]       | Line 22                         | "home_town"
            track: all        | on_delete: close       | Line 22                         | needs a full source
            Home Town         | version                | Line 20                         | a column that every dimension has
            [18, 65]          | [65, 18]               | Line 20                         | must rise
            key: [due]        | key: [due, lent]       | Line 29                         | needs 1 part, not 2
            dimension: date   | dimension: dates       | Line 29                         | Did you mean "date"?
            {sum: owed}       | {sum: owed, max: owed} | Line 30                         | exactly one of
            fines, reader)    | fines, raeder)         | Line 32                         | Did you mean "reader"?
            100 * fines       | 100 * share            | Line 32                         | share → share
            total(fines       | previous(fines         | Line 32                         | along a calendar
            share:            | Loans:                 | Line 32                         | taken by the measure "loans"
            refresh: 5m       | name: again            | Line 33                         | given twice
            refresh: 5m       | refresh: [5m           | Line 34                         | not valid YAML
            """)
    void aMistakeIsNamedWithItsLine(String right, String wrong, String place, String advice) {
        assertThatThrownBy(() -> Model.parse(LIBRARY.replace(right, wrong)))
                .isInstanceOfSatisfying(
                        StarloomException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.INVALID_MODEL))
                .hasMessageStartingWith(place)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "NOT ", "1+"})
    void anExpressionThatIsNestedWithoutEndIsRefused(String step) {
        assertThatThrownBy(
                        () -> Expression.parse(step.repeat(3_000) + "1" + (step.equals("(") ? ")".repeat(3_000) : "")))
                .isInstanceOf(StarloomException.class)
                .hasMessageContaining("nested too deeply");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2019", "2024-01", "1/22/20"})
    void aHeaderOfDigitsIsNotSummedAsANumber(String header) {
        assertThatThrownBy(() -> Model.parse(LIBRARY.replace("sum: owed", "sum: " + header)))
                .hasMessageContaining("write '\"" + header + "\"'");

        Model quoted = Model.parse(LIBRARY.replace("sum: owed", "sum: '\"" + header + "\"'"));
        assertThat(quoted.facts()
                        .get(0)
                        .measures()
                        .get(0)
                        .argument()
                        .orElseThrow()
                        .names())
                .containsExactly(header);
    }
}

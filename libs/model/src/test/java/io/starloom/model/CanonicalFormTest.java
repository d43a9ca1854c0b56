package io.starloom.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.expression.Builtin;
import io.starloom.model.expression.Operator;
import io.starloom.model.reading.ReadSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Warehouses store these fingerprints. A change that fails a test here makes each of them rebuild. */
class CanonicalFormTest {
    private static final Path GOLDEN = Path.of("src/test/resources/canonical");

    @Test
    void aFormIsAsciiJsonWithSortedMembersAndNoDefaults() {
        CanonicalForm form = new CanonicalForm()
                .text("text", "\"é\\\t")
                .text("empty", "")
                .text("absent", Optional.empty())
                .flag("off", false)
                .flag("on", true)
                .texts("none", List.of())
                .texts("list", List.of("b", "a"))
                .number("number", 0);

        assertThat(form.json()).isEqualTo("""
                {"empty":"","list":["b","a"],"number":0,"on":true,"text":"\\"\\u00e9\\\\\\u0009"}""");
    }

    @Test
    void aFingerprintIsTheMarkedHashOfTheForm() {
        assertThat(new CanonicalForm().fingerprint())
                .isEqualTo("c1:44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a");
    }

    @Test
    void theRulesOfAModelKeepTheirForm() throws IOException {
        assertGolden("rules.json", TransformRules.of(Model.parse(yaml())));
    }

    @Test
    void aReadingKeepsItsForm() throws IOException {
        assertGolden("reading.json", reading(Model.parse(yaml())).canonicalForm());
    }

    @Test
    void operatorsAndFunctionsKeepTheirSpelling() {
        assertThat(Stream.of(Operator.values()).map(Operator::symbol))
                .contains("OR,AND,NOT,=,<>,<,<=,>,>=,IS NULL,IN,LIKE,||,+,-,*,/,%".split(",", -1));
        assertThat(Stream.of(Builtin.values()).map(Builtin::toString))
                .contains(("coalesce nullif least greatest upper lower initcap trim length substring replace lpad round"
                                + " floor ceil abs date year month day hour days_between hours_between")
                        .split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label: Readers    | label: Members    | true  | true
            sum: fine         | avg: fine         | true  | true
            max_rejects: 1    | max_rejects: 2    | true  | true
            track: [town]     | track: all        | false | true
            missing: infer    | missing: fail     | false | true
            fine >= 0         | fine > 0          | false | true
            nulls: [n/a]      | nulls: [none]     | true  | false
            header_row: 0     | header_row: 1     | true  | false
            isbn: text        | isbn: integer     | false | false
            Europe/Dublin     | Europe/Lisbon     | false | false
            """)
    void anEditChangesOnlyTheFormsThatItBearsOn(String before, String after, boolean sameRules, boolean sameReading)
            throws IOException {
        assertThat(yaml()).contains(before);
        Model model = Model.parse(yaml());
        Model edited = Model.parse(yaml().replace(before, after));

        assertThat(TransformRules.same(model, edited)).isEqualTo(sameRules);
        assertThat(reading(model).fingerprint().equals(reading(edited).fingerprint()))
                .isEqualTo(sameReading);
    }

    private static String yaml() throws IOException {
        return Files.readString(GOLDEN.resolve("model.yaml"));
    }

    private static ReadSpec reading(Model model) {
        Source loans = model.source("loans");
        return ReadSpec.of(model, loans, loans.inputs().get(0).options());
    }

    /** A golden file is the form with line breaks and indentation added. */
    private static void assertGolden(String file, CanonicalForm form) throws IOException {
        assertThat(form.json()).isEqualTo(Files.readString(GOLDEN.resolve(file)).replaceAll("\\R *", ""));
    }
}

package io.starloom.extract.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.error.ErrorCode;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonRowsTest extends ReadingTestBase {
    @Test
    void jsonLinesMayDifferInTheirKeys() {
        String text = """
                {"item": "cup", "price": 1.250, "maker": {"town": "Ovar"}}

                {"price": 2e1, "item": null, "tags": ["a", 1]}
                {"item": "jug", "pri
                """;
        Result result = read(text, "price", "maker_town", "tags");

        assertThat(result.lines()).containsExactly(1L, 3L, 4L);
        assertThat(result.values("price")).containsExactly("1.250", "20.000", null);
        assertThat(result.values("makertown")).containsExactly("Ovar", null, null);
        assertThat(result.values("tags")).containsExactly(null, "[\"a\",1]", null);
        assertThat(result.stored().get("_problem")).containsExactly(null, null, "the line is not valid JSON");
    }

    @Test
    void aJsonArrayIsReadLikeItsLines() {
        assertThat(read("\uFEFF[{\"n\": 1}, {\"n\": 2}]", "n").values("n")).containsExactly("1", "2");
        assertThat(read("[]", "n").lines()).isEmpty();
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read("[\n{\"n\": 1},\n{\"n\"", "n"))
                .hasMessageContaining("line 3");
    }

    @Test
    void jsonOfAnotherShapeIsRefusedWithWhereItsRowsAre() {
        for (String gap : List.of("", "\n")) {
            String text = "{\"page\": 1, \"body\": {\"items\": [%s{\"n\": 1},%1$s{\"n\": 2}]}}".formatted(gap);
            assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(text, "n")).hasMessageContaining("jq '.body.items'");
        }
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read("{\n\"n\": 1\n}", "n"))
                .hasMessageContaining("many lines");
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read("[[\"n\"],[1]]", "n"))
                .hasMessageContaining("of arrays");
        assertThat(read("{\"n\": 1, \"items\": [{\"a\": 2}]}\n", "n").values("n"))
                .containsExactly("1");
    }

    @Test
    void aStringIsTextWhateverItLooksLike() {
        String text = """
                {"version": "1.10", "build": "1.10.12", "id": 7, "flag": "True", "paid": true, "day": "2024-03-01"}
                {"version": "1.1", "build": "01.10.12", "id": "8", "flag": "true", "paid": false, "day": "2024-03-02"}
                """;
        Result result = read(text, "version", "build", "id", "flag", "paid", "day");

        assertThat(result.values("version")).containsExactly("1.10", "1.1");
        assertThat(result.batch().getColumnsList())
                .extracting(column -> column.getType())
                .containsExactly("text", "text", "text", "text", "boolean", "date");
        assertThat(readAll(utf8(text)).columns())
                .extracting(column -> column.type().toString())
                .containsExactly("text", "text", "text", "text", "boolean", "date");
    }

    @Test
    void aStringWithAFullYearIsADateInAnySpelling() {
        assertThat(read("{\"day\": \"31/01/2024\"}\n{\"day\": \"1 Feb 2024\"}", "day")
                        .values("day"))
                .containsExactly("2024-01-31", "2024-02-01");
    }

    @Test
    void jsonUnderACommentIsNotTakenForSeparatedText() {
        for (String remark : List.of("```json", "// exported in May")) {
            assertRefused(ErrorCode.UNREADABLE_INPUT, () -> readAll(utf8(remark + "\n{\"n\": 1, \"m\": 2}\n")))
                    .hasMessageContaining("above its JSON");
        }
    }

    @Test
    void aStringIsAValueWhereTheModelNeedsOne() {
        String text = """
                {"price": "1.10", "count": "3", "day": "31/01/2024", "weight": 1.5}
                {"price": 2.5, "count": "4", "day": "01/02/2024", "weight": "NA"}
                """;
        nulls = List.of("NA");
        Result result = read(text, "price:number", "count:integer", "day:time", "weight");

        assertThat(result.values("price")).containsExactly("1.10", "2.50");
        assertThat(result.type("count")).isEqualTo("integer");
        assertThat(result.values("day")).containsExactly("2024-01-31", "2024-02-01");
        assertThat(result.type("weight")).isEqualTo("decimal(2,1)");
    }

    @Test
    void aNestedArrayKeepsEveryDigit() {
        assertThat(read("{\"all\": [1.10, {\"n\": 0.12345678901234567890}]}", "all")
                        .values("all"))
                .containsExactly("[1.10,{\"n\":0.12345678901234567890}]");
    }

    @Test
    void aRepeatedKeyRejectsItsRowAndIsNamedWithItsPlace() {
        String lines = """
                {"n": 1, "maker": {"town": "Ovar"}}
                {"n": 2, "maker": {"town": "Ovar", "town": "Faro"}}
                {"n": 3, "maker.town": "Ovar", "maker": {"town": "Faro"}}
                """;

        assertThat(read(lines, "n").stored().get("_problem"))
                .containsExactly(
                        null,
                        "the key \"maker.town\" is repeated, at character 36 of line 2",
                        "the key \"maker.town\" is repeated, at character 42 of line 3");
        assertThat(read("[{\"n\": 1},\n{\"n\": null,\n \"n\": 3},\n{\"n\": 4}]", "n")
                        .stored()
                        .get("_problem"))
                .containsExactly(null, "the key \"n\" is repeated, at character 2 of line 3", null);
    }
}

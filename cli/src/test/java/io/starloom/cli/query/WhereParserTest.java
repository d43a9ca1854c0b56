package io.starloom.cli.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WhereParserTest {
    @Test
    void aCodeKeepsItsLeadingZerosWithoutQuotes() {
        assertThat(filters("zip=01234 and area not in (007, 8)"))
                .containsExactly("zip eq [\"01234\"]", "area not_in [\"007\",\"8\"]");
    }

    @Test
    void zerosWithinNamesNumbersAndTextAreLeftAlone() {
        assertThat(filters("bay_01 >= 1.05 and note = 'it''s 007 again' and rate < 0.5"))
                .containsExactly("bay_01 ge [\"1.05\"]", "note eq [\"it's 007 again\"]", "rate lt [\"0.5\"]");
    }

    private static Stream<String> filters(String text) {
        return WhereParser.parse(text).map(filter -> filter.field() + " " + filter.op() + " " + filter.value());
    }
}

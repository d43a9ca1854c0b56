package io.starloom.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static final String CLEAR_SCREEN = "\u001b[2J";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aTableLinesUpByWidthOnScreenWithNumbersToTheRight() {
        print(
                OutputFormat.TABLE,
                List.of(
                        ResultTable.row("東京", new BigDecimal("1E+3")),
                        ResultTable.row("E\u0301vora", -5),
                        ResultTable.row(null, null)));

        assertThat(out.toString().lines())
                .containsExactly("city   amount", "-----  ------", "東京     1000", "E\u0301vora      -5", "");
    }

    @Test
    void aTableShowsControlCharactersAndDoesNotObeyThem() {
        print(OutputFormat.TABLE, List.of(ResultTable.row(CLEAR_SCREEN + "a\nb\u009b\u202e", 1)));

        assertThat(out.toString()).contains("\\u001b[2Ja\\nb\\u009b\\u202e").hasLineCount(3);
    }

    @Test
    void csvQuotesWhatItMustAndKeepsFormulasTextAndNumbersNumbers() {
        print(OutputFormat.CSV, List.of(ResultTable.row("=1+1", -5), ResultTable.row("a,\"b\"", null)));

        assertThat(out.toString().lines()).containsExactly("city,amount", "'=1+1,-5", "\"a,\"\"b\"\"\",");
    }

    @Test
    void csvFindsAFormulaAfterSpacesAndAfterASemicolon() {
        print(OutputFormat.CSV, List.of(ResultTable.row(" =1+1", "a;=1+1")));

        assertThat(out.toString().lines()).containsExactly("city,amount", "' =1+1,\"a;=1+1\"");
    }

    @Test
    void jsonKeepsItsValueWithNoControlCharacterLeftInIt() throws IOException {
        String text = CLEAR_SCREEN + "\u009b\u007f";
        terminal(OutputFormat.JSON).print(new ResultTable(List.of(), List.of()), List.of(text, new BigDecimal("1E-7")));

        assertThat(out.toString()).doesNotContain("\u001b", "\u009b", "\u007f").contains("0.0000001");
        assertThat(new ObjectMapper().readTree(out.toString()).get(0).asText()).isEqualTo(text);
    }

    @Test
    void sentencesStayOutOfWhatAProgramReads() {
        terminal(OutputFormat.CSV).say("for people");
        terminal(OutputFormat.TABLE).say("beside the table" + CLEAR_SCREEN);

        assertThat(err.toString().lines()).containsExactly("for people");
        assertThat(out.toString().lines()).containsExactly("beside the table\\u001b[2J");
    }

    private void print(OutputFormat format, List<List<?>> rows) {
        terminal(format).print(new ResultTable(List.of("city", "amount"), rows), rows);
    }

    private Terminal terminal(OutputFormat format) {
        return new Terminal(new PrintWriter(out), new PrintWriter(err), format);
    }
}

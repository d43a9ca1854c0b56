package io.starloom.extract.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.rpc.extract.BatchColumn;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch has a first line only if its file was read in place, on all threads. */
@Tag("slow")
class CsvFastPathTest extends ReadingTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\nx,1\ny,2",
                "\uFEFF\"a\",\"b\"\r\n\"x, \"\"é\"\"\",1\r\n9\" nail,2\r\n\r\n",
                "The \"title\r\n\n\"a\n\";b\n\n東京;1,5\ny;2\n"
            })
    void aRegularFileIsReadInPlace(String text) {
        Result result = read(text, "a", "b:number");

        assertThat(result.batch().getFirstLine()).isEqualTo(text.startsWith("The") ? 6 : 2);
        assertThat(result.values("a")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "z", "z,3,4", ",", " ,\u00a0", "a,b", "\uFEFFa,b", "\"z\nz\",3", "z,3\r", "z, \"3\""})
    void oneOddLineTakesAFileOffThatPath(String line) {
        assertThat(read("a,b\nx,1\n" + line + "\ny,2\n", "a", "b").batch().getFirstLine())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1|1.5|decimal(2,1)", "12|1x|text", "\"1\"|\"1\"\"\"|text", "''|7|integer", "1.5|1.5|decimal(2,1)"
            })
    void aCellThatBeginsLikeTheOneAboveIsReadToItsEnd(String above, String below, String type) {
        String text = "a,b,c\n" + ("x," + above + ",y\n").repeat(3) + "x," + below + ",y\n";
        assertThat(readAll(utf8(text)).columns().get(1).type()).hasToString(type);
    }

    @Test
    void aConvertedColumnKeepsAFileOnThatPath() {
        nulls = List.of("NA");

        Result result =
                read("paid,day,sum\nyes,31/01/2024,\"1,200.50\"\n0,NA,3\n", "paid:boolean", "day:time", "sum:number");

        assertThat(result.batch().getFirstLine()).isEqualTo(2);
        assertThat(result.values("paid")).containsExactly("true", "false");
    }

    @Test
    void theLastBytesOfALongFileDecideTypesAndEncoding() {
        String rows = "Faro,1,2024-01-02\n".repeat(500_000);
        String text = "town,n,day\n" + rows + "Évora,12.25,2024-01-02 10:00:00\n";
        Result result = read(text.getBytes(StandardCharsets.ISO_8859_1), "town");

        assertThat(result.values("town")).hasSize(500_001).last().isEqualTo("Évora");
        assertThat(result.batch().getFirstLine()).isEqualTo(2);
        assertThat(readAll(utf8(text)).columns())
                .extracting(column -> column.type().toString())
                .containsExactly("text", "decimal(4,2)", "timestamp");
    }

    @Test
    void bothPathsGiveTheSameBatchForCellsAtTheEdgeOfPlain() {
        List<String> plain = List.of("7", "-12.50", "1.25", "2024-02-29", "2024-03-01 23:59:59", "é");
        List<String> edges = List.of(
                "",
                "0",
                "-0",
                "007",
                "-07",
                "-",
                "1.",
                ".5",
                "-0.0",
                "0.125",
                "10.0",
                "2.5",
                "2.500",
                "1.2.3",
                "1e3",
                "+1",
                " 1",
                "1\u00a0",
                "999999999999999999",
                "9999999999999999999",
                "\"3\"",
                "\"\"",
                "NA",
                "e\u0301",
                "\uFFFD",
                "2023-02-29",
                "0000-01-01",
                "2024-13-01",
                "2024-1-2",
                "2024-01-02T03:04:05.678Z",
                "2024-01-02 24:00:00",
                "2024-01-02 03:04:60",
                "2024-01-02 03:04:05.",
                "2024-01-02 03:04:05+02:00",
                "2024-01-02 03:04");
        Random random = new Random(3);
        nulls = List.of("NA");
        String[] columns = IntStream.range(0, edges.size())
                .mapToObj(index ->
                        "c" + index + List.of("", "", ":number", ":time").get(random.nextInt(4)))
                .toArray(String[]::new);
        String header =
                IntStream.range(0, edges.size()).mapToObj(index -> ",c" + index).collect(joining("", "id", "\n"));
        for (String usual : plain) {
            String text = header + "x" + ("," + usual).repeat(edges.size()) + "\ny," + String.join(",", edges) + "\n";
            Result fast = read(text, columns);
            Result general = read(text.replace("\n", "\r"), columns);

            assertThat(fast.batch().getFirstLine()).isEqualTo(2);
            assertThat(general.stored().remove("_line")).containsExactly("2", "3");
            assertThat(withTexts(fast)).isEqualTo(withTexts(general));
            assertThat(fast.batch().getColumnsList())
                    .map(CsvFastPathTest::apartFromText)
                    .isEqualTo(general.batch().getColumnsList().stream()
                            .map(CsvFastPathTest::apartFromText)
                            .toList());
        }
    }

    /** The stored columns, and for those without a text, the one that their values give. */
    private static Map<String, List<String>> withTexts(Result result) {
        Map<String, List<String>> columns = new HashMap<>(result.stored());
        for (BatchColumn column : result.batch().getColumnsList()) {
            String spare = "[.]?0{0," + column.getSpareZeros() + "}$";
            if (!column.getHasText() && !column.getType().isEmpty()) {
                columns.put(
                        "text_" + column.getKey(),
                        result.values(column.getKey()).stream()
                                .map(value -> value == null ? null : value.replaceFirst(spare, ""))
                                .toList());
            }
        }
        return columns;
    }

    private static BatchColumn apartFromText(BatchColumn column) {
        return column.toBuilder().clearHasText().clearSpareZeros().build();
    }
}

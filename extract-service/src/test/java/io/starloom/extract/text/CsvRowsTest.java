package io.starloom.extract.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.extract.BatchColumn;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRowsTest extends ReadingTestBase {
    private static final String CLEAN = "town,sold,price\nÓbidos,2023-05-06,2500.75\nGuimarães,2023-11-30,-4\n";

    static Stream<String> twins() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.strip(),
                CLEAN + "\n\n",
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replaceFirst("\n", "\r\n"),
                CLEAN.replace(",", "\t"),
                CLEAN.replace(",", "|"),
                CLEAN.replace(",", " "),
                CLEAN.replace(",", "^"),
                CLEAN.replace(",", "\u0001"),
                CLEAN.replaceAll("[^,\n]+", "'$0'"),
                CLEAN.replace("Óbidos", "=\"Óbidos\""),
                "\"Konto:\";\"12\";\n\n\"Stand:\";\"1,5 EUR\";\n\n"
                        + CLEAN.replace(',', ';').replace('.', ',').replaceAll("[^;\n]+", "\"$0\""),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("Óbidos", "  \"Óbidos\" "),
                CLEAN.replace("Guimarães", "Guimara\u0303es\u00a0"),
                CLEAN.replace("75\n", "75\n  \n,,\n"),
                "Sales by town\n\n" + CLEAN,
                "# made 2023-12-01\n# by: till 4, ground floor\n" + CLEAN,
                "Where,When and how much,\n" + CLEAN,
                "sep=;\nTown;Sold;Price\nÓbidos;06.05.2023;2.500,75\nGuimarães;30.11.2023;-4\n;;\n",
                "TOWN,SOLD,PRICE\nÓbidos,5/6/2023,\"$2,500.75\"\nGuimarães,11/30/2023,($4.00)\n",
                "town;sold;price\nÓbidos;6 de maio de 2023;2 500,75 €\nGuimarães;Nov 30th, 2023;4-\n");
    }

    @ParameterizedTest
    @MethodSource("twins")
    void aMessyFileGivesWhatItsCleanTwinDoes(String text) {
        assertIsTheCleanFile(utf8(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void theEncodingIsDetected(String encoding) {
        assertIsTheCleanFile(CLEAN.getBytes(Charset.forName(encoding)));
    }

    private void assertIsTheCleanFile(byte[] content) {
        Result result = read(content, "town", "sold:time", "price:number");

        assertThat(result.values("town")).containsExactly("Óbidos", "Guimarães");
        assertThat(result.values("sold")).containsExactly("2023-05-06", "2023-11-30");
        assertThat(result.values("price")).containsExactly("2500.75", "-4.00");
        assertThat(readAll(content).columns())
                .extracting(column -> Names.key(column.name()) + " " + column.type())
                .containsExactly("town text", "sold date", "price decimal(6,2)");
    }

    static Stream<Arguments> codePages() {
        return Stream.of(
                Arguments.of("windows-1251", "Нижний Новгород"),
                Arguments.of("windows-1250", "Łódź Śródmieście"),
                Arguments.of("windows-1253", "Θεσσαλονίκη"),
                Arguments.of("Shift_JIS", "東京タワー"),
                Arguments.of("GBK", "哈尔滨市"),
                Arguments.of("EUC-KR", "서울특별시"),
                Arguments.of("x-MacRoman", "Orléans"),
                Arguments.of("IBM850", "Orléans"));
    }

    @ParameterizedTest
    @MethodSource("codePages")
    void aCodePageIsReadRightOrAskedFor(String encoding, String town) {
        byte[] content = ("town,n\n" + town + ",1\n").getBytes(Charset.forName(encoding));
        try {
            assertThat(read(content, "town").values("town")).containsExactly(town);
        } catch (StarloomException refusal) {
            assertThat(refusal).hasMessageContaining("encoding");
        }
        options.encoding = encoding;

        assertThat(read(content, "town").values("town")).containsExactly(town);
    }

    @Test
    void aLateAccentDecidesTheEncodingToo() {
        byte[] content = ("town,n\n" + "Faro,1\n".repeat(20_000) + "Évora,2\n").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(read(content, "town").values("town")).last().isEqualTo("Évora");
    }

    @Test
    void aStrayByteInUtf8IsNamedByItsLine() {
        byte[] content = utf8("town,n\nÉvora,1\nS?o Brás,2\n");
        content[17] = (byte) 0xE3;

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(content, "town"))
                .hasMessageContainingAll("line 3", "encoding");
    }

    @Test
    void linesAreTheFilesOwn() {
        assertThat(read("a,b\n1,x\n2,y\n", "a").lines()).containsExactly(2L, 3L);
        assertThat(read("Title\n\na,b\n1,x\n,\n2,y\n", "a").lines()).containsExactly(4L, 6L);
        assertThat(read("a,b\n\n1,\"x\r\n\r\ny\"\n2,y\n", "a").lines()).containsExactly(3L, 6L);
        assertThat(read("a,\"b\nc\"\n1,x\n2,y\n", "a").lines()).containsExactly(3L, 4L);
        assertThat(read("a\n1\n\n2\n", "a").lines()).containsExactly(2L, 4L);
    }

    @Test
    void quotesMayBeMereCharacters() {
        String text = """
                name,n
                "Faro, ""old""
                town",1
                9" nail,2
                D:\\,3
                "Big" Apple,"4"
                "say \\"hi\\"",5
                "a 2" pipe, bent",6
                "E:\\",7
                """;

        assertThat(read(text, "name").values("name"))
                .containsExactly(
                        "Faro, \"old\"\ntown",
                        "9\" nail",
                        "D:\\",
                        "\"Big\" Apple",
                        "say \"hi\"",
                        "a 2\" pipe, bent",
                        "E:\\");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,n\npen,1\n\"ink,2\ncap,3\n", "name,n\npen,1\n\"ink,2\n\"cap\",3\n"})
    void anOpenQuoteDoesNotSwallowRows(String text) {
        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(text, "name")).hasMessageContainingAll("line 3", "quote");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b,c\nx,1\ny,2,3,50\nz,4,5,,\n", "a,b,c,\nx,1,,\ny,2,3,50\nz,4,5,\n"})
    void aShortRowIsPaddedAndALongOneIsAProblem(String text) {
        Result result = read(text, "c:number");

        assertThat(result.values("c")).containsExactly(null, "3", "5");
        assertThat(result.batch().getProblems()).isEqualTo(1);
        assertThat(result.stored().get("_problem").get(1)).contains("more cells than the header");
    }

    @Test
    void optionsOverrideDetection() {
        options.delimiter = "::";
        options.headerRow = 2;

        assertThat(read("b::a\na::b\n1,5::2\n", "a:text").values("a")).containsExactly("1,5");
    }

    @Test
    void aFileOfOneColumnKeepsOtherSeparatorsInItsCells() {
        String text = "note\nlate\nlost; found\nearly\n";

        assertThat(read(text, "note").values("note")).containsExactly("late", "lost; found", "early");
        assertThat(readAll(utf8(text)).rows()).isEqualTo(3);
    }

    @Test
    void anEmptyFileHasNoRows() {
        assertThat(read("", "a").batch().getRows()).isZero();
        assertThat(read("a,b\n", "a", "b:integer").batch().getColumnsList())
                .extracting(BatchColumn::getType)
                .containsExactly("", "integer");
    }

    @Test
    void bothParsersGiveBackRandomCells() {
        Random random = new Random(7);
        for (String characters : List.of("ab ,;\"\\é'#", "ab ,;\"\\é'#\n")) {
            List<String> cells = Stream.generate(() -> random.ints(random.nextInt(6), 0, characters.length())
                            .mapToObj(index -> characters.substring(index, index + 1))
                            .collect(joining("", "<", ">")))
                    .limit(500)
                    .toList();
            String rows = cells.stream()
                    .map(cell -> "1,\"" + cell.replace("\"", "\"\"") + "\"\n")
                    .collect(joining());

            assertThat(read("n,cell\n" + rows, "cell").values("cell")).isEqualTo(cells);
        }
    }

    @Test
    void aQuoteInATabSeparatedRowSwallowsNoOther() {
        assertThat(read("id\tname\tn\n1\t\"Odd\t5\n2\tok\t6\n3\t12\"\t7\n", "name")
                        .values("name"))
                .containsExactly("\"Odd", "ok", "12\"");
    }

    @Test
    void aBackslashMayEscapeQuotes() {
        assertThat(read("a,n\n\"x \\\"y\\\", z\",1\n\"C:\\\\\",2\n", "a").values("a"))
                .containsExactly("x \"y\", z", "C:\\");
    }

    @Test
    void oneColumnOfDecimalCommasIsNotTwo() {
        assertThat(read("price\n1,5\n2\n", "price").values("price")).containsExactly("1.5", "2.0");
        assertThat(read("price\n\"1,500\"\n2\n", "price").values("price")).containsExactly("1500", "2");
    }

    @Test
    void namesWithSpacesAreOneColumn() {
        assertThat(readAll(utf8("full name\nAna Silva\nRui Dias\n")).columns()).hasSize(1);
    }

    @Test
    void paddingIsReportedAsItMayHideACut() {
        assertThat(read("a,b,c\nx,1,2\ny,3", "a").notes())
                .singleElement()
                .asString()
                .contains("padded", "line 3");
    }
}

package io.starloom.extract.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NumberFormatTest extends WorkbookTestBase {
    @ParameterizedTest
    @EnumSource
    void everyDateFormatGivesADate(Format format) throws IOException {
        Stream<Object> codes = Stream.of(
                        "mm/dd/yy_)",
                        "_(* dd/mm/yyyy_);_(@_)",
                        "*-yyyy-mm-dd",
                        "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy",
                        "[$-411]ggge\"年\"m\"月\"d\"日\"",
                        "[$-ja-JP-x-gannen]ge.m.d;@",
                        "[$-404]e/m/d",
                        "[$-411]e",
                        "[$-107041E]d mmmm yyyy;@",
                        "[DBNum1][$-804]yyyy年m月d日",
                        "B2dd/mm/yyyy",
                        "bbbb",
                        "ว/ด/ปปปป",
                        "aaaa",
                        "mm",
                        "[Red][<36526]d-mmm;[Blue]D-MMM-YY",
                        "[=0]\"none\";yyyy-mm-dd",
                        "[<1000]0;yyyy-mm-dd",
                        "yyyy-mm-ddT00:00:00Z",
                        "h:mm")
                .map(code -> new Formatted(45052, code));
        Stream<Object> builtIn = Stream.of(
                        IntStream.rangeClosed(14, 22),
                        IntStream.rangeClosed(27, 36),
                        IntStream.of(45, 47),
                        IntStream.rangeClosed(50, 58),
                        IntStream.rangeClosed(71, 81).filter(id -> id != 79))
                .flatMap(IntStream::boxed)
                .map(id -> new BuiltIn(45052, id));
        Object[] cells = Stream.concat(codes, builtIn).toArray();

        assertThat(read(workbook(format, false, page(cells)), "x").values("x"))
                .isEqualTo(Collections.nCopies(cells.length, "2023-05-06"));
    }

    @ParameterizedTest
    @EnumSource
    void aTimeOfDayAndADurationAreHoursMinutesAndSeconds(Format format) throws IOException {
        Page page = page(
                new BuiltIn(0.3125, 32),
                new BuiltIn(0.3125, 75),
                new Formatted(0.3125, "上午/下午h\"时\"mm\"分\"_)"),
                new BuiltIn(61.5 / 86400, 47),
                new BuiltIn(400, 46),
                new BuiltIn(400, 79),
                new Formatted(-1.5, "[mm]:ss_);[Red]-[mm]:ss"),
                new Formatted(400, "[ss].00"));

        assertThat(read(workbook(format, false, page), "x").values("x"))
                .containsExactly(
                        "07:30:00",
                        "07:30:00",
                        "07:30:00",
                        "00:01:01.5",
                        "9600:00:00",
                        "9600:00:00",
                        "-36:00:00",
                        "9600:00:00");
    }

    @ParameterizedTest
    @EnumSource
    void theLettersInANumberFormatMakeNoDate(Format format) throws IOException {
        Stream<Object> codes = Stream.of(
                        "General\" days\"",
                        "G/通用格式",
                        "Standard",
                        "0.00E+00",
                        "0.0 dm",
                        "0\\d",
                        "#,##0_d",
                        "[Red]#,##0.00 [$DM-407]",
                        "[$-D07041E]t0.00",
                        "[<1]h:mm;0",
                        "\"d;m\"0",
                        "@")
                .map(code -> new Formatted(450, code));
        Stream<Object> builtIn = IntStream.of(11, 37, 44, 48, 49, 59, 62, 70).mapToObj(id -> new BuiltIn(450, id));

        assertThat(read(
                                workbook(
                                        format,
                                        false,
                                        page(Stream.concat(codes, builtIn).toArray())),
                                "x")
                        .values("x"))
                .containsOnly("450");
    }
}

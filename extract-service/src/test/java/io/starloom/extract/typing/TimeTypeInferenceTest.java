package io.starloom.extract.typing;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.error.ErrorCode;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTypeInferenceTest extends ReadingTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2023-05-06                      | 2023-05-06
            2023/5/6                        | 2023-05-06
            06.05.2023                      | 2023-05-06
            05/05/2023                      | 2023-05-05
            25/12/99                        | 1999-12-25
            06-MAY-23                       | 2023-05-06
            Saturday, May 6, 2023           | 2023-05-06
            6. März 2023                    | 2023-03-06
            20230506                        | 2023-05-06
            2023-05                         | 2023-05-01
            2023-05-06T07:08                | 2023-05-06 07:08:00
            2023-05-06 07:08:09.1234567     | 2023-05-06 07:08:09.123456
            5/26/2023 12:08 AM              | 2023-05-26 00:08:00
            26/5/2023 18.08.09              | 2023-05-26 18:08:09
            2023-05-06T07:08:09Z            | 2023-05-06 07:08:09
            2023-05-06T07:08:09+05:30       | 2023-05-06 01:38:09
            2023-05-06 07:08:09-03          | 2023-05-06 10:08:09
            2023-05-06T07:08-0100           | 2023-05-06 08:08:00
            Sat, 06 May 2023 07:08:09 GMT   | 2023-05-06 07:08:09
            06MAY2023:07:08:09              | 2023-05-06 07:08:09
            06/May/2023:07:08:09 +0100      | 2023-05-06 06:08:09
            Sat May  6 07:08:09 EDT 2023    | 2023-05-06 11:08:09
            2023-05-06-07.08.09.120000      | 2023-05-06 07:08:09.12
            2023-05-06T07:08+02:00[Europe/Paris] | 2023-05-06 05:08:00
            May 06 2023 07:08:09 GMT+0100 (WEST) | 2023-05-06 06:08:09
            May  6 2023  7:08:09:500PM      | 2023-05-06 19:08:09.5
            20230506T070809Z                | 2023-05-06 07:08:09
            20230506070809                  | 2023-05-06 07:08:09
            26/05/2023 7h08                 | 2023-05-26 07:08:00
            5/26/2023 3 PM                  | 2023-05-26 15:00:00
            2023-05-31 24:00                | 2023-06-01 00:00:00
            2023. 05. 06.                   | 2023-05-06
            6. 5. 2023                      | 2023-05-06
            lundi 1er mai 2023              | 2023-05-01
            Mar 7 2023                      | 2023-03-07
            6 maja 2023                     | 2023-05-06
            2023-Q2                         | 2023-04-01
            2023M05                         | 2023-05-01
            1683356889                      | 2023-05-06 07:08:09
            1683356889500                   | 2023-05-06 07:08:09.5
            """)
    void aTimeIsReadInItsSpelling(String cell, String value) {
        assertThat(values("time", cell)).containsExactly(value);
    }

    @Test
    void whatIsNoTimeIsAMisfit() {
        Result result =
                column("time", "2023-05-06", "2023-02-30", "0000-00-00", "infinity", "2023-05-06 25:00", "2023");

        assertThat(result.values("x")).containsExactly("2023-05-06", null, null, null, null, null);
        assertThat(result.column("x").getMisfits()).isEqualTo(5);
    }

    @Test
    void onlyAUseMakesDatesOfDigits() {
        assertThat(column("", "20230506").type("x")).isEqualTo("integer");
        assertThat(column("", "2023-05").type("x")).isEqualTo("text");
        assertThat(column("", "1.2.10").type("x")).isEqualTo("text");
        assertThat(column("", "2023-05-06", "soon").type("x")).isEqualTo("text");
        assertThat(column("", "2023-05-06", "2023-05-06 07:00:00").type("x")).isEqualTo("timestamp");
    }

    @Test
    void oneDateSettlesTheOrderForItsColumnAndItsFile() {
        assertThat(values("time", "03/04/2023", "04/13/2023")).containsExactly("2023-03-04", "2023-04-13");
        assertThat(read("x,unused\n03/04/2023,13/04/2023 10:00\n", "x").values("x"))
                .containsExactly("2023-04-03");
    }

    @Test
    void anOpenOrderIsAskedFor() {
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> column("time", "01/01/2023", "03/04/2023"))
                .hasMessageContainingAll("line 3", "column x", "03/04/2023", "date_format");
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> column("time", "13/01/2023", "01/13/2023", "03/04/2023"));
    }

    @Test
    void aFormatAlsoOrdersDatesThatArePaddedOtherwise() {
        options.dateFormat = "MM/dd/yyyy";

        assertThat(values("time", "03/04/2023", "3/5/2023", "2023-01-02", "13/04/2023"))
                .containsExactly("2023-03-04", "2023-03-05", "2023-01-02", null);
    }

    @Test
    void aFormatReadsWhatDetectionCannot() {
        options.dateFormat = "ddMMyy HHmm";
        assertThat(values("", "060599 0708")).containsExactly("1999-05-06 07:08:00");

        options.dateFormat = "dd/mm/yyyy";
        assertRefused(ErrorCode.INVALID_MODEL, () -> column("time", "06/05/2023"))
                .hasMessageContaining("MM for the month");
    }

    @Test
    void serialNumbersNeedTheirFormat() {
        assertRefused(ErrorCode.AMBIGUOUS_INPUT, () -> column("time", "45052")).hasMessageContaining("serial_1900");

        options.dateFormat = "serial_1900";
        assertThat(values("time", "45052", "45052.25")).containsExactly("2023-05-06 00:00:00", "2023-05-06 06:00:00");
        assertThat(column("", "45052").type("x")).isEqualTo("integer");
    }

    @Test
    void offsetsBecomeWallClockTimesAndKeepTheirInstants() {
        zone = ZoneId.of("Europe/Lisbon");
        Result result = column("time", "2023-10-29T00:30:00Z", "2023-10-29T02:30:00+01:00", "2023-07-01 12:00:00");

        assertThat(result.values("x"))
                .containsExactly("2023-10-29 01:30:00", "2023-10-29 01:30:00", "2023-07-01 12:00:00");
        assertThat(result.stored().get("instant_x"))
                .containsExactly("2023-10-29 00:30:00", "2023-10-29 01:30:00", "2023-07-01 11:00:00");
        assertThat(column("time", "2023-03-26 01:30:00").values("x")).containsExactly("2023-03-26 01:30:00");
    }

    @Test
    void aDeclaredDateIsTheDayInTheModelsZone() {
        zone = ZoneOffset.ofHours(-3);

        assertThat(values("date", "2023-05-06T01:00:00Z")).containsExactly("2023-05-05");
    }

    @Test
    void aZoneWithNoOneOffsetIsNotDropped() {
        assertThat(column("time", "2023-05-06 07:08 IST", "2023-05-06T07:08[Europe/Paris]")
                        .column("x")
                        .getMisfits())
                .isEqualTo(2);
    }

    @Test
    void theCenturyOfShortYearsIsReported() {
        assertThat(column("time", "25/12/65").notes()).anyMatch(note -> note.contains("1969 to 2068"));
        assertThat(column("time", "25/12/1965").notes()).noneMatch(note -> note.contains("1969 to 2068"));
    }

    @Test
    void aFormatMayBeAYearAlone() {
        options.dateFormat = "yyyy";

        assertThat(values("time", "2023")).containsExactly("2023-01-01");
        assertThat(column("", "2023").type("x")).isEqualTo("integer");
    }
}

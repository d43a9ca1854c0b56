package io.starloom.extract.file;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.extract.ReadingTestBase;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTest extends ReadingTestBase {
    /** A file of types that DuckDB does not write, from {@code write.py} beside it. */
    private static byte[] fixture(String name) throws IOException {
        try (InputStream input = ParquetTest.class.getResourceAsStream("/parquet/" + name + ".parquet")) {
            return input.readAllBytes();
        }
    }

    @Test
    void aParquetFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = parquet("SELECT 'cup' AS item");

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(Arrays.copyOf(whole, whole.length - 9), "item"))
                .hasMessageContaining("cut short");
    }

    @Test
    void aParquetFileWithDamagedPagesIsRefused() throws IOException {
        byte[] content = parquet("SELECT 'cup ' || range AS item FROM range(1000)");
        Arrays.fill(content, 8, 200, (byte) 0xFF);

        assertRefused(ErrorCode.UNREADABLE_INPUT, () -> read(content, "item")).hasMessageContaining("damaged");
    }

    @Test
    void aParquetColumnKeepsItsStoredType() throws IOException {
        options.decimal = ",";
        zone = ZoneId.of("Asia/Tokyo");
        byte[] content = parquet("""
                SELECT '1200' AS code, 0.125::DECIMAL(3,3) AS share, 1e-7::DOUBLE AS tiny, 18446744073709551615::UBIGINT AS big,
                    true AS paid, TIMESTAMPTZ '2023-05-06 20:00:00Z' AS seen, ' 2,5' AS price, 'x'::BLOB AS photo
                """);
        Result result = read(content, "code", "share", "tiny", "big", "paid:number", "seen", "price:number");

        assertThat(result.batch().getColumnsList())
                .extracting(column ->
                        column.getType() + " " + result.values(column.getKey()).get(0))
                .containsExactly(
                        "text 1200",
                        "decimal(3,3) .125",
                        "double 1e-07",
                        "decimal(20,0) 18446744073709551615",
                        "integer 1",
                        "timestamp 2023-05-07 05:00:00",
                        "decimal(2,1) 2.5");
        assertThat(result.notes()).contains("the binary column \"photo\" is left out");
    }

    @Test
    void aDecimalOfMoreThan38DigitsIsReadExactly() throws IOException {
        Result result = read(fixture("decimals"), "p39", "p50:number", "p76", "id", "after");

        assertThat(result.values("p39")).containsExactly("1.50", "-0.02", null);
        assertThat(result.values("p50")).containsExactly("1.50", "-123456789012345678901234567890.25", null);
        assertThat(result.values("p76")).containsExactly("1.500", "-0.125", "100.000");
        assertThat(result.values("id")).containsExactly("1" + "0".repeat(44) + "1", "2", "-3");
        assertThat(result.values("after")).containsExactly("1", "2", "3");
        assertThat(readAll(fixture("decimals")).columns().get(0).type()).hasToString("decimal(3,2)");
    }

    @Test
    void aNumberThatNoDecimalHoldsIsNeverRoundedUnseen() throws IOException {
        assertThat(read(fixture("decimals"), "id:number").notes())
                .anyMatch(note -> note.startsWith("id: more than 38 digits"));
        assertThat(read(fixture("decimals"), "id:decimal(38,0)").values("id")).containsExactly(null, "2", "-3");
    }

    @Test
    void aWideDecimalInAListIsRefusedByName() throws IOException {
        assertRefused(ErrorCode.MISSING_COLUMN, () -> read(fixture("decimals"), "prices"))
                .hasMessageContaining("\"prices\" is left out, as it nests decimals of more than 38 digits");
    }

    @Test
    void anInstantIsInTheModelsZoneAndALocalTimeIsAsItIs() throws IOException {
        zone = ZoneId.of("Asia/Tokyo");

        assertThat(read(fixture("int96"), "seen").values("seen"))
                .containsExactly("2023-05-07 05:00:00.123456", null, "2500-01-01 09:00:00");
        for (String unit : List.of("ms", "us", "ns")) {
            Result result = read(fixture("timestamps"), "utc_" + unit, "local_" + unit);
            String fraction = unit.equals("ms") ? ".123" : ".123456";
            assertThat(result.values("utc" + unit)).containsExactly("2023-05-07 05:00:00" + fraction);
            assertThat(result.values("local" + unit)).containsExactly("2023-05-06 20:00:00" + fraction);
        }
    }

    @Test
    void aTimestampWithOnlyTheOldAnnotationIsAnInstant() throws IOException {
        zone = ZoneId.of("Asia/Tokyo");
        Path file = Files.write(home.resolve("new"), parquet("SELECT TIMESTAMP '2023-05-06 20:00:00' AS seen"));
        Path old = home.resolve("old");
        ParquetFooter.copy(file, old, element -> element.unsetLogicalType());

        assertThat(read(Files.readAllBytes(old), "seen").values("seen")).containsExactly("2023-05-07 05:00:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "x:number", "x:double", "x:integer", "x:decimal(9,2)"})
    void aNumberThatIsNotFiniteIsAMisfitOfItsRowAlone(String use) throws IOException {
        for (String type : List.of("FLOAT", "DOUBLE")) {
            Result result = read(parquet("SELECT unnest(['2', 'nan', 'inf', '-inf'])::" + type + " AS x"), use);

            assertThat(result.column("x").getMisfits()).isEqualTo(3);
            assertThat(Double.valueOf(result.values("x").get(0))).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DATE", "TIMESTAMP", "TIMESTAMPTZ"})
    void aTimeOutsideTheCalendarIsAMisfit(String type) throws IOException {
        String times = "['2024-03-01', 'infinity', '-infinity', '1969-01-02 (BC)', '12024-03-01']";

        assertThat(read(parquet("SELECT unnest(" + times + ")::" + type + " AS x"), "x")
                        .column("x")
                        .getMisfits())
                .isEqualTo(4);
    }
}

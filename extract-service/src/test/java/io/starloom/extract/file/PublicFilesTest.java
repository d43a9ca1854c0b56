package io.starloom.extract.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.starloom.extract.ReadingTestBase;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Files as people published them, which are kept beside the checkout. */
@Tag("slow")
class PublicFilesTest extends ReadingTestBase {
    private static final Path FOLDER = Path.of("../../shared/data/files");

    @BeforeEach
    void needTheFiles() {
        assumeTrue(Files.isDirectory(FOLDER), "The public files are not beside the checkout.");
    }

    private static byte[] content(String name) throws IOException {
        return Files.readAllBytes(FOLDER.resolve(name));
    }

    private static BigDecimal sum(Result result, String key) {
        return result.values(key).stream()
                .filter(Objects::nonNull)
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @Test
    void eachSurveyedFileHasItsAnnotatedShape() throws IOException {
        List<String> expected = Files.readAllLines(FOLDER.resolve("survey/expected.tsv")).stream()
                .skip(1)
                .toList();
        List<String> actual = new ArrayList<>();
        for (String line : expected) {
            String name = line.substring(0, line.indexOf('\t'));
            TypedTable table = readAll(content("survey/" + name));
            actual.add(name + "\t" + table.rows() + "\t" + table.columns().size());
            assertThat(table.problems()).as(name).isZero();
        }

        assertThat(actual).isNotEmpty().isEqualTo(expected);
    }

    @Test
    void sensorReadingsLoseTheirCodeForMissing() throws IOException {
        nulls = List.of("-200");
        Result result = read(content("AirQualityUCI.csv"), "t:number", "date", "c6h6_gt");

        assertThat(result.batch().getRows()).isEqualTo(9357);
        assertThat(sum(result, "t")).isEqualByComparingTo("164695.6");
        assertThat(result.values("c6h6gt")).filteredOn(Objects::nonNull).hasSize(8991);
        assertThat(result.values("date")).startsWith("2004-03-10");
    }

    @Test
    void aReportAddsUpToItsOwnGrandTotal() throws IOException {
        Result result = read(content("nps-visitation-report.csv"), "recreation_visitors_2022:number");

        assertThat(sum(result, "recreationvisitors2022")).isEqualByComparingTo("311986008");
    }

    @Test
    void workbooksAreToldByTheirContent() throws IOException {
        Result result = read(content("Financial_Sample.xlsx"), "sales:number", "date");

        assertThat(sum(result, "sales")).isEqualByComparingTo("118726350.26");
        assertThat(result.type("date")).isEqualTo("date");
        assertThat(readAll(content("duration_of_job.csv")).notes().get(0)).startsWith("sheet");
    }
}

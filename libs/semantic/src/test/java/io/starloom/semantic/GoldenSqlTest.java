package io.starloom.semantic;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.semantic.planner.RowPolicy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A change to the generated SQL shows in review, as a change to these files. */
class GoldenSqlTest {
    @ParameterizedTest
    @MethodSource("questions")
    void theSqlIsTheOneThatWasReviewed(String question, @TempDir Path scratch) throws IOException {
        try (SmallWarehouse warehouse = new SmallWarehouse(scratch)) {
            BoundSql sql = warehouse.compile(question, RowPolicy.ALL_ROWS).script();
            String rows = warehouse.answer(question, RowPolicy.ALL_ROWS).stream()
                    .map(row -> "-- " + row + "\n")
                    .collect(joining());
            Path actual = Files.createDirectories(Path.of("target/golden")).resolve(question + ".sql");
            Files.writeString(
                    actual, sql.text() + "\n\n-- With the parameters " + sql.parameters() + ", it gives:\n" + rows);

            assertThat(SmallWarehouse.FOLDER.resolve("golden").resolve(question + ".sql"))
                    .as("If the change is meant, run in libs/semantic: cp target/golden/* src/test/resources/golden")
                    .usingCharset(StandardCharsets.UTF_8)
                    .hasSameTextualContentAs(actual, StandardCharsets.UTF_8);
        }
    }

    static Set<String> questions() {
        return SmallWarehouse.questions().keySet();
    }
}

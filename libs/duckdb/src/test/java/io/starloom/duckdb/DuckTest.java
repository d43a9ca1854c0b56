package io.starloom.duckdb;

import static io.starloom.model.sql.Sql.literal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DuckTest {
    @TempDir
    Path folder;

    @Test
    void itReachesOnlyTheFilesThatItWasGiven() throws IOException {
        Path given = Files.writeString(folder.resolve("given.txt"), "yes");
        Path other = Files.writeString(folder.resolve("other.txt"), "no");
        try (Duck duck = Duck.open("100MB", Files.createDirectory(folder.resolve("scratch")), List.of(given))) {
            assertThat(duck.number("SELECT size FROM read_text(" + literal(given) + ")"))
                    .isEqualTo(3);
            assertThatThrownBy(() -> duck.execute("FROM read_text(" + literal(other) + ")"))
                    .hasMessageContaining("Permission");
            assertThatThrownBy(() -> duck.execute("SET enable_external_access = true"))
                    .hasMessageContaining("locked");
        }
    }

    @Test
    void aFoldersNameIsNeitherAPatternNorAColumn() throws IOException {
        Path odd = Files.createDirectory(folder.resolve("o'brien [1] a=b"));
        try (Duck duck = Duck.open("100MB", odd, List.of())) {
            duck.execute("COPY (SELECT 5) TO " + literal(odd.resolve("f")) + " (FORMAT parquet)");
            String from = Sql.parquet(List.of(odd.resolve("f")));
            assertThat(duck.number("SELECT * FROM " + from)).isEqualTo(5);
            assertThat(duck.number("SELECT count(*) FROM (DESCRIBE FROM " + from + ")"))
                    .isEqualTo(1);
        }
    }

    @Test
    void failuresHaveTheirCodes() {
        try (Duck duck = Duck.open("100MB", folder, List.of())) {
            assertThat(codeOf(() -> duck.number("SELECT 9223372036854775807 + 1")))
                    .isEqualTo(ErrorCode.VALUE_OUT_OF_RANGE);
            duck.cancel();
            assertThat(codeOf(() -> duck.number("SELECT 1"))).isEqualTo(ErrorCode.CANCELLED);
        }
    }

    private static ErrorCode codeOf(Runnable work) {
        return assertThrows(StarloomException.class, work::run).code();
    }
}

package io.starloom.load.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePatternTest {
    @ParameterizedTest
    @CsvSource({
        "orders*.csv, orders.csv, true",
        "orders*.csv, orders-1.csv, true",
        "orders*.csv, Orders.csv, false",
        "*ord*s*.cs?, my orders (1).csv, true",
        "a?.csv, a.csv, false",
        "[a].csv, [a].csv, true",
        "[a].csv, a.csv, false",
        "*.csv, 2024/a.csv, false",
        "./*/a.csv, 2024/a.csv, true",
        "*.csv, ._a.csv, false",
        ".*.csv, ._a.csv, true",
        "*.xlsx, ~$book.xlsx, false",
        "*, model.yaml, false",
        "caf\u00e9.csv, cafe\u0301.csv, true"
    })
    void matchesNames(String pattern, String name, boolean matches) {
        assertThat(FilePattern.of(pattern).matches(name)).isEqualTo(matches);
    }

    @Test
    void manyStarsDoNotMakeItTryEveryWay() {
        assertThat(FilePattern.of("*a".repeat(40) + "*b").matches("a".repeat(500)))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "sales_2024-12.csv, sales_2025-01.csv, sales_*.csv",
        "june.xlsx, july.xlsx, *.xlsx",
        "export.csv, export (1).csv, export*.csv",
        "sales-*.csv, sales.csv, sales*.csv",
        "2024/orders.csv, 2025/orders.csv, */orders.csv"
    })
    void aCoveringPatternKeepsTheWordsThatBothShare(String pattern, String name, String covering) {
        assertThat(FilePattern.covering(pattern, name)).isEqualTo(covering);
    }
}

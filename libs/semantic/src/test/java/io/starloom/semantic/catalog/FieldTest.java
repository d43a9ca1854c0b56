package io.starloom.semantic.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Type;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTest {
    @ParameterizedTest
    @CsvSource({"invoice_date, date, Invoice date", "shop, shop_name, Shop name", "update, date, Update date"})
    void aLabelSaysNoWordTwice(String role, String column, String label) {
        assertThat(new Field(role, column, Type.TEXT).label()).isEqualTo(label);
    }
}

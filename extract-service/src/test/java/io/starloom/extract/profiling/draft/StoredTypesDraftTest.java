package io.starloom.extract.profiling.draft;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Files that say of what type their values are. */
class StoredTypesDraftTest extends DraftTestBase {

    @Test
    void nanIsAMissingValueAndAnInfinityIsARowToReject() throws IOException {
        draft(List.of(
                upload("readings.parquet", parquet("SELECT unnest(['1.5', 'nan', 'inf', '2.5'])::DOUBLE AS level"))));

        assertThat(drafted.getYaml()).contains("nulls: [nan]", "max_rejects: 1\n", "level: double");
    }

    @Test
    void aWordAmongStringsOfDigitsIsKept() {
        String lines = IntStream.range(0, 20)
                .mapToObj(row ->
                        "{\"release\": \"%s\", \"downloads\": %s}\n".formatted(row == 0 ? "beta" : "1." + row, row))
                .collect(joining());
        draft("releases.jsonl", lines);

        assertThat(drafted.getYaml()).contains("release: text").doesNotContain("nulls");
    }
}

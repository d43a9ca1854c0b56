package io.starloom.rpc.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.ReadOptions;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class InputOptionsMapperTest {
    @Test
    void everyOptionCrossesTheWire() {
        ReadOptions options = new ReadOptions(
                Map.of("Betrag", "amount"),
                Optional.of("UTF-16"),
                Optional.of(";"),
                Optional.of(0),
                Optional.of("March"),
                Optional.of("dd/MM/yyyy"),
                Optional.of(","),
                true);

        assertThat(InputOptionsMapper.from(InputOptionsMapper.toMessage(options)))
                .isEqualTo(options);
    }

    @Test
    void anAbsentOptionStaysAbsent() {
        assertThat(InputOptionsMapper.from(InputOptionsMapper.toMessage(ReadOptions.DETECT)))
                .isEqualTo(ReadOptions.DETECT);
    }
}

package io.starloom.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static final Path EXAMPLES = Path.of("");

    @Test
    void committedSamplesAreWhatTheGeneratorsWrite() throws IOException {
        Samples.generate(EXAMPLES)
                .forEach((path, file) -> assertThat(EXAMPLES.resolve(path))
                        .content(StandardCharsets.UTF_8)
                        .isEqualTo(file.toString()));
    }

    @Test
    void sampleFoldersHoldOnlyGeneratedFiles() throws IOException {
        try (Stream<Path> elections = Files.list(EXAMPLES.resolve("elections/sample"));
                Stream<Path> fema = Files.list(EXAMPLES.resolve("fema/sample"));
                Stream<Path> tutorial = Files.list(EXAMPLES.resolve("tutorial"))) {
            assertThat(Stream.of(elections, fema, tutorial)
                            .flatMap(files -> files)
                            .map(Path::toString))
                    .containsExactlyInAnyOrderElementsOf(
                            Samples.generate(EXAMPLES).keySet());
        }
    }

    @Test
    void everySimulatedCountEndsWithAllItsParishesAndSeats() {
        assertThat(new ElectionNight(new Random(7)).constituencies()).allSatisfy(constituency -> {
            VoteTally last = constituency.tallies().get(Constituency.MOMENTS - 1);
            assertThat(last.parishesCounted()).isEqualTo(constituency.parishes());
            assertThat(VoteTally.sum(last.awarded())).isEqualTo(constituency.seats());
            assertThat(constituency.tallies().stream().map(tally -> VoteTally.sum(tally.votes())))
                    .isSorted();
        });
    }
}

package io.starloom.load.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.starloom.model.Fingerprint;
import io.starloom.rpc.store.FileRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileHashCacheTest {
    private static final Clock LATER = Clock.offset(Clock.systemUTC(), Duration.ofMinutes(1));

    @TempDir
    Path folder;

    private int opened;

    private FileRef identify(Path input, Clock clock) throws IOException {
        FileHashCache hashCache = new FileHashCache(folder.resolve("stamps"), clock);
        FileRef file = hashCache.identify(input, sameSize -> {
            opened++;
            return FileRef.newBuilder()
                    .setHash(Fingerprint.of(input))
                    .setSize(Files.size(input))
                    .build();
        });
        hashCache.save();
        return file;
    }

    @Test
    void aFileThatNobodyTouchedIsNotOpenedAgain() throws IOException {
        Path input = Files.writeString(folder.resolve("a.csv"), "one");
        FileRef first = identify(input, LATER);

        assertThat(identify(input, LATER)).isEqualTo(first);
        assertThat(opened).isEqualTo(1);
        assertThat(identify(Files.writeString(input, "other"), LATER).getHash()).isEqualTo(Fingerprint.of("other"));
    }

    @Test
    void aFileThatWasHashedInTheInstantOfItsWritingIsNotTrusted() throws IOException {
        Path input = Files.writeString(folder.resolve("a.csv"), "one");
        identify(input, Clock.fixed(Files.getLastModifiedTime(input).toInstant(), ZoneOffset.UTC));
        identify(input, LATER);

        assertThat(opened).isEqualTo(2);
    }

    @Test
    void stampsThatWereCutShortOnlyCostAHash() throws IOException {
        Path input = Files.writeString(folder.resolve("a.csv"), "one");
        FileRef first = identify(input, LATER);
        String hashCache = Files.readString(folder.resolve("stamps"));
        Files.writeString(folder.resolve("stamps"), hashCache.substring(0, hashCache.length() - 10));

        assertThat(identify(input, LATER)).isEqualTo(first);
    }
}

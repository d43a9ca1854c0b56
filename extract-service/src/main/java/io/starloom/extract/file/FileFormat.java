package io.starloom.extract.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of file that their first bytes tell apart. Those that cannot be read are here to be named in an error. */
enum FileFormat {
    GZIP("1f8b"),
    ZIP("504b0304|504b0506"),
    XLS("d0cf11e0a1b11ae1"),
    PARQUET("50415231(?:15|19)"),
    PDF("255044462d"),
    SQLITE("53514c69746520666f726d6174"),
    BZIP2("425a68..314159265359"),
    XZ("fd377a585a00"),
    ZSTD("28b52ffd"),
    RAR("526172211a07"),
    TAR(".{514}7573746172(?:00|202000)"),
    TEXT("");

    private static final int HEAD = 272;

    /** A regular expression for the first bytes in hexadecimal. */
    private final String signature;

    FileFormat(String signature) {
        this.signature = signature;
    }

    static FileFormat of(Path file) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            String head = HexFormat.of().formatHex(input.readNBytes(HEAD));
            return Stream.of(values())
                    .filter(format ->
                            Pattern.compile(format.signature).matcher(head).lookingAt())
                    .findFirst()
                    .orElseThrow();
        }
    }
}

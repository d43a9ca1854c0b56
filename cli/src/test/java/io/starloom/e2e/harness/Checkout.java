package io.starloom.e2e.harness;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Where things are, seen from the {@code cli} module, which Maven runs these tests in. */
public final class Checkout {
    public static final Path ROOT = requireNonNull(Path.of("").toAbsolutePath().getParent());

    private static final Path SHARED = ROOT.resolveSibling("shared");

    private Checkout() {}

    /** The optional folder of public data and further cases beside the checkout. Without it, the test is skipped. */
    public static Path shared() {
        Assumptions.assumeTrue(hasShared(), "Skipped: there is no " + SHARED);
        return SHARED;
    }

    public static boolean hasShared() {
        return Files.isDirectory(SHARED.resolve("cases"));
    }

    /** Fails unless a committed file is what the build has just generated. */
    public static void assertCurrent(Path committed, Path generated) {
        assertThat(committed)
                .as(
                        "%s is stale. Run: cp %s %1$s",
                        ROOT.relativize(committed), ROOT.relativize(generated.toAbsolutePath()))
                .usingCharset(StandardCharsets.UTF_8)
                .hasSameTextualContentAs(generated, StandardCharsets.UTF_8);
    }

    /** A new folder under {@code target}, which outlives the test so that its logs can be read. */
    public static Path scratch(String name) throws IOException {
        return Files.createTempDirectory(Files.createDirectories(ROOT.resolve("cli/target/e2e")), name);
    }
}

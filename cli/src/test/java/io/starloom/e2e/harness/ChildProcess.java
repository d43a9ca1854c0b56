package io.starloom.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that a test has started, with its output in files. */
public final class ChildProcess implements AutoCloseable {
    /** Options for a JVM that has little to do, and whose start is most of its life. */
    public static final List<String> QUICK_JVM = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private static final Duration PATIENCE =
            Duration.ofMinutes("spark".equals(System.getenv("STARLOOM_TRANSFORM_ENGINE")) ? 15 : 3);

    private final Process process;
    private final Path out;
    private final Path err;

    public record Outcome(int status, String out, String err) {
        public Outcome succeeds() {
            assertThat(status).as("the exit status, with: %s%s", out, err).isZero();
            return this;
        }

        /** One message that has these words, and no trace of Java. */
        public Outcome failsWith(int expected, String... words) {
            assertThat(status).as("the exit status, with: %s%s", out, err).isEqualTo(expected);
            assertThat(err).contains(words);
            assertThat(out + err).doesNotContain("Exception", "\tat ", "io.quarkus", "java.");
            return this;
        }
    }

    public ChildProcess(ProcessBuilder command) throws IOException {
        Path folder = Checkout.scratch("output");
        this.out = folder.resolve("out");
        this.err = folder.resolve("err");
        this.process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        // Should the tests themselves be stopped.
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    public Outcome finish() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("ended, with: %s", output())
                .isTrue();
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Waits for the program to print a match, and gives that. */
    public String await(String regex) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            boolean hopeful = process.isAlive() && Instant.now().isBefore(deadline);
            Matcher found = Pattern.compile(regex).matcher(output());
            if (found.find()) {
                return found.group();
            }
            assertThat(hopeful).as("printed %s, in: %s", regex, output()).isTrue();
            Thread.sleep(50);
        }
    }

    /** Standard output so far, then standard error. */
    public String output() throws IOException {
        return new String(Files.readAllBytes(out), StandardCharsets.UTF_8)
                + new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
    }

    public long pid() {
        return process.pid();
    }

    /** As a power cut would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Tells it to stop, and waits until it has. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}

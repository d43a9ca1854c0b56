package io.starloom.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A process that ran to its end.
 *
 * @param peakMegabytes the most resident memory that it had; 0 where the system does not tell
 */
record TimedProcess(double seconds, long peakMegabytes, String output) {
    private static final int LOOK_MILLISECONDS = 50;

    static List<String> starloom(Path home, Object... arguments) {
        return Stream.concat(Stream.of(BenchmarkHarness.ROOT.resolve("starloom"), "--home", home), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }

    static TimedProcess run(List<String> line) throws IOException, InterruptedException {
        Path output = Files.createTempFile("starloom-bench", ".out");
        Path errors = Files.createTempFile("starloom-bench", ".err");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(line)
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            long peak = 0;
            while (!process.waitFor(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0) {
                throw new IllegalStateException(
                        line + " failed:\n" + Files.readString(output) + Files.readString(errors));
            }
            return new TimedProcess(seconds, peak, Files.readString(output));
        } finally {
            Files.delete(output);
            Files.delete(errors);
        }
    }

    private static long peakMegabytes(Process process) {
        try (Stream<String> status = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
            return status.filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException | UncheckedIOException endedOrNotLinux) {
            return 0;
        }
    }
}

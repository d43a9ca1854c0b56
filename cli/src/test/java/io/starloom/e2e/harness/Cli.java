package io.starloom.e2e.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The packaged {@code ./starloom}, run from a folder whose {@code .starloom} is thus its home. It runs in an ASCII
 * locale and an odd zone, neither of which may change anything.
 */
public record Cli(Path folder, Map<String, String> environment) {
    public Cli(Path folder) {
        this(folder, Map.of());
    }

    public ChildProcess.Outcome run(Object... arguments) throws IOException, InterruptedException {
        return start(arguments).finish();
    }

    public ChildProcess start(Object... arguments) throws IOException {
        return new ChildProcess(command(arguments));
    }

    public ProcessBuilder command(Object... arguments) {
        ProcessBuilder command =
                new ProcessBuilder(Checkout.ROOT.resolve("starloom").toString()).directory(folder.toFile());
        Stream.of(arguments).map(String::valueOf).forEach(command.command()::add);
        command.environment().remove("STARLOOM_HOME");
        command.environment()
                .putAll(Map.of("STARLOOM_BUILD", "none", "LANG", "C", "LC_ALL", "C", "TZ", "Asia/Kathmandu"));
        command.environment().put("STARLOOM_JAVA_OPTS", javaOptions());
        command.environment().putAll(environment);
        return command;
    }

    /** Writes a file under the folder. */
    public Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Suits Java and Spark to a few rows, where compiling takes longer than interpreting. Adds settings of Spark's. */
    public static String javaOptions(String... spark) {
        Stream<String> fewRows = Stream.of(
                "sql.shuffle.partitions=2",
                "sql.adaptive.enabled=false",
                "sql.codegen.wholeStage=false",
                "sql.codegen.factoryMode=NO_CODEGEN");
        return Stream.concat(fewRows, Stream.of(spark))
                .map(setting -> " -Dstarloom.transform.spark.properties.spark." + setting)
                .collect(Collectors.joining("", String.join(" ", ChildProcess.QUICK_JVM), ""));
    }
}

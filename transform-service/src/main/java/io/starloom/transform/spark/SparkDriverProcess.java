package io.starloom.transform.spark;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.transform.plan.ResultRow;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running {@code transform-spark} process, which keeps Spark out of this one. Its {@code Job} has the protocol. */
final class SparkDriverProcess {
    private static final System.Logger LOG = System.getLogger(SparkDriverProcess.class.getName());
    private static final String FAILED = "\0failed";
    private static final int GRACE_SECONDS = 10;
    private static final List<String> OPENED_PACKAGES = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "jdk.internal.misc",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.security.action",
            "sun.util.calendar");

    private final Process process;
    private final Thread logger;
    private final ObjectOutputStream commands;
    private @Nullable ObjectInputStream answers;
    private volatile String lastWords = "it gave no reason";
    private volatile boolean cancelled;

    SparkDriverProcess(SparkSettings settings) {
        try {
            process = new ProcessBuilder(commandLine(settings)).start();
            commands = new ObjectOutputStream(new BufferedOutputStream(process.getOutputStream()));
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
        logger = new Thread(this::relayLog, "spark-log");
        logger.setDaemon(true);
        logger.start();
    }

    private static List<String> commandLine(SparkSettings settings) {
        Map<String, String> properties =
                new TreeMap<>(Map.of("spark.master", settings.master(), "spark.ui.enabled", "false"));
        if (settings.master().startsWith("local")) {
            properties.put("spark.driver.host", "127.0.0.1");
            properties.put(
                    "spark.sql.shuffle.partitions",
                    String.valueOf(4 * Runtime.getRuntime().availableProcessors()));
        }
        properties.putAll(settings.properties());
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(List.of(
                "-Xmx" + settings.memory(),
                "-XX:+UseParallelGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+DisplayVMOutputToStderr"));
        line.addAll(List.of(
                "-Xlog:disable",
                "-Duser.language=en",
                "-Duser.timezone=UTC",
                "-Dio.netty.tryReflectionSetAccessible=true"));
        Stream.ofNullable(properties.get("spark.driver.extraJavaOptions"))
                .forEach(options -> line.addAll(List.of(options.strip().split("\\s+"))));
        OPENED_PACKAGES.forEach(name -> line.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
        properties.forEach((name, value) -> line.add("-D" + name + "=" + value));
        line.addAll(List.of("-cp", settings.jars().toAbsolutePath().resolve("*").toString(), "io.starloom.spark.Job"));
        return line;
    }

    /** The answer's rows, by the names in its first row. */
    List<ResultRow> send(String... command) {
        String[][] answer = exchange(command);
        if (answer.length == 1 && answer[0][0].equals(FAILED)) {
            String reason = answer[0][2].strip().lines().findFirst().orElse("");
            throw answer[0][1].equals("range")
                    ? new StarloomException(ErrorCode.VALUE_OUT_OF_RANGE, "A value does not fit its type: " + reason)
                    : StarloomException.of(new IOException("Spark says: " + reason));
        }
        return Stream.of(answer)
                .skip(1)
                .map(cells -> new ResultRow(IntStream.range(0, cells.length)
                        .filter(i -> cells[i] != null)
                        .boxed()
                        .collect(Collectors.toMap(i -> answer[0][i], i -> cells[i]))))
                .toList();
    }

    private String[][] exchange(String[] command) {
        try {
            commands.writeObject(command);
            commands.reset();
            commands.flush();
            if (answers == null) {
                answers = new ObjectInputStream(new BufferedInputStream(process.getInputStream()));
                answers.setObjectInputFilter(ObjectInputFilter.Config.createFilter("java.lang.String;!*"));
            }
            return (String[][]) answers.readObject();
        } catch (IOException | ClassNotFoundException e) {
            stop();
            throw cancelled
                    ? new StarloomException(ErrorCode.CANCELLED, "The work was cancelled.", e)
                    : new StarloomException(ErrorCode.UNAVAILABLE, "The Spark job ended early: " + lastWords, e);
        }
    }

    boolean isAlive() {
        return !cancelled && process.isAlive();
    }

    /** Spark's shutdown hook cancels the tasks that are running, and releases the executors. */
    void cancel() {
        cancelled = true;
        process.destroy();
    }

    void stop() {
        try {
            process.toHandle().destroy();
            if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
            logger.join(TimeUnit.SECONDS.toMillis(GRACE_SECONDS));
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }

    private void relayLog() {
        try (BufferedReader log = process.errorReader(StandardCharsets.UTF_8)) {
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                LOG.log(System.Logger.Level.INFO, "{0}", line);
                if (line.contains("Exception") || line.contains("Error")) {
                    lastWords = line;
                }
            }
        } catch (IOException ended) {
            // The process was destroyed, and its streams with it.
        }
    }
}

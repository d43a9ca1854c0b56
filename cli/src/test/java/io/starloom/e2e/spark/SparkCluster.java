package io.starloom.e2e.spark;

import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ChildProcess;
import io.starloom.e2e.harness.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** Spark's own standalone master with two workers of one core each, all on loopback. */
final class SparkCluster implements AutoCloseable {
    private static final Path SPARK_HOME = Checkout.ROOT.resolve("transform-spark/target");

    private final Path folder = Checkout.scratch("spark");
    private final ChildProcess master;
    private final String url;
    private final List<ChildProcess> workers = new ArrayList<>();

    SparkCluster() throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                Files.isDirectory(SPARK_HOME.resolve("jars")), "Skipped: transform-spark is not packaged");
        master = start("master.Master");
        url = master.await("(?<=Starting Spark master at )\\S+");
        for (int i = 0; i < 2; i++) {
            workers.add(start(
                    "worker.Worker",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve("worker" + i).toString(),
                    url));
        }
        for (ChildProcess worker : workers) {
            worker.await("Successfully registered with master");
        }
    }

    /** What points a Starloom at this cluster, tuned for a few rows. */
    Map<String, String> environment() {
        String quick = "-XX:TieredStopAtLevel=1";
        return Map.of(
                "STARLOOM_TRANSFORM_ENGINE",
                "spark",
                "STARLOOM_TRANSFORM_SPARK_MASTER",
                url,
                "STARLOOM_TRANSFORM_SPARK_FOLDER",
                folder.toString(),
                "STARLOOM_JAVA_OPTS",
                Cli.javaOptions(
                        "driver.host=127.0.0.1",
                        "driver.extraJavaOptions=" + quick,
                        "executor.extraJavaOptions=" + quick,
                        "locality.wait=0"));
    }

    /** Kills a worker, once both have an executor. Its executor ends with it. */
    void loseAWorker() throws IOException, InterruptedException {
        for (ChildProcess worker : workers) {
            worker.await("Launch command");
        }
        workers.get(0).kill();
        master.await("Removing worker");
    }

    private ChildProcess start(String role, String... arguments) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-Dlog4j2.configurationFile=classpath:org/apache/spark/log4j2-defaults.properties",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                SPARK_HOME.resolve("jars/*").toString(),
                "org.apache.spark.deploy." + role,
                "--host",
                "127.0.0.1",
                "--port",
                "0",
                "--webui-port",
                "0");
        command.command().addAll(1, ChildProcess.QUICK_JVM);
        command.command().addAll(List.of(arguments));
        command.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1"));
        return new ChildProcess(command);
    }

    @Override
    public void close() {
        workers.forEach(ChildProcess::close);
        master.close();
    }
}

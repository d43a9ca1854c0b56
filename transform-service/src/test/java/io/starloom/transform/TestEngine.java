package io.starloom.transform;

import io.starloom.filestore.FileExchange;
import io.starloom.transform.engine.DuckDbEngine;
import io.starloom.transform.engine.Engine;
import io.starloom.transform.spark.SparkEngine;
import io.starloom.transform.spark.SparkSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** The engine that this run of the suite tests: DuckDB, or Spark where {@code -Dspark.jars} names its folder. */
final class TestEngine {
    private static final Optional<Engine> SPARK = Optional.ofNullable(System.getProperty("spark.jars"))
            .map(jars -> new SparkEngine(new SparkSettings(
                    Path.of(jars),
                    "local[2]",
                    Optional.empty(),
                    "1g",
                    // For a few rows, compiling code takes longer than interpreting it.
                    Map.of(
                            "spark.driver.extraJavaOptions",
                            "-XX:TieredStopAtLevel=1",
                            "spark.sql.codegen.factoryMode",
                            "NO_CODEGEN",
                            "spark.sql.shuffle.partitions",
                            "2",
                            "spark.sql.codegen.wholeStage",
                            "false",
                            "spark.sql.adaptive.enabled",
                            "false"),
                    Duration.ofMinutes(1))));

    private TestEngine() {}

    static Engine over(FileExchange files) {
        return SPARK.orElseGet(
                () -> new SlowJoinCheck(new DuckDbEngine(files.local().folder(), "500MB")));
    }
}

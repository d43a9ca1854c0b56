package io.starloom.transform;

import io.starloom.filestore.FileExchange;
import io.starloom.transform.engine.DuckDbEngine;
import io.starloom.transform.engine.Engine;
import io.starloom.transform.spark.SparkEngine;
import io.starloom.transform.spark.SparkSettings;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Wires the transform service. */
final class TransformBeans {
    @Produces
    @Singleton
    Engine engine(FileExchange files, TransformConfig config) {
        TransformConfig.Spark spark = config.spark();
        return switch (config.engine()) {
            case DUCKDB -> new DuckDbEngine(files.local().folder(), config.memory());
            case SPARK ->
                new SparkEngine(new SparkSettings(
                        spark.jars(),
                        spark.master(),
                        spark.folder(),
                        spark.driverMemory(),
                        spark.properties(),
                        spark.idle()));
        };
    }

    void close(@Disposes Engine engine) {
        engine.close();
    }

    @Produces
    @Singleton
    TransformService service(Engine engine, FileExchange files) {
        return new TransformService(engine, files);
    }
}

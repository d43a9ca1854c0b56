package io.starloom.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** What the transform service can ask of Spark. The plan's SQL arrives finished, so no rule of loading is here. */
final class SparkCommands {
    private static final String[][] DONE = {};

    /** These make Spark read SQL as the standard does, and keep times and decimals as they are. */
    private static final Map<String, String> SETTINGS = Map.of(
            "spark.sql.ansi.enabled", "true",
            "spark.sql.ansi.doubleQuotedIdentifiers", "true",
            "spark.sql.variable.substitute", "false",
            "spark.sql.timestampType", "TIMESTAMP_NTZ",
            "spark.sql.session.timeZone", "UTC",
            "spark.sql.decimalOperations.allowPrecisionLoss", "false",
            "spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS",
            "spark.sql.parquet.datetimeRebaseModeInRead", "CORRECTED",
            "spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED",
            // What Spark infers from a filter doubles with each tracked attribute, until the driver has no memory left.
            "spark.sql.constraintPropagation.enabled", "false");

    private SparkSession spark;

    SparkCommands(SparkSession spark) {
        this.spark = spark;
    }

    /** An answer's first row has its columns' names. */
    String[][] perform(String verb, List<String> given) throws IOException {
        return switch (verb) {
            case "begin" -> begin();
            case "open" -> name(given.get(0), open(given.get(1), "file_name", given.subList(2, given.size())));
            case "number" -> name(given.get(0), open(given.get(1), "row_index", given.subList(2, given.size())));
            case "view" -> name(given.get(0), query(given.get(1)));
            case "keep" -> name(given.get(0), keep(query(given.get(1)), Path.of(given.get(2))));
            case "ask" -> text(query(given.get(0)));
            case "write" -> write(query(given.get(0)), Path.of(given.get(1)), Boolean.parseBoolean(given.get(2)));
            default -> throw new IllegalArgumentException("There is no command " + verb);
        };
    }

    /** Forgets the views of the build before. */
    private String[][] begin() {
        spark = spark.newSession();
        SETTINGS.forEach(spark.conf()::set);
        return DONE;
    }

    private static String[][] name(String name, Dataset<Row> rows) {
        rows.createOrReplaceTempView('`' + name.replace("`", "``") + '`');
        return DONE;
    }

    private Dataset<Row> query(String sql) {
        return spark.sql(StringLiterals.escape(sql));
    }

    private Dataset<Row> open(String column, String metadata, List<String> files) {
        return spark.read()
                .parquet(files.toArray(String[]::new))
                .withColumn(column, functions.col("_metadata." + metadata));
    }

    private Dataset<Row> keep(Dataset<Row> rows, Path folder) throws IOException {
        return ParquetOutput.write(rows, folder, ParquetOutput.ANY_ROWS).read(spark);
    }

    private String[][] write(Dataset<Row> rows, Path folder, boolean split) throws IOException {
        ParquetOutput output = ParquetOutput.write(
                split ? rows : rows.coalesce(1), folder, split ? ParquetOutput.FILE_ROWS : ParquetOutput.ANY_ROWS);
        if (output.rows() < ParquetOutput.FILE_ROWS) {
            output = output.inOneFile(spark);
        }
        return table(
                new String[] {"file", "rows"},
                output.files().entrySet().stream().map(file ->
                        new String[] {file.getKey().toString(), file.getValue().toString()}));
    }

    private static String[][] text(Dataset<Row> answer) {
        return table(
                answer.columns(),
                answer.collectAsList().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> Objects.toString(row.get(i), null))
                                .toArray(String[]::new)));
    }

    private static String[][] table(String[] columns, Stream<String[]> rows) {
        return Stream.concat(Stream.<String[]>of(columns), rows).toArray(String[][]::new);
    }
}

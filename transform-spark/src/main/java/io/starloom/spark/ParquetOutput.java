package io.starloom.spark;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * Rows that were written to the shared folder. Unlike a cache, they outlive the loss of an executor.
 *
 * @param files how many rows each has, in the order of writing
 */
record ParquetOutput(Path folder, StructType schema, Map<Path, Long> files) {
    // As on DuckDB: few files to open for a query, and little to rewrite for a late row.
    static final long FILE_ROWS = 500_000;
    static final long ANY_ROWS = 0;

    static ParquetOutput write(Dataset<Row> rows, Path folder, long fileRows) throws IOException {
        rows.write().option("maxRecordsPerFile", fileRows).parquet(folder.toString());
        Map<Path, Long> files = new TreeMap<>();
        try (DirectoryStream<Path> written = Files.newDirectoryStream(folder, "*.parquet")) {
            for (Path file : written) {
                try (ParquetFileReader footer = ParquetFileReader.open(new LocalInputFile(file))) {
                    files.put(file, footer.getRecordCount());
                }
            }
        }
        return new ParquetOutput(folder, rows.schema(), files);
    }

    long rows() {
        return files.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Where there are no rows Spark is told so, and leaves out whole joins of the steps that follow. */
    Dataset<Row> read(SparkSession spark) {
        Dataset<Row> rows = spark.read().schema(schema).parquet(folder.toString());
        return rows() == 0 ? rows.limit(0) : rows;
    }

    /** Each task writes a file of its own, however few rows it had. */
    ParquetOutput inOneFile(SparkSession spark) throws IOException {
        return files.size() == 1 ? this : write(read(spark).coalesce(1), Path.of(folder + "-joined"), ANY_ROWS);
    }
}

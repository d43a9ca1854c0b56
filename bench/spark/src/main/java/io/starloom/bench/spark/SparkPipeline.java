package io.starloom.bench.spark;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.hour;
import static org.apache.spark.sql.functions.lag;
import static org.apache.spark.sql.functions.lead;
import static org.apache.spark.sql.functions.minute;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.to_date;

import java.io.IOException;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.expressions.WindowSpec;

/**
 * Builds the star of {@code bench/count/model.yaml} from a CSV file, into a folder. It is tuned as an experienced
 * hand would: a declared schema, one cached read, few shuffle partitions and broadcast joins.
 */
public final class SparkPipeline {
    private static final String STATE = """
            totalMandates INT, availableMandates INT, numParishes INT, numParishesApproved INT, blankVotes INT,
            blankVotesPercentage DOUBLE, nullVotes INT, nullVotesPercentage DOUBLE, votersPercentage DOUBLE,
            subscribedVoters INT, totalVoters INT, preBlankVotes INT, preBlankVotesPercentage DOUBLE, preNullVotes INT,
            preNullVotesPercentage DOUBLE, preVotersPercentage DOUBLE, preSubscribedVoters INT, preTotalVoters INT""";
    private static final String SCHEMA = "TimeElapsed INT, time TIMESTAMP, territoryName STRING, " + STATE + """
            , Party STRING, Mandates INT, Percentage DOUBLE, validVotesPercentage DOUBLE, Votes INT, Hondt INT,
            FinalMandates INT""";

    private SparkPipeline() {}

    public static void main(String[] arguments) throws IOException {
        try (SparkSession spark = SparkSession.builder()
                .master("local[*]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config(
                        "spark.sql.shuffle.partitions",
                        2L * Runtime.getRuntime().availableProcessors())
                .getOrCreate()) {
            build(
                    spark.read()
                            .schema(SCHEMA)
                            .option("header", true)
                            .csv(arguments[0])
                            .cache(),
                    arguments[1]);
        }
    }

    private static void build(Dataset<Row> results, String folder) {
        Column[] state = Stream.of(STATE.split(","))
                .map(field -> col(field.strip().split(" ", -1)[0]))
                .toArray(Column[]::new);
        WindowSpec history = Window.partitionBy("territoryName").orderBy("time");
        Dataset<Row> moments = results.select(
                        col("territoryName"), col("time"), struct(state).as("state"))
                .distinct()
                .withColumn(
                        "starts", not(col("state").eqNullSafe(lag("state", 1).over(history))))
                .withColumn("state_tk", count_if(col("starts")).over(Window.orderBy("territoryName", "time")))
                .cache();
        Dataset<Row> dimMoment = numbered(moments, "time", "moment_tk")
                .withColumn("date", to_date(col("time")))
                .withColumn("hour", hour(col("time")))
                .withColumn("minute", minute(col("time")));
        Dataset<Row> dimTerritory = numbered(moments, "territoryName", "territory_tk");
        Dataset<Row> dimParty = numbered(results, "Party", "party_tk");

        dimMoment.write().parquet(folder + "/dim_moment.parquet");
        dimTerritory.write().parquet(folder + "/dim_territory.parquet");
        dimParty.withColumnRenamed("Party", "name").write().parquet(folder + "/dim_party.parquet");
        moments.where(col("starts"))
                .select(
                        col("state_tk"),
                        col("territoryName"),
                        col("time").as("date_from"),
                        lead("time", 1).over(history).as("date_to"),
                        col("state.*"))
                .write()
                .parquet(folder + "/dim_state.parquet");
        results.join(
                        broadcast(moments.select("territoryName", "time", "state_tk")),
                        new String[] {"territoryName", "time"})
                .join(broadcast(dimMoment), "time")
                .join(broadcast(dimTerritory), "territoryName")
                .join(broadcast(dimParty), "Party")
                .select(
                        "moment_tk",
                        "territory_tk",
                        "party_tk",
                        "state_tk",
                        "TimeElapsed",
                        "Votes",
                        "Mandates",
                        "Percentage",
                        "validVotesPercentage",
                        "Hondt",
                        "FinalMandates")
                .write()
                .parquet(folder + "/fact_result.parquet");
    }

    private static Dataset<Row> numbered(Dataset<Row> rows, String column, String key) {
        return rows.select(column)
                .distinct()
                .withColumn(key, row_number().over(Window.orderBy(column)))
                .cache();
    }
}

package io.starloom.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * The Spark driver that the transform service starts. Spark's own settings come as system properties.
 *
 * <p>It reads commands from standard input until that ends, each a serialized {@code String[]}, and answers each on
 * standard output with a {@code String[][]}: rows, or else one row of {@link #FAILED}, an error class and a message.
 */
public final class Job {
    private static final String FAILED = "\0failed";

    private Job() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        ObjectOutputStream answers = new ObjectOutputStream(new BufferedOutputStream(System.out));
        System.setOut(System.err);
        try (SparkSession spark = SparkSession.builder().appName("starloom").getOrCreate()) {
            HadoopDefaults.drop(spark.sparkContext().hadoopConfiguration());
            answers.flush();
            ObjectInputStream commands = new ObjectInputStream(new BufferedInputStream(System.in));
            SparkCommands session = new SparkCommands(spark);
            while (true) {
                answers.writeObject(answer(session, (String[]) commands.readObject()));
                answers.reset();
                answers.flush();
            }
        } catch (EOFException done) {
            // The service has no more work, or is gone.
        }
    }

    private static String[][] answer(SparkCommands session, String[] command) {
        try {
            return session.perform(command[0], List.of(command).subList(1, command.length));
        } catch (Exception failure) {
            failure.printStackTrace();
            // Scala throws checked exceptions without declaring them, and wraps a task's in several others.
            Throwable cause = failure;
            while (cause.getCause() != null && !(cause instanceof ArithmeticException)) {
                cause = cause.getCause();
            }
            return new String[][] {
                {FAILED, cause instanceof ArithmeticException ? "range" : "other", String.valueOf(cause.getMessage())}
            };
        }
    }
}

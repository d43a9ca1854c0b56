package io.starloom.extract.profiling;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.ReadingTestBase;
import io.starloom.extract.profiling.dataset.DatasetLoader;
import io.starloom.jdbc.Databases;
import io.starloom.rpc.profile.NamedFile;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the tests of profiles and drafts share: made-up files, from a seeded generator. */
public abstract class ProfilingTestBase extends ReadingTestBase {
    protected final Random random = new Random(5);
    protected Map<String, String> connections = Map.of();

    /** A file's text, with a row for each number from 0. */
    protected static String csv(String header, int rows, IntFunction<List<?>> row) {
        return IntStream.range(0, rows)
                .mapToObj(row)
                .map(cells -> cells.stream().map(String::valueOf).collect(joining(",")))
                .collect(joining("\n", header + "\n", "\n"));
    }

    protected static LocalDate day(int number) {
        return LocalDate.of(2024, 1, 1).plusDays(number);
    }

    protected static String name(String kind, int number) {
        return kind + " " + (char) ('A' + number / 26) + (char) ('a' + number % 26);
    }

    /** A value that looks random, and is always the same for one number. */
    protected static int fixedFor(int number, int bound) {
        return Math.floorMod(new Random(number * 7_919L * 104_729L).nextInt(), bound);
    }

    protected NamedFile upload(String name, String text) {
        return upload(name, utf8(text));
    }

    protected NamedFile upload(String name, byte[] content) {
        return NamedFile.newBuilder().setName(name).setFile(keep(content)).build();
    }

    protected DatasetLoader loader() {
        return new DatasetLoader(files, new Databases(connections), workspaces);
    }
}

package io.starloom.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Map;
import java.util.Random;

/** Writes the examples' simulated files. The same code always writes the same bytes. */
public final class Samples {
    private static final long SEED = 2019;

    private Samples() {}

    /** Takes the folder that holds the examples. */
    public static void main(String[] arguments) throws IOException {
        Path examples = Path.of(arguments.length == 0 ? "examples" : arguments[0]);
        for (Map.Entry<String, CsvText> sample : generate(examples).entrySet()) {
            Files.writeString(
                    examples.resolve(sample.getKey()), sample.getValue().toString());
        }
    }

    /** Each file by its path under the examples' folder. */
    static Map<String, CsvText> generate(Path examples) throws IOException {
        ElectionNight night = new ElectionNight(new Random(SEED));
        Disasters disasters = new Disasters(State.read(examples.resolve("fema/states.csv")), new Random(SEED));
        Bakery bakery = new Bakery(new Random(SEED));
        return Map.of(
                "elections/sample/ElectionData-simulated.csv",
                night.results(),
                "elections/sample/deputies.csv",
                Deputies.elected(night.constituencies(), new Random(SEED)),
                "fema/sample/declarations-simulated.csv",
                disasters.declarations(),
                "fema/sample/deaths-simulated.csv",
                disasters.deaths(),
                "tutorial/sales-2025-01.csv",
                bakery.sales(YearMonth.of(2025, 1)),
                "tutorial/sales-2025-02.csv",
                bakery.sales(YearMonth.of(2025, 2)),
                "tutorial/sales-2025-03.csv",
                bakery.spoiltSales(YearMonth.of(2025, 3)));
    }
}

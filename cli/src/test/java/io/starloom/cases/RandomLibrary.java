package io.starloom.cases;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A random warehouse: readers who move between towns, a flow of loans, and snapshots of what each reader owes. */
record RandomLibrary(List<Move> moves, List<Entry> loans, List<Entry> debts) {
    static final Map<String, String> COUNTIES = Map.of("Ayr", "West", "Bude", "West", "Cromer", "East");
    static final List<String> BOOKS = Arrays.asList("Emma", "Kim", "O'Hara", null);

    private static final String MODEL = """
            sources:
              towns: {inputs: [{file: towns.csv}]}
              readers: {inputs: [{file: readers.csv}], event_time: day}
              loans: {inputs: [{file: loans.csv}], event_time: day, types: {amount: "decimal(9,2)"}}
              debts: {inputs: [{file: debts.csv}], event_time: day, types: {amount: "decimal(9,2)"}}
            dimensions:
              date: {calendar: day}
              town: {source: towns, key: [name], attributes: [county]}
              reader: {source: readers, key: [card], parents: {town: {key: [town]}}, track: [town]}
            facts:
              loan:
                source: loans
                dimensions: {reader: {key: [card]}, date: {key: [day]}}
                attributes: [book]
                measures:
                  fines: {sum: amount}
                  loans: {count: "*"}
                  fined: {count: amount}
                  books: {count_distinct: book}
                  mean_fine: {avg: amount}
                  middle_fine: {median: amount}
              debt:
                source: debts
                dimensions: {reader: {key: [card]}, date: {key: [day]}}
                attributes: [book]
                snapshot: {along: date, series: [reader]}
                measures:
                  owed: {sum: amount}
                  first_owed: {sum: amount, over_time: first}
                  most_owed: {max: amount, over_time: all}
            measures:
              owed_per_loan: owed / loans
              reader_share: fines / total(fines, reader)
              against_latest: owed - total(owed, date)
              loans_so_far: running_total(loans, date)
              middle_so_far: running_total(middle_fine, date)
              growth: fines - previous(fines, date.year)
              before: previous(fines, date)
            """;

    record Move(LocalDate day, String card, String town) {}

    record Entry(
            LocalDate day,
            String card,
            @Nullable String book,
            @Nullable BigDecimal amount) {}

    /** Two of the cards that loans and debts name are no reader's. */
    static RandomLibrary random(Random random) {
        List<Move> moves = new ArrayList<>();
        List<String> towns = COUNTIES.keySet().stream().sorted().toList();
        for (int card = 0; card < 4; card++) {
            for (LocalDate day : Stream.generate(() -> day(random))
                    .distinct()
                    .limit(card + 1)
                    .sorted()
                    .toList()) {
                moves.add(new Move(day, "r" + card, towns.get(random.nextInt(towns.size()))));
            }
        }
        return new RandomLibrary(moves, entries(random), entries(random));
    }

    /** There are few days, so that rows, moves and questions often fall on the same one. */
    static LocalDate day(Random random) {
        return LocalDate.of(2023 + random.nextInt(2), 1 + 2 * random.nextInt(4), 1 + 14 * random.nextInt(2));
    }

    private static List<Entry> entries(Random random) {
        return Stream.generate(() -> new Entry(
                        day(random),
                        "r" + random.nextInt(6),
                        BOOKS.get(random.nextInt(BOOKS.size())),
                        random.nextInt(6) == 0 ? null : BigDecimal.valueOf(random.nextInt(2_000) - 300, 2)))
                .limit(90)
                .toList();
    }

    void loadInto(TestedModel model) {
        model.save(MODEL);
        model.upload(
                "towns.csv",
                csv("name,county", COUNTIES.entrySet().stream().map(town -> List.of(town.getKey(), town.getValue()))));
        model.upload(
                "readers.csv",
                csv("day,card,town", moves.stream().map(move -> List.of(move.day(), move.card(), move.town()))));
        model.upload("loans.csv", csv(loans));
        model.upload("debts.csv", csv(debts));
        model.run();
    }

    private static String csv(List<Entry> entries) {
        return csv(
                "day,card,book,amount",
                entries.stream().map(entry -> Arrays.asList(entry.day(), entry.card(), entry.book(), entry.amount())));
    }

    private static String csv(String header, Stream<List<?>> rows) {
        return rows.map(row ->
                        row.stream().map(cell -> Objects.toString(cell, "")).collect(joining(",")))
                .collect(joining("\n", header + "\n", "\n"));
    }
}

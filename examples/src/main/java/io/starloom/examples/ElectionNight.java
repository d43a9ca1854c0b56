package io.starloom.examples;

import io.starloom.examples.VoteTally.Turnout;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A simulated count with the public file's columns and traps: running totals, a national row, repeated turnout. */
final class ElectionNight {
    private static final String HEADER = """
            TimeElapsed time territoryName totalMandates availableMandates numParishes numParishesApproved
            blankVotes blankVotesPercentage nullVotes nullVotesPercentage votersPercentage subscribedVoters totalVoters
            pre.blankVotes pre.blankVotesPercentage pre.nullVotes pre.nullVotesPercentage pre.votersPercentage
            pre.subscribedVoters pre.totalVoters Party Mandates Percentage validVotesPercentage Votes Hondt FinalMandates
            """;
    private static final String SEATS = """
            Açores=5, Aveiro=16, Beja=3, Braga=19, Bragança=3, Castelo Branco=4, Coimbra=9, Évora=3, Faro=9, Guarda=3,
            Leiria=10, Lisboa=48, Madeira=6, Portalegre=2, Porto=40, Santarém=9, Setúbal=18, Viana do Castelo=6,
            Vila Real=5, Viseu=8""";
    private static final LocalDateTime START = LocalDateTime.of(2019, 10, 6, 20, 10);
    private static final int MINUTES_APART = 30;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

    private final List<Constituency> constituencies;

    ElectionNight(Random random) {
        constituencies = Pattern.compile(",\\s")
                .splitAsStream(SEATS)
                .map(entry -> entry.split("=", 2))
                .map(entry -> Constituency.simulate(entry[0], Integer.parseInt(entry[1]), random))
                .toList();
    }

    List<Constituency> constituencies() {
        return constituencies;
    }

    CsvText results() {
        Constituency nation =
                constituencies.stream().reduce(Constituency::plus).orElseThrow().named("Território Nacional");
        CsvText file = new CsvText(HEADER);
        for (int moment = 0; moment < Constituency.MOMENTS; moment++) {
            report(file, nation, moment);
            for (Constituency constituency : constituencies) {
                report(file, constituency, moment);
            }
        }
        return file;
    }

    private static void report(CsvText file, Constituency territory, int moment) {
        VoteTally tally = territory.tallies().get(moment);
        int minutes = moment * MINUTES_APART;
        int awarded = VoteTally.sum(tally.awarded());
        List<Object> count = List.of(
                minutes,
                TIME.format(START.plusMinutes(minutes)),
                territory.name(),
                awarded,
                territory.seats() - awarded,
                territory.parishes(),
                tally.parishesCounted());
        for (int party = 0; party < Constituency.PARTIES.size(); party++) {
            int votes = tally.votes().get(party);
            List<Object> result = List.of(
                    Constituency.PARTIES.get(party),
                    tally.awarded().get(party),
                    percent(votes, tally.turnout().voters()),
                    percent(votes, tally.turnout().valid()),
                    votes,
                    tally.projected().get(party),
                    territory.finalSeats(party));
            file.add(Stream.of(count, cells(tally.turnout()), cells(tally.previous()), result)
                    .flatMap(List::stream)
                    .toArray());
        }
    }

    private static List<Object> cells(Turnout turnout) {
        return List.of(
                turnout.blank(),
                percent(turnout.blank(), turnout.voters()),
                turnout.spoilt(),
                percent(turnout.spoilt(), turnout.voters()),
                percent(turnout.voters(), turnout.registered()),
                turnout.registered(),
                turnout.voters());
    }

    private static BigDecimal percent(int part, int whole) {
        return BigDecimal.valueOf(100L * part).divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP);
    }
}

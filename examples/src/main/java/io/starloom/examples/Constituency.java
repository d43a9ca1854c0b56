package io.starloom.examples;

import io.starloom.examples.VoteTally.Turnout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A territory and its simulated count, with a tally for each moment of the night. */
record Constituency(String name, int seats, int parishes, List<VoteTally> tallies) {
    static final List<String> PARTIES = List.of("PS", "PPD/PSD", "B.E.", "PCP-PEV", "CDS-PP", "PAN", "IL");
    static final int MOMENTS = 10;

    private static final List<Integer> SUPPORT = List.of(33, 31, 10, 8, 7, 6, 5);
    private static final int REGISTERED_PER_SEAT = 40_000;

    static Constituency simulate(String name, int seats, Random random) {
        int parishes = 60 + random.nextInt(200);
        int lastMoment = MOMENTS - 1 - random.nextInt(4);
        double turnoutRate = 0.45 + 0.15 * random.nextDouble();
        List<Double> leaning = vary(SUPPORT.stream().map(Double::valueOf).toList(), 0.25, random);

        List<VoteTally> tallies = new ArrayList<>();
        List<Integer> votes = Collections.nCopies(PARTIES.size(), 0);
        int registered = 0;
        for (int moment = 0; moment <= lastMoment; moment++) {
            int counted = parishes * (moment + 1) / (lastMoment + 1);
            int more = REGISTERED_PER_SEAT * seats * counted / parishes - registered;
            registered += more;
            // Each batch of parishes leans its own way, so that the lead can change hands.
            votes = VoteTally.add(votes, split(more * turnoutRate, vary(leaning, 0.2, random)));
            int valid = VoteTally.sum(votes);
            int certain = counted == parishes ? seats : seats * counted / parishes / 2;
            tallies.add(new VoteTally(
                    counted,
                    new Turnout(registered, valid, valid / 38, valid / 55),
                    new Turnout(registered + registered / 50, valid + valid / 16, valid / 45, valid / 58),
                    votes,
                    highestAverages(votes, certain),
                    highestAverages(votes, seats)));
        }
        tallies.addAll(Collections.nCopies(MOMENTS - tallies.size(), tallies.get(lastMoment)));
        return new Constituency(name, seats, parishes, tallies);
    }

    /** The two territories as one, with the seats that each gave out. */
    Constituency plus(Constituency other) {
        List<VoteTally> sums = IntStream.range(0, MOMENTS)
                .mapToObj(moment -> tallies.get(moment).plus(other.tallies.get(moment)))
                .toList();
        return new Constituency(name, seats + other.seats, parishes + other.parishes, sums);
    }

    Constituency named(String newName) {
        return new Constituency(newName, seats, parishes, tallies);
    }

    int finalSeats(int party) {
        return tallies.get(MOMENTS - 1).awarded().get(party);
    }

    private static List<Double> vary(List<Double> weights, double spread, Random random) {
        return weights.stream()
                .map(weight -> weight * StrictMath.exp(spread * random.nextGaussian()))
                .toList();
    }

    private static List<Integer> split(double votes, List<Double> weights) {
        double total = weights.stream().reduce(0.0, Double::sum);
        return weights.stream().map(weight -> (int) (votes * weight / total)).toList();
    }

    private static List<Integer> highestAverages(List<Integer> votes, int seats) {
        List<Integer> won = new ArrayList<>(Collections.nCopies(votes.size(), 0));
        for (int seat = 0; seat < seats; seat++) {
            int next = IntStream.range(0, votes.size())
                    .boxed()
                    .max(Comparator.comparingDouble(party -> votes.get(party) / (won.get(party) + 1.0)))
                    .orElseThrow();
            won.set(next, won.get(next) + 1);
        }
        return won;
    }
}

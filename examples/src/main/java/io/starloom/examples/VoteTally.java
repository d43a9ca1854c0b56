package io.starloom.examples;

import java.util.List;
import java.util.stream.IntStream;

/** The figures of the parishes counted so far. The lists have an entry for each party. */
record VoteTally(
        int parishesCounted,
        Turnout turnout,
        Turnout previous,
        List<Integer> votes,
        List<Integer> awarded,
        List<Integer> projected) {

    record Turnout(int registered, int valid, int blank, int spoilt) {
        int voters() {
            return valid + blank + spoilt;
        }

        Turnout plus(Turnout other) {
            return new Turnout(
                    registered + other.registered, valid + other.valid, blank + other.blank, spoilt + other.spoilt);
        }
    }

    VoteTally plus(VoteTally other) {
        return new VoteTally(
                parishesCounted + other.parishesCounted,
                turnout.plus(other.turnout),
                previous.plus(other.previous),
                add(votes, other.votes),
                add(awarded, other.awarded),
                add(projected, other.projected));
    }

    static List<Integer> add(List<Integer> one, List<Integer> other) {
        return IntStream.range(0, one.size())
                .mapToObj(party -> one.get(party) + other.get(party))
                .toList();
    }

    static int sum(List<Integer> figures) {
        return figures.stream().mapToInt(Integer::intValue).sum();
    }
}

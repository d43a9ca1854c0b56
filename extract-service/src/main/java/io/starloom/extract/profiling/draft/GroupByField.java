package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A field that a fact's rows can be grouped by.
 *
 * @param owner the dimension that has it; empty for the fact itself
 * @param members the most values that the fact can meet there
 * @param depth the number of parents on the way to it
 */
record GroupByField(String field, String owner, DraftSource source, DatasetColumn column, long members, int depth) {
    private static final int DEEPEST = 5;
    private static final int BEST_MEMBERS = 8;
    private static final int MOST_CODES = 50;
    private static final double MOST_AWKWARD = 3.5;

    /** All of a fact's fields, each by the shortest way to its dimension. */
    static List<GroupByField> all(DraftFact fact) {
        List<GroupByField> found = new ArrayList<>();
        fact.attributes()
                .forEach(column ->
                        found.add(new GroupByField(column.name(), "", fact.source(), column, column.distinct(), 1)));
        collect(fact.roles(), "", Long.MAX_VALUE, 0, found);
        return found.stream()
                .filter(one ->
                        found.stream().noneMatch(other -> other.owner.equals(one.owner) && other.depth < one.depth))
                .toList();
    }

    /** Those that make the best charts, the best first, and seldom two of one dimension. */
    static List<GroupByField> best(List<GroupByField> all, int most) {
        List<GroupByField> left =
                new ArrayList<>(all.stream().filter(GroupByField::isChartable).toList());
        List<GroupByField> chosen = new ArrayList<>();
        while (chosen.size() < most && !left.isEmpty()) {
            GroupByField next = Collections.min(left, Comparator.comparing(each -> each.awkwardness(chosen)));
            if (chosen.size() > 1 && next.awkwardness(chosen) > MOST_AWKWARD) {
                break;
            }
            chosen.add(next);
            left.removeIf(each -> each.source.equals(next.source) && each.saysNoMoreThan(next));
        }
        return chosen;
    }

    private static void collect(List<DraftRole> roles, String path, long reach, int depth, List<GroupByField> found) {
        for (DraftRole role : roles) {
            role.target().filter(unused -> depth < DEEPEST).ifPresent(dimension -> {
                String prefix = path + role.name() + ".";
                long met = role.columns().size() == 1
                        ? Math.min(reach, role.columns().get(0).distinct())
                        : reach;
                for (DatasetColumn column : dimension.entity().columns()) {
                    found.add(new GroupByField(
                            prefix + column.name(),
                            dimension.name(),
                            dimension.source(),
                            column,
                            Math.min(met, column.distinct()),
                            depth));
                }
                collect(dimension.parents(), prefix, met, depth + 1, found);
            });
        }
    }

    ColumnKind kind() {
        return source.kind(column);
    }

    private boolean isChartable() {
        boolean code = kind() == ColumnKind.IDENTIFIER && !column.isUnique() && members <= MOST_CODES;
        boolean label = kind() == ColumnKind.CATEGORY
                || kind() == ColumnKind.PERIOD
                || (kind() == ColumnKind.TEXT && !NameHint.PERSONAL.closes(column));
        // Two clerks have two addresses, which would only name the clerks again.
        boolean reached = members > 1 && members * 2 >= column.distinct();
        return reached && column.values() >= column.nulls() && (code || label);
    }

    /** A name and its code make the same chart. */
    private boolean saysNoMoreThan(GroupByField other) {
        return column.distinct() == other.column.distinct()
                && source.analysis().dependencies().determines(List.of(other.column), column);
    }

    /** A chart reads best with some eight members. A near field, or one named as a class or a place, is likelier wanted. */
    private double awkwardness(List<GroupByField> chosen) {
        boolean telling =
                Stream.of(NameHint.CLASSIFIER, NameHint.PLACE).anyMatch(words -> words.in(column) || words.in(owner));
        return Math.abs(Math.log((double) members / BEST_MEMBERS))
                + 0.15 * depth
                + (telling ? 0 : 0.4)
                + (kind() == ColumnKind.IDENTIFIER || kind() == ColumnKind.PERIOD ? 1.5 : 0)
                + 0.6
                        * chosen.stream()
                                .filter(other -> other.owner.equals(owner))
                                .count();
    }
}

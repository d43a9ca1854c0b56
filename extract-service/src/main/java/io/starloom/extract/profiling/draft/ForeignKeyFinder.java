package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.model.Names;
import io.starloom.rpc.profile.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the foreign keys between files, which declare none, from their values and their names. */
final class ForeignKeyFinder {
    private static final double LEAST_FOUND_BY_NAME = 0.5;
    private static final double LEAST_FOUND_BY_VALUES = 0.95;
    private static final double LEAST_REACH = 0.6;
    private static final int SHORTEST_ROOT = 4;

    /** A column that may refer to a key, and the share of the key's values that it uses. */
    private record Match(
            ProfiledTable child,
            DatasetColumn column,
            ProfiledTable parent,
            DatasetColumn key,
            boolean named,
            double coverage) {}

    private ForeignKeyFinder() {}

    /** The best supported first. */
    static List<Reference> among(List<ProfiledTable> tables) {
        return tables.stream()
                .flatMap(child -> child.columns().stream()
                        .filter(column -> column.values() > 0 && canBeKey(column))
                        .flatMap(column -> best(child, column, tables).stream()))
                .sorted(Comparator.comparing(Match::named).reversed())
                .map(match -> Reference.newBuilder()
                        .setTable(match.child().name())
                        .addColumns(match.column().header())
                        .setParent(match.parent().name())
                        .addParentColumns(match.key().header())
                        .build())
                .toList();
    }

    private static boolean canBeKey(DatasetColumn column) {
        return column.isText() || column.isInteger();
    }

    private static Optional<Match> best(ProfiledTable child, DatasetColumn column, List<ProfiledTable> tables) {
        return tables.stream()
                .filter(parent -> !parent.name().equals(child.name()))
                .flatMap(parent -> parent.columns().stream()
                        .filter(key -> key.isUnique() && canBeKey(key))
                        .flatMap(key -> match(child, column, parent, key).stream()))
                .max(Comparator.comparing(Match::named)
                        .thenComparing(match -> names(match.column(), match.parent()))
                        .thenComparing(Match::coverage));
    }

    private static Optional<Match> match(
            ProfiledTable child, DatasetColumn column, ProfiledTable parent, DatasetColumn key) {
        boolean identifies = key.position() == 0 || NameHint.IDENTIFIER.ends(key.header());
        boolean sameName =
                Names.same(column.name(), key.name()) && !EntityNames.stem(key).isEmpty();
        boolean named =
                (sameName && (identifies || key.isText())) || (names(column, parent) && (identifies || key.isText()));
        boolean ownKey = column.isUnique() && (EntityNames.stem(column).isEmpty() || names(column, child));
        // Where both sides are unique, the table that the column names is the parent, or else the larger one.
        boolean backwards = column.isUnique() && !names(column, parent) && child.rows() > parent.rows();
        if (ownKey || backwards || !(named || isPlausible(column, key, identifies))) {
            return Optional.empty();
        }
        double found = child.duck().number("""
                SELECT count(DISTINCT %s) FROM %s WHERE %1$s::VARCHAR IN (SELECT %s::VARCHAR FROM %s)
                """.formatted(column.sql(), child.relation(), key.sql(), parent.relation()));
        return found >= (named ? LEAST_FOUND_BY_NAME : LEAST_FOUND_BY_VALUES) * column.distinct()
                ? Optional.of(new Match(child, column, parent, key, named, found / key.distinct()))
                : Optional.empty();
    }

    /** Small numbers are in every key that counts from 1, so these must also look like ids and reach its end. */
    private static boolean isPlausible(DatasetColumn column, DatasetColumn key, boolean identifies) {
        if (column.isText() && key.isText()) {
            return column.distinct() > 1
                    && column.distinct() <= 1.1 * key.distinct()
                    && (identifies || !column.isUnique());
        }
        return identifies
                && (NameHint.IDENTIFIER.ends(column.header()) || sharesRoot(column, key))
                && !column.isUnique()
                && column.distinct() > 1
                && !(NameHint.ENTITY.in(key) && NameHint.ENTITY.in(column))
                && column.greatest() - column.least() >= LEAST_REACH * (key.greatest() - key.least());
    }

    private static boolean names(DatasetColumn column, ProfiledTable table) {
        String thing = EntityNames.singular(EntityNames.ofTable(table.name()));
        String stem = EntityNames.stem(column);
        return !stem.isEmpty()
                && (("_" + stem).endsWith("_" + thing)
                        || (thing.endsWith("_" + stem)
                                && !NameHint.ENTITY.in(thing.substring(0, thing.length() - stem.length())))
                        || Names.same(column.name(), thing + "id"));
    }

    /** As "ship via" does with "shipper id". */
    private static boolean sharesRoot(DatasetColumn column, DatasetColumn key) {
        return !NameHint.QUANTITY.in(column)
                && !NameHint.FLOW.in(column)
                && NameHint.of(column.header()).stream()
                        .anyMatch(word -> word.length() >= SHORTEST_ROOT
                                && EntityNames.stem(key).startsWith(word));
    }
}

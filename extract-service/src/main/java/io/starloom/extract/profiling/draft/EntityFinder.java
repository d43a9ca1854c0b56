package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.EventTime;
import io.starloom.extract.profiling.analysis.FunctionalDependencies;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.RowGroups;
import io.starloom.extract.profiling.analysis.RowSample;
import io.starloom.extract.profiling.analysis.SeriesTrend;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the dimensions in a flat table. The finest column that repeats takes all that it determines, then the finest of
 * the rest does. A document, such as an order, comes last: it determines its customer and its address, but they are
 * things of their own. No grouping loses a value: every row finds what it said in its members.
 */
final class EntityFinder {
    private static final int MOST_CANDIDATES = 40;
    private static final int MOST_BARE_CODES = 1000;
    private static final double LEAST_REPETITION = 0.2;
    private static final double MOST_EXCEPTIONS = 0.1;

    private final DraftSource source;
    private final FunctionalDependencies dependencies;
    private final RowSample sample;
    private final Set<DatasetColumn> pinned;
    private final List<DatasetColumn> free;
    private final List<Entity> entities = new ArrayList<>();

    private EntityFinder(DraftSource source, List<DatasetColumn> free, Set<DatasetColumn> pinned) {
        this.source = source;
        this.dependencies = source.analysis().dependencies();
        this.sample = source.analysis().sample();
        this.pinned = pinned;
        this.free = new ArrayList<>(free);
    }

    /** Takes the columns to place, and those among them that must not disappear into a finer dimension. */
    static List<Entity> of(DraftSource source, List<DatasetColumn> free, Set<DatasetColumn> pinned) {
        return new EntityFinder(source, free, pinned).find();
    }

    private List<Entity> find() {
        List<DatasetColumn> candidates = free.stream()
                .filter(this::isCandidate)
                .sorted(Comparator.comparing(column -> -column.distinct() * (isIdentifier(column) ? 1.25 : 1)))
                .limit(MOST_CANDIDATES)
                .toList();
        List<DatasetColumn> documents =
                candidates.stream().filter(this::isDocument).toList();
        for (DatasetColumn root : candidates) {
            if (free.contains(root) && !documents.contains(root)) {
                Entity entity = grow(root, documents);
                if (entity.columns().size() > 1 || (isThing(root) && standsAlone(root))) {
                    take(entity);
                }
            }
        }
        for (DatasetColumn root : documents) {
            List<DatasetColumn> own = attributesOf(
                    List.of(root),
                    column -> source.kind(column) != ColumnKind.TIME
                            && source.kind(column).describes());
            if (free.contains(root) && own.size() > 1) {
                take(new Entity(List.of(root), own, List.of()));
            }
        }
        candidates.stream()
                .filter(root -> free.contains(root) && !documents.contains(root) && standsAlone(root))
                .forEach(root -> take(Entity.of(root)));
        return entities.stream()
                .map(this::withConstantPlaces)
                .sorted(Comparator.comparing(entity -> entity.key().get(0).position()))
                .toList();
    }

    private boolean isCandidate(DatasetColumn column) {
        double repetition = dependencies.repetition(List.of(column));
        return source.kind(column).namesThings()
                && column.varies()
                && !NameHint.PERSONAL.closes(column)
                && (repetition >= LEAST_REPETITION || (repetition > 0 && isIdentifier(column)));
    }

    /** Whether a column that determines nothing is worth a dimension. Thousands of bare codes are not. */
    private boolean standsAlone(DatasetColumn column) {
        boolean bareCodes = isIdentifier(column)
                && column.distinct() > MOST_BARE_CODES
                && !NameHint.ENTITY.ends(EntityNames.stem(column));
        return !bareCodes && (source.kind(column) == ColumnKind.CATEGORY || column.distinct() * 1.5 <= column.values());
    }

    private boolean isIdentifier(DatasetColumn column) {
        return source.kind(column) == ColumnKind.IDENTIFIER;
    }

    private boolean isThing(DatasetColumn column) {
        return isIdentifier(column) || NameHint.ENTITY.ends(EntityNames.stem(column)) || NameHint.PLACE.in(column);
    }

    private boolean isDocument(DatasetColumn column) {
        List<DatasetColumn> time = source.eventTimeColumns();
        boolean dated = !time.isEmpty() && dependencies.explains(List.of(column), time.get(time.size() - 1));
        return (dated && !NameHint.ENTITY.ends(EntityNames.stem(column)))
                || (isIdentifier(column) && NameHint.DOCUMENT.ends(EntityNames.stem(column)));
    }

    private Entity grow(DatasetColumn root, List<DatasetColumn> documents) {
        List<DatasetColumn> key = new ArrayList<>(List.of(root));
        List<DatasetColumn> tracked = new ArrayList<>();
        for (DatasetColumn other : free) {
            boolean open = isThing(root)
                    && source.kind(other).namesThings()
                    && !documents.contains(other)
                    && !pinned.contains(other)
                    && other.distinct() <= 1.2 * root.distinct()
                    && !dependencies.determines(key, other);
            if (open && changesSlowly(root, other)) {
                tracked.add(other);
            } else if (open && !pinned.contains(root) && !isIdentifier(other) && nearlyDetermines(root, other)) {
                key.add(other);
            }
        }
        tracked.removeIf(column -> dependencies.determines(key, column));
        List<DatasetColumn> attributes = new ArrayList<>(attributesOf(key, column -> !documents.contains(column)));
        // A row whose whole key is empty points at UNKNOWN, and would lose its other values.
        long keyless = key.stream().mapToLong(DatasetColumn::nulls).min().orElse(0);
        attributes.stream()
                .filter(column ->
                        column.nulls() < keyless && source.kind(column).describes())
                .min(Comparator.comparing(DatasetColumn::nulls))
                .ifPresent(key::add);
        attributes.removeAll(key);
        attributes.addAll(tracked);
        attributes.sort(Comparator.comparing(DatasetColumn::position));
        return new Entity(key, attributes, tracked);
    }

    private List<DatasetColumn> attributesOf(List<DatasetColumn> key, Predicate<DatasetColumn> allowed) {
        DatasetColumn root = key.get(0);
        return free.stream()
                .filter(column -> !key.contains(column) && allowed.test(column))
                .filter(column -> !pinned.contains(column) || column.distinct() == root.distinct())
                .filter(column -> (dependencies.explains(key, column)
                                && (key.size() == 1
                                        || nearlyDetermines(root, column)
                                        || dependencies.determines(List.of(root), column)))
                        || (isIdentifier(root)
                                && EntityNames.isNamedAfter(column, root)
                                && dependencies.determines(key, column)))
                .toList();
    }

    private boolean nearlyDetermines(DatasetColumn root, DatasetColumn other) {
        double exceptions = sample.by(root).shareSplitBy(sample.by(other));
        return exceptions <= MOST_EXCEPTIONS
                && exceptions <= (1 - sample.by(other).chanceOfAgreeing()) / 5;
    }

    /** Whether each thing has one value at a time, changes it far less often than chance would, and never goes back. */
    private boolean changesSlowly(DatasetColumn root, DatasetColumn other) {
        Optional<EventTime> eventTime = source.eventTime().filter(time -> time.gaps() == 0);
        if (eventTime.isEmpty() || root.nulls() > 0) {
            return false;
        }
        RowGroups things = sample.by(root);
        RowGroups values = sample.by(other);
        SeriesTrend trend = SeriesTrend.of(values, things, eventTime.get().times());
        int versions = things.and(values).count() - things.count();
        double byChance = trend.steps() * (1 - values.chanceOfAgreeing());
        return trend.changes() > 0
                && trend.changes() <= Math.min(byChance / 3, things.count())
                && trend.changes() <= versions
                && dependencies.determines(
                        Stream.concat(Stream.of(root), eventTime.get().columns().stream())
                                .toList(),
                        other);
    }

    /** A country that is the same on every row is determined by anything. It belongs with the other places. */
    private Entity withConstantPlaces(Entity entity) {
        if (entity.columns().stream().noneMatch(NameHint.PLACE::in)) {
            return entity;
        }
        List<DatasetColumn> places = free.stream()
                .filter(column -> !column.varies() && column.isText() && NameHint.PLACE.in(column))
                .toList();
        free.removeAll(places);
        return new Entity(
                entity.key(),
                Stream.concat(entity.attributes().stream(), places.stream()).toList(),
                entity.tracked());
    }

    private void take(Entity entity) {
        entities.add(entity);
        free.removeAll(entity.columns());
    }
}

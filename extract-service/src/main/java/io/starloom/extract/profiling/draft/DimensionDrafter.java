package io.starloom.extract.profiling.draft;

import static java.util.Objects.requireNonNull;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.extract.profiling.analysis.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The draft's dimensions, made as facts come to need them. */
final class DimensionDrafter {
    private final SourceGraph graph;
    private final UniqueNames names = new UniqueNames(List.of(DraftRole.DAYS, DraftRole.MINUTES));
    private final Map<DraftSource, String> tableNames = new HashMap<>();
    private final Map<DraftSource, DraftDimension> ofTables = new HashMap<>();
    private final List<DraftDimension> all = new ArrayList<>();

    DimensionDrafter(SourceGraph graph, List<DraftSource> sources) {
        this.graph = graph;
        sources.stream()
                .filter(source -> graph.keyOf(source).isPresent())
                .forEach(source -> tableNames.put(source, names.claim(source.thing())));
    }

    /** Each after its parents. */
    List<DraftDimension> toList() {
        return List.copyOf(all);
    }

    /** A role for each of a table's links. */
    List<DraftRole> linked(DraftSource source, UniqueNames roles) {
        return graph.linksFrom(source).stream()
                .map(link -> DraftRole.to(
                        ofTable(link.to()),
                        roles.claim(
                                link.role(),
                                EntityNames.stemOrName(link.columns().get(0))),
                        link.columns()))
                .toList();
    }

    /** The dimension of a table that others refer to. */
    DraftDimension ofTable(DraftSource source) {
        DraftDimension dimension = ofTables.get(source);
        if (dimension == null) {
            dimension = describe(source);
            ofTables.put(source, dimension);
            all.add(dimension);
        }
        return dimension;
    }

    /** A dimension made of some of a flat table's columns. */
    DraftDimension ofEntity(DraftSource source, Entity entity) {
        List<String> doubts = new ArrayList<>();
        List<String> key = DatasetColumn.names(entity.key());
        if (key.size() > 1) {
            doubts.add(key.get(0) + " alone does not always settle " + Phrases.list(key.subList(1, key.size()))
                    + ", so the key has " + (key.size() == 2 ? "both." : "them all."));
        }
        List<String> tracked = DatasetColumn.names(entity.tracked());
        if (!tracked.isEmpty()) {
            doubts.add(Phrases.list(tracked) + ": changes over time for some, so each change starts a version.");
        }
        String name = names.claim(entity.name(), source.thing() + "_" + entity.name());
        DraftDimension dimension = new DraftDimension(name, source, entity, List.of(), tracked, doubts);
        all.add(dimension);
        return dimension;
    }

    private DraftDimension describe(DraftSource source) {
        List<DatasetColumn> key = graph.keyOf(source).orElseThrow();
        boolean events = graph.facts().contains(source);
        UniqueNames roles = new UniqueNames(List.of(requireNonNull(tableNames.get(source))));
        List<DraftRole> parents = new ArrayList<>(linked(source, roles));
        if (events) {
            source.analysis().columns(kind -> kind == ColumnKind.TIME).stream()
                    .map(time -> DraftRole.toCalendar(source, roles.claim(time.name()), time))
                    .forEach(parents::add);
        }
        List<DatasetColumn> attributes = source.columns().stream()
                .filter(column -> source.isWanted(column) && !key.contains(column))
                .filter(column ->
                        parents.stream().noneMatch(parent -> parent.columns().contains(column)))
                .filter(column -> !(events && source.kind(column).isMeasure()))
                .filter(column -> !(column.type().isTime() && NameHint.AUDIT.in(column)))
                .toList();
        List<String> doubts = graph.droppedFrom(source).stream()
                .map(link -> Phrases.list(DatasetColumn.names(link.columns())) + " refers to "
                        + link.to().name()
                        + ". It stays an attribute, as a dimension has one key and cannot be its own ancestor.")
                .toList();
        return new DraftDimension(
                requireNonNull(tableNames.get(source)),
                source,
                new Entity(key, attributes, List.of()),
                parents,
                events ? List.of() : worthTracking(source, attributes, parents),
                doubts);
    }

    /** What rows are grouped by keeps its history. Names and numbers are corrected in place. */
    private static List<String> worthTracking(
            DraftSource source, List<DatasetColumn> attributes, List<DraftRole> parents) {
        Stream<String> groupings = attributes.stream()
                .filter(column -> source.kind(column) == ColumnKind.CATEGORY && column.varies())
                .filter(column -> !NameHint.NAME.ends(column.header()))
                .map(DatasetColumn::name);
        return Stream.concat(groupings, parents.stream().map(DraftRole::name)).toList();
    }
}

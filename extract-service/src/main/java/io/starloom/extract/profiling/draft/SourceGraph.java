package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.NameHint;
import io.starloom.model.Names;
import io.starloom.rpc.profile.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How tables relate, and so which of them are facts and which are dimensions. A table can be both. */
final class SourceGraph {
    private final List<DraftSource> sources;
    private final List<SourceLink> links = new ArrayList<>();
    private final List<SourceLink> dropped = new ArrayList<>();

    SourceGraph(List<DraftSource> sources, List<Reference> references) {
        this.sources = sources;
        // In a circle, the link to give up is one with a special meaning, such as a store's manager.
        references.stream()
                .flatMap(reference -> link(reference).stream())
                .sorted(Comparator.comparing(
                        link -> !Names.same(link.role(), link.to().thing())))
                .forEach(this::add);
        sources.forEach(this::turnIfExtension);
    }

    List<SourceLink> linksFrom(DraftSource source) {
        return links.stream().filter(link -> link.from().equals(source)).toList();
    }

    /** The links that a model cannot have, as they would lead in a circle or to a second key. */
    List<SourceLink> droppedFrom(DraftSource source) {
        return dropped.stream().filter(link -> link.from().equals(source)).toList();
    }

    /** The key by which others refer to a table. A table that has one is a dimension. */
    Optional<List<DatasetColumn>> keyOf(DraftSource source) {
        return links.stream()
                .filter(link -> link.to().equals(source))
                .map(SourceLink::key)
                .findFirst();
    }

    /** The tables that nothing refers to, and those whose rows are events. Those with amounts come first. */
    List<DraftSource> facts() {
        return sources.stream()
                .filter(source -> keyOf(source).isEmpty() || isEvents(source))
                .sorted(Comparator.<DraftSource, Boolean>comparing(source -> !hasAmounts(source))
                        .thenComparing(source ->
                                !hasAmounts(source) && source.eventTime().isEmpty())
                        .thenComparing(source -> -source.analysis().table().rows()))
                .toList();
    }

    /** What the data is most about: the first fact's table, or the events that its rows are parts of. */
    DraftSource centre() {
        List<DraftSource> facts = facts();
        return linksFrom(facts.get(0)).stream()
                .map(SourceLink::to)
                .filter(facts::contains)
                .findFirst()
                .orElse(facts.get(0));
    }

    /** Whether a table only pairs the rows of others, as one of films and their actors does. */
    boolean isBridge(DraftSource source) {
        return linksFrom(source).size() > 1 && !hasAmounts(source) && !isTimed(source);
    }

    private Optional<SourceLink> link(Reference reference) {
        return source(reference.getTable(), reference.getColumnsList())
                .flatMap(from -> source(reference.getParent(), reference.getParentColumnsList())
                        .map(to -> {
                            List<DatasetColumn> columns = from.columns(reference.getColumnsList());
                            String stem = columns.size() == 1 ? EntityNames.stem(columns.get(0)) : "";
                            boolean onlyWay = NameHint.ENTITY.has(stem) && NameHint.ENTITY.has(to.thing());
                            String role = !stem.matches("\\p{L}.*") || onlyWay || Names.same(stem, to.thing() + "id")
                                    ? to.thing()
                                    : stem;
                            return new SourceLink(
                                    role, from, columns, to, to.columns(reference.getParentColumnsList()));
                        }))
                .filter(link -> link.columns().stream().anyMatch(column -> column.values() > 0));
    }

    private Optional<DraftSource> source(String table, List<String> headers) {
        return sources.stream()
                .filter(source -> source.dataset().name().equals(table)
                        && source.dataset().table().hasAll(headers))
                .findFirst();
    }

    private void add(SourceLink link) {
        boolean sameKey = keyOf(link.to()).map(link.key()::equals).orElse(true);
        (sameKey && !leadsTo(link.to(), link.from(), new HashSet<>()) ? links : dropped).add(link);
    }

    private boolean leadsTo(DraftSource start, DraftSource goal, Set<DraftSource> passed) {
        return start.equals(goal)
                || (passed.add(start) && linksFrom(start).stream().anyMatch(link -> leadsTo(link.to(), goal, passed)));
    }

    /** A table with at most one row for each row of a dimension describes that row, so the dimension should reach it. */
    private void turnIfExtension(DraftSource source) {
        if (keyOf(source).isPresent() || hasAmounts(source) || isTimed(source)) {
            return;
        }
        for (SourceLink link : linksFrom(source)) {
            boolean usedByOthers = links.stream()
                    .anyMatch(other ->
                            other.to().equals(link.to()) && !other.from().equals(source));
            if (link.columns().size() == 1 && link.columns().get(0).isUnique() && usedByOthers) {
                links.remove(link);
                add(new SourceLink(source.thing(), link.to(), link.key(), source, link.columns()));
                return;
            }
        }
    }

    private boolean isEvents(DraftSource source) {
        if (NameHint.DOCUMENT.ends(source.thing())) {
            return isTimed(source) || hasAmounts(source);
        }
        return isTimed(source)
                && !NameHint.ENTITY.ends(source.thing())
                && !linksFrom(source).isEmpty();
    }

    private static boolean isTimed(DraftSource source) {
        return source
                .eventTime()
                .filter(eventTime -> eventTime.columns().get(0).type().isTime())
                .stream()
                .flatMap(eventTime -> eventTime.columns().stream())
                .anyMatch(column -> !NameHint.AUDIT.in(column));
    }

    private static boolean hasAmounts(DraftSource source) {
        return !source.analysis().columns(ColumnKind::addsUp).isEmpty();
    }
}

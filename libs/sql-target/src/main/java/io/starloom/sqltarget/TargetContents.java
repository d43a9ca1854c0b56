package io.starloom.sqltarget;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.sqltarget.TargetDatabase.Relation;
import java.util.List;
import java.util.Optional;

/**
 * What a database holds, and which of it is a model's to replace. A table is the model's only if its marker lists it
 * and its comment has the model's stamp, so neither a copy of one nor another table under its name is.
 */
record TargetContents(TargetDatabase target, TableOwner owner, List<Relation> all, Optional<ReleaseMarker> marker) {

    /** Refuses the tables of a model of the same name in another warehouse. */
    static TargetContents read(TargetDatabase target, TableOwner owner) {
        List<Relation> all = target.relations();
        Optional<ReleaseMarker> marker = all.stream()
                .filter(relation -> relation.name().equals(owner.marker()) && relation.has(owner.stamp()))
                .findFirst()
                .flatMap(found -> ReleaseMarker.read(target.session, owner));
        if (marker.filter(found -> !List.of("", owner.catalog()).contains(found.catalog()))
                .isPresent()) {
            throw new StarloomException(
                    ErrorCode.TABLE_TAKEN,
                    ("Another Starloom warehouse publishes a model \"%s\" to the database \"%s\". Publish to another"
                                    + " database, or hand the tables over with: UPDATE %s SET catalog_id = ''")
                            .formatted(owner.model(), target.session.name(), owner.marker()));
        }
        return new TargetContents(target, owner, all, marker);
    }

    /** With the marker's own table. */
    List<Relation> owned() {
        List<String> listed = marker.map(ReleaseMarker::names).orElse(List.of());
        return all.stream()
                .filter(relation -> relation.name().equals(owner.marker())
                        ? relation.has(owner.stamp())
                        : listed.contains(relation.name()) && (relation.view() || relation.has(owner.stamp())))
                .toList();
    }

    /** The marker, unless something that it lists is gone. */
    Optional<ReleaseMarker> intact() {
        return marker.filter(found -> Relation.names(owned()).containsAll(found.names()));
    }

    /** Refuses to go on if publishing under these names would touch what is not the model's. */
    void requireFree(List<String> names) {
        List<Relation> owned = owned();
        for (Relation relation : all) {
            if (names.contains(relation.name()) && !owned.contains(relation)) {
                throw new StarloomException(
                        ErrorCode.TABLE_TAKEN,
                        ("The database \"%s\" already has %s, which the model \"%s\" did not create. Rename or drop it"
                                        + " there, or publish to another database.")
                                .formatted(target.session.name(), relation.name(), owner.model()));
            }
        }
        refuse(target.foreignKeys(), "Drop that key.");
    }

    /** Whether something of the user's, such as a view, is bound to the model's tables, which then cannot be replaced. */
    boolean pinned() {
        return firstOnOwned(target.bindings()).isPresent();
    }

    void requireUnpinned() {
        refuse(target.bindings(), "Remove that, and put it back after this run.");
    }

    private void refuse(List<TargetDatabase.Dependency> dependencies, String advice) {
        firstOnOwned(dependencies).ifPresent(found -> {
            throw new StarloomException(
                    ErrorCode.TABLE_TAKEN,
                    "In the database \"%s\", %s %s %s, which Starloom has to replace. %s"
                            .formatted(target.session.name(), found.dependent(), found.verb(), found.on(), advice));
        });
    }

    private Optional<TargetDatabase.Dependency> firstOnOwned(List<TargetDatabase.Dependency> dependencies) {
        List<String> owned = Relation.names(owned());
        return dependencies.stream()
                .filter(dependency -> owned.contains(dependency.on()) && !owned.contains(dependency.dependent()))
                .findFirst();
    }
}

package io.starloom.load.catalog;

import io.starloom.model.Fingerprint;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.release.ModelMemory;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@Entity
@Table(name = "models")
class ModelRow extends CatalogRow {
    String name = "";
    String yaml = "";
    String savedAt = "";

    /** Replaced whenever the current release or the memory changes. Random, so that it never comes back. */
    String revision = UUID.randomUUID().toString();

    /** The current release's number, or 0. */
    long published;

    long lastRelease;
    long lastRun;
    byte[] memory = {};

    static Optional<ModelRow> lookUp(String name) {
        // MySQL compares texts as if their trailing spaces were not there.
        return ModelRow.<ModelRow>find("name", name).firstResultOptional().filter(row -> row.name.equals(name));
    }

    static ModelRow named(String name) {
        return lookUp(name)
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.MODEL_NOT_FOUND,
                        "There is no model \"" + name + "\". "
                                + Names.suggest(
                                        name,
                                        all().stream().map(row -> row.name).toList())));
    }

    static List<ModelRow> all() {
        return list("order by name");
    }

    static ModelRow locked(String name) {
        return lockIfPresent(name).orElseGet(() -> named(name));
    }

    /** An update takes the row's lock in the same words on every database, which SELECT FOR UPDATE does not. */
    static Optional<ModelRow> lockIfPresent(String name) {
        update("revision = revision where name = ?1", name);
        return lookUp(name);
    }

    /** The compare-and-swap: locks the row and gives it, unless the model has moved on from this state. */
    static Optional<ModelRow> advance(ModelState state, ModelMemory memory) {
        int swapped = update(
                "revision = ?1, memory = ?2 where name = ?3 and revision = ?4",
                UUID.randomUUID().toString(),
                memory.toByteArray(),
                state.model(),
                state.revision());
        return swapped == 0 ? Optional.empty() : Optional.of(named(state.model()));
    }

    String version() {
        return Fingerprint.of(yaml);
    }

    Optional<ReleaseRow> current() {
        return ReleaseRow.lookUp(name, published);
    }
}

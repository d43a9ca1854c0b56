package io.starloom.transform;

import io.starloom.model.CanonicalForm;
import io.starloom.model.Model;
import io.starloom.model.TransformRules;
import io.starloom.model.sql.Dialect;
import io.starloom.rpc.release.Manifest;
import io.starloom.transform.source.SourceColumns;
import java.util.List;

/** A warehouse's {@code recipe}: the model's rules, and the column types that the data gave. */
final class WarehouseFingerprint {
    // Raising this makes every warehouse rebuild at its next run, as it must when the layout of its state changes.
    private static final int LAYOUT = 1;
    private static final int LAYOUT_OF_FIRST_RELEASE = 1;

    private WarehouseFingerprint() {}

    static String of(Model model, List<SourceColumns> sources) {
        return form(LAYOUT, model, sources).fingerprint();
    }

    /** That of a stored release. Where Starloom 1.0.0 wrote it, it is worked out again from the manifest. */
    static String of(Manifest release, Dialect dialect) {
        String stored = release.getWarehouse().getRecipe();
        if (stored.isEmpty() || CanonicalForm.isCanonical(stored)) {
            return stored;
        }
        Model model = Model.parse(release.getModelYaml());
        return form(LAYOUT_OF_FIRST_RELEASE, model, SourceColumns.of(model, release.getSourcesList(), dialect))
                .fingerprint();
    }

    private static CanonicalForm form(int layout, Model model, List<SourceColumns> sources) {
        return new CanonicalForm()
                .number("layout", layout)
                .object("rules", TransformRules.of(model))
                .objects("sources", sources, SourceColumns::canonicalForm);
    }
}

package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.unlessEmpty;

import io.starloom.model.Model;
import io.starloom.rpc.load.SavedModel;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A saved model, and how far it is built.")
public record ModelSummary(
        @Schema(examples = "shop") String name,
        @Nullable String label,
        @Nullable String description,

        @Schema(description = "A caution that every page over the model shows.") @Nullable
        String notice,

        @Schema(description = "Names the saved YAML. In quotes, it is the model's ETag.")
        String version,

        @Schema(format = "date-time") String savedAt,

        @Schema(description = "The current release.", examples = "3") @Nullable
        Long release,

        @Schema(format = "date-time") @Nullable String releasedAt,

        @Schema(description = "Whether the saved model still waits for a run to build it.")
        boolean unbuilt,

        @Nullable RunReport lastRun) {

    static ModelSummary of(SavedModel saved) {
        Model model = Model.parse(saved.getYaml());
        return new ModelSummary(
                saved.getName(),
                model.caption().label().orElse(null),
                model.caption().description().orElse(null),
                model.notice().orElse(null),
                saved.getVersion(),
                saved.getSavedAt(),
                saved.hasRelease() ? saved.getRelease() : null,
                unlessEmpty(saved.getReleasedAt()),
                saved.getUnbuilt(),
                saved.hasLastRun() ? RunReport.of(saved.getLastRun()) : null);
    }
}

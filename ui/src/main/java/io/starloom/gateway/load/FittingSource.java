package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.unlessEmpty;

import io.starloom.rpc.load.SourceFit;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A source that could read an upload, as the upload has the columns that the model uses.")
public record FittingSource(
        @Schema(examples = "orders") String source,
        boolean incremental,

        @Schema(description = "The place among the source's inputs, from 0, of one whose options suit the upload.")
        int input,

        @Schema(description = "What that input matches now.", examples = "orders-2024-03.csv")
        String pattern,

        @Schema(
                description = "A pattern that matches the upload too, and no file of another input.",
                examples = "orders-*.csv")
        @Nullable
        String widerPattern,

        @Schema(description = "The other unread uploads that the wider pattern matches.")
        List<String> alsoMatched) {
    static FittingSource of(SourceFit fit) {
        return new FittingSource(
                fit.getSource(),
                fit.getIncremental(),
                fit.getInput(),
                fit.getPattern(),
                unlessEmpty(fit.getWiderPattern()),
                fit.getAlsoMatchedList());
    }
}

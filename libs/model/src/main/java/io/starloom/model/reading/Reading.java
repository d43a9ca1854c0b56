package io.starloom.model.reading;

import io.starloom.model.Fingerprint;
import io.starloom.model.Model;
import io.starloom.model.ReadOptions;
import io.starloom.model.Source;
import java.time.ZoneId;
import java.util.List;

/**
 * All in a model that decides how one file is read into a batch.
 *
 * @param columns the columns that the model uses from the source's inputs
 */
public record Reading(ReadOptions options, List<String> nulls, ZoneId timezone, List<UsedColumn> columns) {

    public static Reading of(Model model, Source source, ReadOptions options) {
        return new Reading(options, source.nulls(), model.timezone(), ColumnUses.of(model, source));
    }

    /** Equal for two readings that give the same batch from the same file. */
    public String fingerprint() {
        return Fingerprint.of(toString());
    }
}

package io.starloom.model.reading;

import io.starloom.model.CanonicalForm;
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
public record ReadSpec(ReadOptions options, List<String> nulls, ZoneId timezone, List<UsedColumn> columns) {

    /**
     * Raise this with each fix that makes a reader give other rows from a file that it took before. The next run of each
     * model then checks its batches against their kept files. Starloom 1.0.0 had version 0.
     */
    public static final int READER_VERSION = 1;

    public static ReadSpec of(Model model, Source source, ReadOptions options) {
        return new ReadSpec(options, source.nulls(), model.timezone(), ColumnUses.of(model, source));
    }

    /** Equal for two readings that give the same batch from the same file. */
    public String fingerprint() {
        return canonicalForm().fingerprint();
    }

    public CanonicalForm canonicalForm() {
        CanonicalForm form = new CanonicalForm()
                .objects(
                        "rename",
                        options.rename().entrySet(),
                        rename -> new CanonicalForm()
                                .text("header", rename.getKey())
                                .text("name", rename.getValue()))
                .text("encoding", options.encoding())
                .text("delimiter", options.delimiter())
                .text("sheet", options.sheet())
                .text("date_format", options.dateFormat())
                .text("decimal", options.decimal())
                .flag("keep_total_row", options.keepTotalRow())
                .texts("nulls", nulls)
                .text("timezone", timezone.getId())
                .objects("columns", columns, ReadSpec::canonicalForm);
        options.headerRow().ifPresent(row -> form.number("header_row", row));
        return form;
    }

    private static CanonicalForm canonicalForm(UsedColumn column) {
        String use = switch (column.use()) {
            case ANY -> "any";
            case NUMBER -> "number";
            case TIME -> "time";
        };
        CanonicalForm form =
                new CanonicalForm().text("name", column.name()).text("use", use).flag("optional", column.optional());
        column.declared().ifPresent(type -> form.type("type", type));
        return form.flag("compared_by_size", column.comparedBySize());
    }
}

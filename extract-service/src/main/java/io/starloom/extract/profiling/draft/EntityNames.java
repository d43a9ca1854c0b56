package io.starloom.extract.profiling.draft;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.PeriodColumns;
import io.starloom.model.Names;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the things in a table or a column are called. Plurals are English ones. */
final class EntityNames {
    private static final Pattern FOLDER_OR_EXTENSION =
            Pattern.compile("(?i)^.*/|(\\.(csv|tsv|txt|dat|xlsx?|parquet|jsonl?|ndjson|gz|zip))+$");
    private static final Pattern LAYER =
            Pattern.compile("^(raw|stg|src|tbl|dim|fact|fct|dbo|public|copy_of)_|_(data|dataset|table|of|for)$");
    private static final Pattern EDITION = Pattern.compile("final|[qv]\\d+");
    private static final int MOST_WORDS = 4;

    private EntityNames() {}

    /** A table's or a file's name as a short name for a model, without dates and version numbers. */
    static String ofTable(String name) {
        String words = Stream.of(
                        Names.snakeCase(FOLDER_OR_EXTENSION.matcher(name).replaceAll(""))
                                .split("_", -1))
                .filter(word -> word.matches("\\p{L}.{0,29}")
                        && !EDITION.matcher(word).matches()
                        && !PeriodColumns.isMonth(word))
                .limit(MOST_WORDS)
                .collect(joining("_"));
        return words.isEmpty() ? "records" : LAYER.matcher(words).replaceAll("");
    }

    static String singular(String plural) {
        return plural.replaceFirst("(?<=..)ies$", "y")
                .replaceFirst("(?<=ss|tus|x|ch|sh)es$", "")
                .replaceFirst("(?<=..[^sui])s$", "");
    }

    /** What a column identifies: "customer" for customer_id. Empty for a bare id. */
    static String stem(DatasetColumn column) {
        return column.name()
                .replaceFirst("(^|_)(id|key|pk|fk|code|cd|no|nr|nbr|num|number|ref|uuid|name)$", "")
                .replaceFirst("^(id|cod|fk)_", "");
    }

    static String stemOrName(DatasetColumn column) {
        return stem(column).matches("\\p{L}.*") ? stem(column) : column.name();
    }

    /** Whether a column is named after what another identifies, as customer_city is after customer_id. */
    static boolean isNamedAfter(DatasetColumn column, DatasetColumn identifier) {
        String stem = Names.key(stem(identifier));
        return !stem.isEmpty() && Names.key(column.name()).startsWith(stem);
    }
}

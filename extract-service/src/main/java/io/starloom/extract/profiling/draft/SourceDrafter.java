package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.EmbeddedTotals;
import io.starloom.extract.profiling.analysis.EventTime;
import io.starloom.extract.profiling.analysis.MixedSpellingFinder;
import io.starloom.extract.profiling.analysis.PeriodColumns;
import io.starloom.extract.profiling.analysis.Phrases;
import io.starloom.extract.profiling.dataset.Dataset;
import io.starloom.model.Names;
import io.starloom.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a table's source: how to read it, and the type of each column. */
final class SourceDrafter {
    private static final int LEAST_PRECISION = 18;
    private static final Pattern NAME = Pattern.compile("(.+?)((?:\\.\\p{L}+)+)");
    private static final Pattern WORD = Pattern.compile("(?<=[-_ ])[^-_ ]+");

    private SourceDrafter() {}

    /** Takes the facts that the table gives, which are none for a dimension's table. */
    static YamlMap write(DraftSource source, List<DraftFact> facts) {
        Dataset dataset = source.dataset();
        YamlMap yaml = new YamlMap();
        yaml.comment(Phrases.count(source.analysis().table().rows(), "row") + grain(source) + ".");
        dataset.guesses().forEach(yaml::doubt);
        dataset.warnings().forEach(warning -> yaml.doubt(warning.getMessage()));
        MixedSpellingFinder.find(source.analysis()).forEach(yaml::doubt);
        pattern(dataset)
                .ifPresent(pattern ->
                        yaml.comment("To load more files like this, give a pattern such as " + pattern + "."));
        yaml.put("inputs", inputs(dataset));
        if (!dataset.nulls().isEmpty()) {
            yaml.doubt(Phrases.quoted(dataset.nulls()) + ": taken for missing values, in every column.");
            yaml.put("nulls", dataset.nulls());
        }
        if (source.analysis().duplicateRows() > 0) {
            yaml.doubt(source.name() + " has " + Phrases.count(source.analysis().duplicateRows(), "duplicate row")
                    + ". Duplicates are kept; a key would drop them.");
        }
        yaml.put("key", DatasetColumn.names(source.columns(dataset.primaryKey())));

        boolean snapshot = facts.stream().anyMatch(fact -> fact.series().isPresent());
        Optional<EventTime> eventTime = source.eventTime().filter(unused -> !facts.isEmpty());
        Optional<EventTime> timed = eventTime.filter(time -> time.gaps() == 0 || snapshot);
        eventTime
                .filter(EventTime::isDerived)
                .ifPresent(derived -> yaml.put("derive", Map.of(source.timeName(), derived.expression())));
        timed.ifPresent(unused -> yaml.put("event_time", source.timeName()));

        List<EmbeddedTotals> totals = source.detailRows().totals();
        totals.forEach(total -> yaml.doubt(total.describe() + " They are left out."));
        if (!totals.isEmpty()) {
            yaml.put("where", EmbeddedTotals.exclude(totals));
        }
        long rejects = dataset.unreadable() + timed.map(EventTime::gaps).orElse(0L);
        if (rejects > 0) {
            yaml.doubt(Phrases.count(rejects, "row") + " cannot be read or dated. The run's report lists them.");
            yaml.put("max_rejects", rejects);
        }
        return withTypes(yaml, source);
    }

    /** A name with a month, a date or a number after its first word is probably one of a series. */
    private static Optional<String> pattern(Dataset dataset) {
        return Optional.ofNullable(dataset.inputs().get(0).get("file"))
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .flatMap(name -> WORD.matcher(name.group(1))
                        .results()
                        .filter(word -> word.group().matches("[qQ]?\\d+") || PeriodColumns.isMonth(word.group()))
                        .findFirst()
                        .map(word -> name.group(1).substring(0, word.start()) + "*" + name.group(2)));
    }

    private static String grain(DraftSource source) {
        return source.analysis().findKeys().stream()
                .findFirst()
                .map(key -> ", one for each " + Phrases.list(DatasetColumn.names(key)))
                .orElse("");
    }

    private static List<Map<String, Object>> inputs(Dataset dataset) {
        Map<String, String> rename = new LinkedHashMap<>();
        dataset.table().columns().stream()
                .filter(column -> !Names.same(column.header(), column.name()))
                .forEach(column -> rename.put(column.header(), column.name()));
        return dataset.inputs().stream()
                .map(words -> {
                    Map<String, Object> input = new LinkedHashMap<>(words);
                    input.putAll(YamlMap.inline("rename", rename));
                    return input;
                })
                .toList();
    }

    private static YamlMap withTypes(YamlMap yaml, DraftSource source) {
        Map<String, String> types = new LinkedHashMap<>();
        List<String> omitted = new ArrayList<>();
        for (DatasetColumn column : source.columns()) {
            if (source.isWanted(column) || source.analysis().table().rows() == 0) {
                types.put(column.name(), roomy(column.type()).toString());
            } else {
                omitted.add(column.name());
            }
        }
        if (!omitted.isEmpty()) {
            yaml.comment("Left out as empty, secret or only of use to the source: " + Phrases.list(omitted) + ".");
        }
        return yaml.put("types", types);
    }

    /** Later rows may hold larger numbers than these did. */
    private static Type roomy(Type type) {
        if (type.kind() != Type.Kind.DECIMAL) {
            return type;
        }
        int scale = type.scale() == 1 ? 2 : type.scale();
        return Type.decimalOf(Math.max(type.wholeDigits() + 3, LEAST_PRECISION - scale), scale);
    }
}

package io.starloom.extract.draft;

import io.starloom.extract.profile.Blemishes;
import io.starloom.extract.profile.Clock;
import io.starloom.extract.profile.Column;
import io.starloom.extract.profile.Dataset;
import io.starloom.extract.profile.Prose;
import io.starloom.extract.profile.TotalRows;
import io.starloom.extract.profile.Wide;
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
final class Sources {
    private static final int LEAST_PRECISION = 18;
    private static final Pattern NAME = Pattern.compile("(.+?)((?:\\.\\p{L}+)+)");
    private static final Pattern WORD = Pattern.compile("(?<=[-_ ])[^-_ ]+");

    private Sources() {}

    /** Takes the facts that the table gives, which are none for a dimension's table. */
    static Block write(Subject subject, List<DraftFact> facts) {
        Dataset dataset = subject.dataset();
        Block source = new Block();
        source.comment(Prose.count(subject.study().table().rows(), "row") + grain(subject) + ".");
        dataset.guesses().forEach(source::doubt);
        Blemishes.lostDigits(dataset).forEach(source::doubt);
        Blemishes.uncalculatedFormulas(dataset).forEach(source::doubt);
        Blemishes.mixedSpellings(subject.study()).forEach(source::doubt);
        pattern(dataset)
                .ifPresent(pattern ->
                        source.comment("To load more files like this, give a pattern such as " + pattern + "."));
        source.put("inputs", inputs(dataset));
        if (!dataset.nulls().isEmpty()) {
            source.doubt(Prose.quoted(dataset.nulls()) + ": taken for missing values, in every column.");
            source.put("nulls", dataset.nulls());
        }
        if (subject.study().duplicateRows() > 0) {
            source.doubt(
                    subject.source() + " has " + Prose.count(subject.study().duplicateRows(), "duplicate row")
                            + ". Duplicates are kept; a key would drop them.");
        }
        source.put("key", Column.names(subject.columns(dataset.primaryKey())));

        boolean snapshot = facts.stream().anyMatch(fact -> fact.series().isPresent());
        Optional<Clock> clock = subject.clock().filter(unused -> !facts.isEmpty());
        Optional<Clock> timed = clock.filter(time -> time.gaps() == 0 || snapshot);
        clock.filter(Clock::isDerived)
                .ifPresent(derived -> source.put("derive", Map.of(subject.timeName(), derived.expression())));
        timed.ifPresent(unused -> source.put("event_time", subject.timeName()));

        List<TotalRows> totals = subject.details().totals();
        totals.forEach(total -> source.doubt(total.describe() + " They are left out."));
        if (!totals.isEmpty()) {
            source.put("where", TotalRows.exclude(totals));
        }
        long rejects = dataset.unreadable() + timed.map(Clock::gaps).orElse(0L);
        if (rejects > 0) {
            source.doubt(Prose.count(rejects, "row") + " cannot be read or dated. The run's report lists them.");
            source.put("max_rejects", rejects);
        }
        return withTypes(source, subject);
    }

    /** A name with a month, a date or a number after its first word is probably one of a series. */
    private static Optional<String> pattern(Dataset dataset) {
        return Optional.ofNullable(dataset.inputs().get(0).get("file"))
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .flatMap(name -> WORD.matcher(name.group(1))
                        .results()
                        .filter(word -> word.group().matches("[qQ]?\\d+") || Wide.isMonth(word.group()))
                        .findFirst()
                        .map(word -> name.group(1).substring(0, word.start()) + "*" + name.group(2)));
    }

    private static String grain(Subject subject) {
        return subject.study().findKeys().stream()
                .findFirst()
                .map(key -> ", one for each " + Prose.list(Column.names(key)))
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
                    input.putAll(Block.inline("rename", rename));
                    return input;
                })
                .toList();
    }

    private static Block withTypes(Block source, Subject subject) {
        Map<String, String> types = new LinkedHashMap<>();
        List<String> omitted = new ArrayList<>();
        for (Column column : subject.columns()) {
            if (subject.isWanted(column) || subject.study().table().rows() == 0) {
                types.put(column.name(), roomy(column.type()).toString());
            } else {
                omitted.add(column.name());
            }
        }
        if (!omitted.isEmpty()) {
            source.comment("Left out as empty, secret or only of use to the source: " + Prose.list(omitted) + ".");
        }
        return source.put("types", types);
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

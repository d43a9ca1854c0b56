package io.starloom.extract.profiling.dataset;

import static io.starloom.model.sql.Sql.literal;

import io.starloom.extract.file.TypedTable;
import io.starloom.extract.profiling.analysis.NullMarkerFinder;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.extract.profiling.analysis.ProfiledTable.Field;
import io.starloom.extract.typing.AmbiguousSpelling;
import io.starloom.extract.workspace.ReadWarning;
import io.starloom.extract.workspace.Workspace;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.ReadOptions;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.profile.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a file that no model describes, and finds what a model would have to say about it. */
final class FileDatasetReader {
    private static final Set<String> OPTIONS =
            Set.of("encoding", "delimiter", "header_row", "sheet", "date_format", "decimal");

    private final Workspace workspace;
    private final Path file;
    private final String name;
    private final Map<String, String> options;
    private final List<String> guesses = new ArrayList<>();

    /** Takes an input's options by their words. */
    FileDatasetReader(Workspace workspace, Path file, String name, Map<String, String> options) {
        this.workspace = workspace;
        this.file = file;
        this.name = name;
        this.options = new TreeMap<>(options);
    }

    /** As the file is: a column whose spelling is open, or that has a stray word, stays text. */
    Dataset readUnchanged() {
        TypedTable typed = read(List.of());
        ambiguities(typed)
                .forEach(column -> guesses.add(column.ambiguity().orElseThrow().message()));
        return finish(typed, NullMarkerFinder::of);
    }

    /** As a draft reads it, which has to run: with the likeliest spelling, and with stray words as missing values. */
    Dataset readWithGuesses() {
        TypedTable typed = read(List.of());
        for (TypedTable.Column open : ambiguities(typed)) {
            Map.Entry<String, String> guess = likeliest(typed, open);
            if (options.putIfAbsent(guess.getKey(), guess.getValue()) == null) {
                guesses.add(name + " does not settle how to read " + open.name() + ". Its " + guess.getKey()
                        + " is a guess.");
            }
        }
        if (!guesses.isEmpty()) {
            drop(typed);
            typed = read(List.of());
        }
        List<TypedTable.Column> columns = typed.columns();
        return finish(
                typed,
                table -> NullMarkerFinder.withStrays(
                        table, column -> !columns.get(column.position()).stored()));
    }

    /** For a file whose columns have types of their own. */
    Dataset readWithStoredTypes() {
        return finish(read(List.of()), table -> List.of());
    }

    private static List<TypedTable.Column> ambiguities(TypedTable typed) {
        return typed.columns().stream()
                .filter(column -> column.ambiguity().isPresent())
                .toList();
    }

    /** Most of the world puts the day first, but dates that all have 1 second are first days of months. */
    private Map.Entry<String, String> likeliest(TypedTable typed, TypedTable.Column column) {
        AmbiguousSpelling ambiguity = column.ambiguity().orElseThrow();
        if (!ambiguity.example().equals("dd/MM/yyyy")) {
            return Map.entry(ambiguity.option(), ambiguity.example());
        }
        long others = workspace
                .duck()
                .number("SELECT count(*) FROM %s WHERE NOT regexp_matches(%s, '^\\d+\\D0?1\\D')"
                        .formatted(typed.table(), column.sql()));
        return Map.entry(ambiguity.option(), others == 0 ? "MM/dd/yyyy" : ambiguity.example());
    }

    private Dataset finish(TypedTable first, Function<ProfiledTable, List<String>> findNulls) {
        TypedTable typed = first;
        ProfiledTable table = copy(typed);
        List<String> nulls = Stream.concat(
                        findNulls.apply(table).stream(),
                        first.misfits().stream().filter(NullMarkerFinder::isUsual))
                .distinct()
                .toList();
        if (!nulls.isEmpty()) {
            table.drop();
            typed = read(nulls);
            table = copy(typed);
        }
        Map<String, String> input = new LinkedHashMap<>();
        // A model takes a name that starts with ~ for a home folder. As a pattern, this matches the same file.
        input.put("file", name.replaceFirst("^~", "?"));
        input.putAll(options);
        return new Dataset(
                table,
                List.of(input),
                nulls,
                List.of(),
                typed.problems(),
                typed.totalRows(),
                typed.notes(),
                typed.warnings().stream().map(FileDatasetReader::warning).toList(),
                List.copyOf(guesses));
    }

    private static Warning warning(ReadWarning warning) {
        return Warning.newBuilder()
                .setKind(warning.kind())
                .setMessage(warning.note() + ".")
                .build();
    }

    private TypedTable read(List<String> nulls) {
        return TypedTable.read(workspace, file, name, parse(options), nulls);
    }

    private ProfiledTable copy(TypedTable typed) {
        if (typed.columns().isEmpty()) {
            throw new StarloomException(ErrorCode.UNREADABLE_INPUT, name + " is empty: it has no header and no rows.");
        }
        List<Field> fields = typed.columns().stream()
                .map(column -> new Field(column.name(), column.sql(), column.type(), isInPercent(column, typed)))
                .toList();
        ProfiledTable table = ProfiledTable.copy(workspace.duck(), name, fields, typed.table() + " ORDER BY _line");
        drop(typed);
        return table;
    }

    private static boolean isInPercent(TypedTable.Column column, TypedTable typed) {
        return column.header().contains("%")
                || typed.notes().stream().anyMatch(note -> note.startsWith(column.name() + ": ") && note.contains("%"));
    }

    private void drop(TypedTable typed) {
        workspace.duck().execute("DROP TABLE " + typed.table());
    }

    /** A model checks the options, so that they mean here exactly what they mean there. */
    private static ReadOptions parse(Map<String, String> options) {
        StringBuilder input = new StringBuilder("file: any");
        options.forEach((word, value) -> {
            if (!OPTIONS.contains(word)) {
                throw new StarloomException(
                        ErrorCode.INVALID_REQUEST,
                        "There is no option \"" + word + "\". " + Names.suggest(word, new TreeSet<>(OPTIONS)));
            }
            input.append(", ").append(word).append(": ").append(literal(value));
        });
        try {
            return Model.parse("{name: any, sources: {any: {inputs: [{" + input + "}]}}}")
                    .source("any")
                    .inputs()
                    .get(0)
                    .options();
        } catch (StarloomException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("^Line \\d+, \\S*\\.", "");
            throw new StarloomException(ErrorCode.INVALID_REQUEST, "The option " + reason, e);
        }
    }
}

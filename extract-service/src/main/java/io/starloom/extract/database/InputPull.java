package io.starloom.extract.database;

import static java.util.function.Predicate.not;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.filestore.Scratch;
import io.starloom.model.Input.DatabaseInput;
import io.starloom.model.Source;
import io.starloom.rpc.database.Pull;
import io.starloom.rpc.database.PullResponse.Result;
import io.starloom.rpc.database.PulledFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes from one database input what a release lacks. */
final class InputPull {
    private final Source source;
    private final SourceQuery query;
    private final Optional<Watermark> watermark;
    private final List<PulledFile> earlier;
    private final FileExchange files;

    InputPull(
            Source source,
            DatabaseInput input,
            DatabaseSnapshot snapshot,
            List<PulledFile> earlier,
            FileExchange files) {
        this.source = source;
        this.query = snapshot.select(input);
        this.earlier = source.incremental() ? sinceLastWhole(earlier) : earlier;
        List<Pull> pulls = this.earlier.stream().map(PulledFile::getPull).toList();
        this.watermark = input.cursor().map(name -> new Watermark(input, query, pulls));
        this.files = files;
    }

    /** A source that once was full has copies of the whole table, each of which makes those before it obsolete. */
    private static List<PulledFile> sinceLastWhole(List<PulledFile> earlier) {
        int start = Math.max(0, earlier.size() - 1);
        while (start > 0 && earlier.get(start).getPull().getContent().isEmpty()) {
            start--;
        }
        return earlier.subList(start, earlier.size());
    }

    Result run(Duck duck, Scratch scratch) {
        Optional<String> window = watermark
                .filter(given -> source.incremental())
                .flatMap(given -> given.window(query.session().dialect()));
        try (PulledRows rows = PulledRows.copy(query, window, duck)) {
            Result.Builder result = Result.newBuilder()
                    .addAllNotes(rows.notes())
                    .addAllNotes(caution().stream().toList());
            if (keepsEarlierRows()) {
                result.addAllNotes(RoundedFloats.of(query, rows.columns()).notes(earlier));
            }
            (source.incremental() ? increment(rows, duck, scratch) : Optional.of(whole(rows, scratch)))
                    .ifPresent(result::setRows);
            return result.build();
        }
    }

    private Optional<String> caution() {
        if (!source.incremental()) {
            return watermark.map(given -> "a full source reads every row, whatever its cursor");
        }
        return source.key().isEmpty()
                        && watermark.map(Watermark::isTime).orElse(true)
                        && !query.primaryKey().isEmpty()
                ? Optional.of("the source has no key, so a row that is updated arrives as another row")
                : Optional.empty();
    }

    /** A source that reads every row, and either mirrors them or has a key, corrects earlier ones by itself. */
    private boolean keepsEarlierRows() {
        return source.incremental() && (source.key().isEmpty() || watermark.isPresent());
    }

    private PulledFile whole(PulledRows rows, Scratch scratch) {
        String content = rows.fingerprint();
        return earlier.stream()
                .filter(file -> file.getPull().getContent().equals(content))
                .findFirst()
                .orElseGet(() -> keep(rows, "true", Pull.newBuilder().setContent(content), scratch));
    }

    private Optional<PulledFile> increment(PulledRows rows, Duck duck, Scratch scratch) {
        List<PulledFile> near = earlier.stream()
                .filter(file ->
                        watermark.map(given -> given.reaches(file.getPull())).orElse(true))
                .toList();
        // A key sorts out a row that comes again. Without one, a column that was added must not make old rows new.
        boolean keyed = !source.key().isEmpty();
        List<String> compared = keyed || near.isEmpty()
                ? rows.columns()
                : RowDifference.shared(duck, rows.columns(), fetch(near.stream()));
        if (near.isEmpty() || compared.isEmpty()) {
            return duck.number("SELECT count(*) FROM " + PulledRows.VIEW) == 0
                    ? Optional.empty()
                    : Optional.of(keep(rows, "true", locate(duck, PulledRows.VIEW), scratch));
        }
        List<Path> gone = near.stream()
                .filter(file -> file.getPull().hasGone())
                .map(file -> files.fetch(file.getPull().getGone()))
                .toList();
        // Nor must a digit that an earlier pull lacks.
        RoundedFloats floats = RoundedFloats.of(query, keyed ? List.of() : compared);
        RowDifference difference = new RowDifference(
                duck,
                compared,
                fetch(near.stream().filter(not(floats::areIn))),
                gone,
                watermark.map(Watermark::window).orElse("true"));
        if (near.stream().anyMatch(floats::areIn)) {
            difference.subtract(fetch(near.stream().filter(floats::areIn)), floats.rounding());
        }
        if (!difference.hasNew()) {
            return Optional.empty();
        }
        Pull.Builder pull =
                locate(duck, keyed ? RowDifference.TABLE : PulledRows.VIEW + " WHERE " + RowDifference.IS_NEW);
        if (keyed && difference.writeGone(scratch.resolve("gone.parquet"))) {
            pull.setGone(files.publish(scratch.resolve("gone.parquet")));
        }
        return Optional.of(keep(rows, RowDifference.IS_NEW, pull, scratch));
    }

    private List<Path> fetch(Stream<PulledFile> pulled) {
        return pulled.map(file -> files.fetch(file.getFile())).toList();
    }

    private Pull.Builder locate(Duck duck, String rows) {
        return watermark.map(given -> given.locate(duck, rows)).orElseGet(Pull::newBuilder);
    }

    private PulledFile keep(PulledRows rows, String condition, Pull.Builder pull, Scratch scratch) {
        Path file = scratch.resolve("rows.parquet");
        rows.write(condition, watermark.map(Watermark::column), file);
        return PulledFile.newBuilder()
                .setFile(files.publish(file))
                .setPull(pull.setWholeFloats(true))
                .build();
    }
}

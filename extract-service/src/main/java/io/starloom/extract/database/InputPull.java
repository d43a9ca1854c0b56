package io.starloom.extract.database;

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

/** Takes from one database input what a release lacks. */
final class InputPull {
    private final Source source;
    private final Selection selection;
    private final Optional<Cursor> cursor;
    private final List<PulledFile> earlier;
    private final FileExchange files;

    InputPull(Source source, DatabaseInput input, Snapshot snapshot, List<PulledFile> earlier, FileExchange files) {
        this.source = source;
        this.selection = snapshot.select(input);
        this.earlier = source.incremental() ? sinceLastWhole(earlier) : earlier;
        List<Pull> pulls = this.earlier.stream().map(PulledFile::getPull).toList();
        this.cursor = input.cursor().map(name -> new Cursor(input, selection, pulls));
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
        Optional<String> window = cursor.filter(given -> source.incremental())
                .flatMap(given -> given.window(selection.session().vendor()));
        try (Staged staged = Staged.copy(selection, window, duck)) {
            Result.Builder result = Result.newBuilder()
                    .addAllNotes(staged.notes())
                    .addAllNotes(caution().stream().toList());
            (source.incremental() ? increment(staged, duck, scratch) : Optional.of(whole(staged, scratch)))
                    .ifPresent(result::setRows);
            return result.build();
        }
    }

    private Optional<String> caution() {
        if (!source.incremental()) {
            return cursor.map(given -> "a full source reads every row, whatever its cursor");
        }
        return source.key().isEmpty()
                        && cursor.map(Cursor::isTime).orElse(true)
                        && !selection.primaryKey().isEmpty()
                ? Optional.of("the source has no key, so a row that is updated arrives as another row")
                : Optional.empty();
    }

    private PulledFile whole(Staged staged, Scratch scratch) {
        String content = staged.fingerprint();
        return earlier.stream()
                .filter(file -> file.getPull().getContent().equals(content))
                .findFirst()
                .orElseGet(() -> keep(staged, "true", Pull.newBuilder().setContent(content), scratch));
    }

    private Optional<PulledFile> increment(Staged staged, Duck duck, Scratch scratch) {
        List<PulledFile> near = earlier.stream()
                .filter(file ->
                        cursor.map(given -> given.reaches(file.getPull())).orElse(true))
                .toList();
        List<Path> added =
                near.stream().map(file -> files.fetch(file.getFile())).toList();
        // A key sorts out a row that comes again. Without one, a column that was added must not make old rows new.
        boolean keyed = !source.key().isEmpty();
        List<String> compared =
                keyed || near.isEmpty() ? staged.columns() : Difference.shared(duck, staged.columns(), added);
        if (near.isEmpty() || compared.isEmpty()) {
            return duck.number("SELECT count(*) FROM " + Staged.VIEW) == 0
                    ? Optional.empty()
                    : Optional.of(keep(staged, "true", locate(duck, Staged.VIEW), scratch));
        }
        List<Path> gone = near.stream()
                .filter(file -> file.getPull().hasGone())
                .map(file -> files.fetch(file.getPull().getGone()))
                .toList();
        Difference difference = new Difference(
                duck, compared, added, gone, cursor.map(Cursor::window).orElse("true"));
        if (!difference.hasNew()) {
            return Optional.empty();
        }
        Pull.Builder pull = locate(duck, keyed ? Difference.TABLE : Staged.VIEW + " WHERE " + Difference.IS_NEW);
        if (keyed && difference.writeGone(scratch.resolve("gone.parquet"))) {
            pull.setGone(files.publish(scratch.resolve("gone.parquet")));
        }
        return Optional.of(keep(staged, Difference.IS_NEW, pull, scratch));
    }

    private Pull.Builder locate(Duck duck, String rows) {
        return cursor.map(given -> given.locate(duck, rows)).orElseGet(Pull::newBuilder);
    }

    private PulledFile keep(Staged staged, String condition, Pull.Builder pull, Scratch scratch) {
        Path file = scratch.resolve("rows.parquet");
        staged.write(condition, cursor.map(Cursor::column), file);
        return PulledFile.newBuilder()
                .setFile(files.publish(file))
                .setPull(pull)
                .build();
    }
}

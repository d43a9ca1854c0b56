package io.starloom.extract.database;

import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.SourceType;
import io.starloom.model.sql.Sql;
import io.starloom.rpc.database.PulledFile;
import java.util.List;

/** The columns of which Starloom 1.0 pulled only the six digits that MySQL prints. */
record RoundedFloats(List<String> columns) {
    static RoundedFloats of(SourceQuery query, List<String> among) {
        return new RoundedFloats(query.columns().stream()
                .filter(column -> column.is(SourceType.Kind.SHORT_FLOAT))
                .map(ResultColumn::name)
                .filter(among::contains)
                .toList());
    }

    boolean areIn(PulledFile file) {
        return !columns.isEmpty() && !file.getPull().getWholeFloats();
    }

    /** A select list under which a row is the same with six digits as with all. */
    String rounding() {
        return columns.stream()
                .map(Sql::identifier)
                .map("printf('%%.5e', CAST(TRY_CAST(%1$s AS FLOAT) AS DOUBLE)) AS %1$s"::formatted)
                .collect(joining(", ", "* REPLACE (", ")"));
    }

    /** Phrases for the run's report. */
    List<String> notes(List<PulledFile> earlier) {
        if (earlier.stream().filter(PulledFile::hasPull).noneMatch(this::areIn)) {
            return List.of();
        }
        return List.of("rows that Starloom 1.0 pulled may have only six digits in "
                + columns.stream().collect(joining("\", \"", "\"", "\""))
                + "; to replace them and their history with the present rows, 'starloom forget' this input");
    }
}

package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import java.util.List;

/** A way from the rows of one table to a row of another. */
record SourceLink(
        String role, DraftSource from, List<DatasetColumn> columns, DraftSource to, List<DatasetColumn> key) {}

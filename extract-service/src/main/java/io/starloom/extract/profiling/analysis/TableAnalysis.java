package io.starloom.extract.profiling.analysis;

import io.starloom.model.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What a table's rows say about it. Profiles report this, and drafts build on it. */
public final class TableAnalysis {
    private final ProfiledTable table;
    private final Set<String> keyHeaders;
    private final RowSample sample;
    private final FunctionalDependencies dependencies;
    private final ColumnClassifier kinds;
    private final long duplicateRows;

    /** Takes the headers of the columns that are known to be keys or to refer to one. */
    public TableAnalysis(ProfiledTable table, Set<String> keyHeaders) {
        this.table = table;
        this.keyHeaders = keyHeaders;
        this.sample = new RowSample(table);
        this.dependencies = new FunctionalDependencies(table, sample);
        this.kinds = new ColumnClassifier(table, dependencies, keyHeaders);
        boolean distinct = table.columns().stream().anyMatch(DatasetColumn::isUnique);
        this.duplicateRows = distinct ? 0 : table.rows() - table.countDistinct(table.columns());
    }

    public ProfiledTable table() {
        return table;
    }

    public RowSample sample() {
        return sample;
    }

    public FunctionalDependencies dependencies() {
        return dependencies;
    }

    public ColumnKind kind(DatasetColumn column) {
        return kinds.of(column);
    }

    /** Whether a number's kind rests on its values alone, as its name said nothing. */
    public boolean isGuessed(DatasetColumn column) {
        return kinds.isGuessed(column);
    }

    public long duplicateRows() {
        return duplicateRows;
    }

    public List<DatasetColumn> columns(Predicate<ColumnKind> wanted) {
        return table.columns().stream()
                .filter(column -> wanted.test(kind(column)))
                .toList();
    }

    /** The column that says what a row's measures measure, or in which unit, if they differ in that. */
    public Optional<DatasetColumn> unit() {
        return columns(ColumnKind::namesThings).stream()
                .filter(column ->
                        column.distinct() > 1 && !column.isUnique() && NameHint.UNIT.has(Names.key(column.name())))
                .filter(unused -> !columns(ColumnKind::addsUp).isEmpty())
                .max(Comparator.comparing(DatasetColumn::distinct));
    }

    /** Searches for the smallest sets of columns that tell the rows apart, and gives the best first. */
    public List<List<DatasetColumn>> findKeys() {
        return CandidateKeyFinder.of(this);
    }

    /** The analysis of the rows for which a model's condition is true. */
    TableAnalysis where(String condition) {
        return new TableAnalysis(table.where(condition), keyHeaders);
    }

    /** Columns in the order in which a search should try them: identifiers, times, then the finer of the rest. */
    public List<DatasetColumn> likeliestFirst(Predicate<ColumnKind> wanted) {
        List<ColumnKind> order = List.of(
                ColumnKind.IDENTIFIER,
                ColumnKind.TIME,
                ColumnKind.CATEGORY,
                ColumnKind.PERIOD,
                ColumnKind.TEXT,
                ColumnKind.FLAG);
        return columns(wanted).stream()
                .sorted(Comparator.<DatasetColumn, Integer>comparing(column -> order.indexOf(kind(column)))
                        .thenComparing(column -> -column.distinct()))
                .toList();
    }
}

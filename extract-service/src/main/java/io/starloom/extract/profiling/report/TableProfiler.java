package io.starloom.extract.profiling.report;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.profiling.analysis.ColumnKind;
import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.DetailRows;
import io.starloom.extract.profiling.analysis.Phrases;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.extract.profiling.analysis.TableAnalysis;
import io.starloom.extract.profiling.dataset.DatabaseDatasets;
import io.starloom.extract.profiling.dataset.Dataset;
import io.starloom.rpc.profile.CandidateKey;
import io.starloom.rpc.profile.DatabaseProfile;
import io.starloom.rpc.profile.Dependency;
import io.starloom.rpc.profile.FirstCell;
import io.starloom.rpc.profile.FirstRow;
import io.starloom.rpc.profile.TableProfile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Describes a table to someone who has not seen it. The values of passwords and the like are never shown. */
public final class TableProfiler {
    private static final int FIRST_ROWS = 10;
    private static final int MOST_DETERMINANTS = 40;

    private TableProfiler() {}

    public static DatabaseProfile profile(String database, DatabaseDatasets tables) {
        return DatabaseProfile.newBuilder()
                .setName(database)
                .addAllTables(tables.datasets().stream()
                        .map(dataset -> profile(dataset, dataset.keyHeaders(tables.references())))
                        .toList())
                .addAllForeignKeys(tables.references())
                .build();
    }

    /** Takes the headers of the columns that are known to be keys or to refer to one. */
    public static TableProfile profile(Dataset dataset, Set<String> keyHeaders) {
        ProfiledTable table = dataset.table();
        TableAnalysis analysis = new TableAnalysis(table, keyHeaders);
        DetailRows detailRows = DetailRows.of(analysis);
        return TableProfile.newBuilder()
                .setName(table.name())
                .setRows(table.rows() + dataset.unreadable() + dataset.closingTotals())
                .setDuplicateRows(analysis.duplicateRows())
                .addAllNotes(dataset.notes())
                .addAllColumns(table.columns().stream()
                        .map(column -> ColumnProfiler.profile(analysis, column))
                        .toList())
                .addAllFirstRows(firstRows(analysis))
                .addAllKeys(analysis.findKeys().stream()
                        .map(key -> CandidateKey.newBuilder()
                                .addAllColumns(DatasetColumn.headers(key))
                                .build())
                        .toList())
                .addAllDependencies(dependencies(analysis, detailRows))
                .addAllWarnings(ProfileWarnings.of(dataset, analysis, detailRows))
                .setVerdict(FitnessChecks.of(analysis, detailRows.eventTime()))
                .build();
    }

    private static List<FirstRow> firstRows(TableAnalysis analysis) {
        ProfiledTable table = analysis.table();
        String cells = table.columns().stream()
                .map(column -> analysis.kind(column) == ColumnKind.SECRET
                        ? "NULL"
                        : DatasetColumn.asText(column.sql(), column.type()))
                .collect(joining(", "));
        String sql = "SELECT %s FROM %s ORDER BY rowid LIMIT %s".formatted(cells, table.relation(), FIRST_ROWS);
        return table.duck().list(sql, result -> {
            FirstRow.Builder row = FirstRow.newBuilder();
            for (DatasetColumn column : table.columns()) {
                FirstCell.Builder cell = row.addCellsBuilder();
                Optional.ofNullable(result.getString(column.position() + 1))
                        .map(Phrases::shorten)
                        .ifPresent(cell::setValue);
            }
            return row.build();
        });
    }

    /** Those from one column, and from the grains of repeated measures. A key determines everything, and is left out. */
    private static List<Dependency> dependencies(TableAnalysis analysis, DetailRows detailRows) {
        List<DatasetColumn> columns = analysis.table().columns();
        Stream<List<DatasetColumn>> singles = analysis.likeliestFirst(ColumnKind::describes).stream()
                .filter(column -> column.varies() && !column.isUnique())
                .limit(MOST_DETERMINANTS)
                .sorted(Comparator.comparing(DatasetColumn::position))
                .map(List::of);
        Stream<List<DatasetColumn>> grains = detailRows.measureGroups().stream()
                .map(group -> group.grain().stream()
                        .map(column -> columns.get(column.position()))
                        .toList())
                .filter(grain -> grain.size() > 1);
        return Stream.concat(singles, grains)
                .map(from -> Dependency.newBuilder()
                        .addAllFrom(DatasetColumn.headers(from))
                        .addAllTo(DatasetColumn.headers(columns.stream()
                                .filter(to -> analysis.dependencies().suggests(from, to))
                                .toList()))
                        .build())
                .filter(dependency -> dependency.getToCount() > 0)
                .toList();
    }
}

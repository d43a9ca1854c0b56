package io.starloom.query.answer;

import io.starloom.duckdb.Duck;
import io.starloom.model.Caption;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.SourcedDimension;
import io.starloom.model.Type;
import io.starloom.query.release.OpenRelease;
import io.starloom.rpc.query.Reference;
import io.starloom.rpc.query.TableDescription;
import io.starloom.rpc.query.TimeRange;
import io.starloom.semantic.BoundSql;
import io.starloom.semantic.QueryCompiler;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.planner.RowPolicy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes a release's tables, and how they refer to each other. */
record TableDescriber(OpenRelease release, Duck duck) {
    List<TableDescription> describe() {
        return Stream.concat(
                        model().dimensions().stream().map(this::dimension),
                        model().facts().stream().map(this::fact))
                .toList();
    }

    private Model model() {
        return release.model().model();
    }

    private TableDescription dimension(Dimension dimension) {
        TableDescription.Builder table =
                table(dimension.table(), dimension.name(), dimension.caption(), dimension.parents());
        if (dimension instanceof SourcedDimension sourced) {
            return table.setKind("dimension")
                    .setSource(sourced.source())
                    .addAllKey(Names.of(sourced.key()))
                    .addAllTracked(sourced.tracked())
                    .build();
        }
        return table.setKind("calendar").build();
    }

    private TableDescription fact(Fact fact) {
        TableDescription.Builder table = table(fact.table(), fact.name(), fact.caption(), fact.roles())
                .setKind("fact")
                .setSource(fact.source());
        fact.snapshot().ifPresent(snapshot -> table.setSnapshotAlong(snapshot.along()));
        BoundSql range = new QueryCompiler(release.model(), RowPolicy.ALL_ROWS).timeRange(fact);
        duck.query(range.text(), range.parameters(), TableDescriber::timeRange).ifPresent(table::setTimeRange);
        return table.build();
    }

    private static Optional<TimeRange> timeRange(ResultSet row) throws SQLException {
        row.next();
        String from = WireValues.text(row, 1, Type.TIMESTAMP);
        String to = WireValues.text(row, 2, Type.TIMESTAMP);
        return from == null || to == null
                ? Optional.empty()
                : Optional.of(TimeRange.newBuilder().setFrom(from).setTo(to).build());
    }

    private TableDescription.Builder table(String table, String name, Caption caption, List<Role> roles) {
        TableDescription.Builder description = TableDescription.newBuilder()
                .setName(table)
                .setLabel(Field.label(caption, name))
                .setRows(release.rowsOf(table))
                .addAllColumns(release.model().columns().of(table).stream()
                        .map(WireValues::column)
                        .toList());
        caption.description().ifPresent(description::setDescription);
        roles.forEach(role -> description.addReferences(Reference.newBuilder()
                .setRole(role.name())
                .setColumn(role.column())
                .setTable(model().dimension(role.dimension()).table())));
        return description;
    }
}

package io.starloom.sqltarget.star;

import io.starloom.duckdb.Duck;
import io.starloom.filestore.FileExchange;
import io.starloom.model.Model;
import io.starloom.rpc.release.Manifest;
import java.util.List;
import java.util.stream.Stream;

/**
 * A release as tables and views for an SQL server.
 *
 * @param tables each after those that it refers to
 */
public record PublishedStar(List<StarTable> tables, List<FlatView> views) {

    /** It reads the release's text columns, to see how wide they must be. */
    public static PublishedStar of(Manifest manifest, FileExchange store, Duck duck) {
        Model model = Model.parse(manifest.getModelYaml());
        StarTableBuilder tables = new StarTableBuilder(model, manifest.getWarehouse(), store, duck);
        return new PublishedStar(
                Stream.concat(
                                model.dimensions().stream().map(tables::of),
                                model.facts().stream().map(tables::of))
                        .toList(),
                model.facts().stream()
                        .flatMap(fact -> FlatView.of(model, fact).stream())
                        .toList());
    }

    /** Of the tables, then the views. */
    public List<String> names() {
        return Stream.concat(
                        tables.stream().map(StarTable::name), views.stream().map(FlatView::name))
                .toList();
    }

    public PublishedStar with(StarTable table) {
        return new PublishedStar(
                Stream.concat(tables.stream(), Stream.of(table)).toList(), views);
    }
}

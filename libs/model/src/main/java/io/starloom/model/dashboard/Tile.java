package io.starloom.model.dashboard;

import io.starloom.model.query.SemanticQuery;
import java.util.List;
import java.util.Optional;

/**
 * A query, and how to draw its answer.
 *
 * @param headline a sentence whose names in braces stand for the values in the answer's first row
 * @param width in twelfths of the page
 * @param height in rows of tiles
 * @param views the queries that a reader may switch between; there is at least one
 * @param drill the fields that take the first row field's place in turn, as a reader drills down
 * @param opens the page that a click leads to
 */
public record Tile(
        String type,
        Optional<String> title,
        Optional<String> headline,
        Optional<String> description,
        int width,
        int height,
        List<TileView> views,
        List<String> drill,
        Optional<String> opens,
        TileOptions options) {

    public record TileView(String label, SemanticQuery query) {}

    /**
     * The settings that only some types of tile take.
     *
     * @param trend the field along which a figure also draws its measures
     * @param shapes a map for the first row field, then one for each field of the drill
     * @param show the details of a card or a figure, or the attributes of a member's versions; empty for all
     */
    public record TileOptions(
            Optional<Boolean> stacked,
            Optional<Boolean> diagonal,
            Optional<Integer> largest,
            Optional<Integer> bins,
            Optional<String> badge,
            Optional<String> trend,
            List<String> shapes,
            List<String> show) {}
}

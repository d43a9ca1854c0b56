package io.starloom.model.dashboard;

import io.starloom.model.parse.YamlValue;
import io.starloom.model.query.SemanticQuery;
import java.util.List;
import java.util.Locale;

/** The ways to draw an answer: the least that each needs in its query, and the words that it takes. */
enum TileType {
    FIGURE(1, 0, 0, "show", "trend"),
    BAR(1, 0, 0, "stacked", "largest", "drill"),
    LINE(1, 1, 0, "largest", "drill"),
    AREA(1, 1, 0, "stacked", "largest", "drill"),
    PIE(1, 0, 0, "largest", "drill"),
    SCATTER(2, 1, 0, "diagonal", "drill"),
    HEATMAP(1, 1, 1, "largest", "drill"),
    HISTOGRAM(1, 1, 0, "bins"),
    MAP(1, 1, 0, "shapes", "drill"),
    SEATS(1, 1, 0),
    TIMELINE(1, 1, 1),
    PIVOT(0, 0, 0),
    TABLE(0, 0, 0, "drill"),
    CARDS(0, 1, 0, "badge", "show"),
    VERSIONS(0, 1, 0, "show");

    private final int measures;
    private final int rows;
    private final int columns;
    private final String ownWords;

    TileType(int measures, int rows, int columns, String... ownWords) {
        this.measures = measures;
        this.rows = rows;
        this.columns = columns;
        this.ownWords = String.join(" ", ownWords);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takes(String option) {
        return List.of(ownWords.split(" ", -1)).contains(option);
    }

    void check(YamlValue place, SemanticQuery query) {
        require(place, query.measures().size() >= measures, measures > 1 ? "two measures" : "a measure");
        require(place, query.rows().size() >= rows, "a field in \"rows\"");
        require(place, query.columns().size() >= columns, "a field in \"columns\"");
        require(place, !query.measures().isEmpty() || !query.fields().isEmpty(), "a measure or a field");
    }

    private void require(YamlValue place, boolean has, String what) {
        if (!has) {
            throw place.error("a tile of type " + word() + " needs " + what + ".");
        }
    }
}

package io.starloom.model.dashboard;

import io.starloom.model.Dimension;
import io.starloom.model.Names;
import io.starloom.model.SourcedDimension;
import io.starloom.model.dashboard.Tile.TileOptions;
import io.starloom.model.dashboard.Tile.TileView;
import io.starloom.model.parse.YamlSection;
import io.starloom.model.parse.YamlValue;
import io.starloom.model.query.SemanticQuery;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one tile. */
final class TileParser {
    private static final List<String> WORDS =
            List.of("type", "title", "headline", "description", "width", "height", "query", "views", "opens");
    private static final List<String> OPTIONS =
            List.of("drill", "stacked", "diagonal", "largest", "bins", "badge", "trend", "shapes", "show");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    private final DashboardScope vocabulary;
    private final YamlSection tile;
    private final TileType type;
    private final List<TileView> views;
    private final SemanticQuery first;

    TileParser(DashboardScope vocabulary, YamlValue entry) {
        this.vocabulary = vocabulary;
        this.tile =
                entry.section(Stream.concat(WORDS.stream(), OPTIONS.stream()).toArray(String[]::new));
        this.type = tile.required("type").oneOf(TileType.class);
        List<YamlValue> choices = tile.entries("views");
        this.views = (choices.isEmpty() ? List.of(tile.required("query")) : choices)
                .stream().map(this::view).toList();
        this.first = views.get(0).query();
    }

    Tile parse(List<String> pages, List<String> maps) {
        for (String option : OPTIONS) {
            if (tile.optional(option).isPresent() && !type.takes(option)) {
                throw tile.required(option).error("a tile of type " + type.word() + " takes no \"" + option + "\".");
            }
        }
        List<String> drill = tile.optional("drill").map(this::drill).orElseGet(this::hierarchyDrill);
        return new Tile(
                type.word(),
                tile.text("title"),
                tile.optional("headline").map(this::headline),
                tile.text("description"),
                number("width", 12).orElse(6),
                number("height", 4).orElse(1),
                views,
                drill,
                tile.optional("opens").map(entry -> entry.choose("page", entry.text(), pages)),
                new TileOptions(
                        tile.optional("stacked").map(YamlValue::flag),
                        tile.optional("diagonal").map(YamlValue::flag),
                        number("largest", 100),
                        number("bins", 200),
                        tile.optional("badge")
                                .map(entry -> entry.choose("field in this query", entry.text(), first.fields())),
                        tile.optional("trend").map(this::trend),
                        tile.optional("shapes")
                                .map(entry -> shapes(entry, drill, maps))
                                .orElse(List.of()),
                        show()));
    }

    private TileView view(YamlValue entry) {
        SemanticQuery query = TileQueryParser.parse(vocabulary, tile.required("query"), entry);
        type.check(entry, query);
        if (type == TileType.VERSIONS) {
            checkNamesMembers(entry, query);
        }
        return new TileView(entry.name(), query);
    }

    private String headline(YamlValue entry) {
        List<String> inEveryView = first.names().stream()
                .filter(name ->
                        views.stream().allMatch(view -> view.query().names().contains(name)))
                .toList();
        return PLACEHOLDER.matcher(entry.text()).replaceAll(found -> {
            String name = entry.choose("measure or field of this query", found.group(1), inEveryView);
            return Matcher.quoteReplacement("{" + name + "}");
        });
    }

    private List<String> drill(YamlValue entry) {
        if (first.rows().isEmpty() && !entry.items().isEmpty()) {
            throw entry.error("a tile drills down from its first field in \"rows\", and this one has none.");
        }
        return entry.items().stream().map(this::fieldOfEveryMeasure).toList();
    }

    private String trend(YamlValue entry) {
        if (views.stream().anyMatch(view -> !view.query().fields().isEmpty())) {
            throw entry.error("a trend is drawn under totals. Take \"rows\" and \"columns\" out of the query.");
        }
        return fieldOfEveryMeasure(entry);
    }

    private String fieldOfEveryMeasure(YamlValue entry) {
        FieldPath field = vocabulary.field(entry);
        views.forEach(
                view -> view.query().measures().forEach(measure -> vocabulary.checkTogether(entry, measure, field)));
        return field.name();
    }

    /** Bars and pies of one field follow its hierarchy, unless a click on them has another use. */
    private List<String> hierarchyDrill() {
        boolean follows = (type == TileType.BAR || type == TileType.PIE)
                && first.rows().size() == 1
                && views.stream().allMatch(view -> view.query().rows().equals(first.rows()))
                && tile.optional("opens").isEmpty();
        return follows ? firstField(first).narrowerLevels() : List.of();
    }

    private static List<String> shapes(YamlValue entry, List<String> drill, List<String> maps) {
        if (entry.items().size() != drill.size() + 1) {
            throw entry.error("name one map for the first field in \"rows\", and one for each field in \"drill\".");
        }
        return entry.items().stream()
                .map(item -> item.choose("map", item.text(), maps))
                .toList();
    }

    private List<String> show() {
        boolean ofDimension = type == TileType.VERSIONS;
        List<String> names = ofDimension
                ? firstField(first).dimension().map(Dimension::fields).orElseThrow()
                : first.names();
        return tile.items("show").stream()
                .map(item -> item.choose(ofDimension ? "attribute" : "field in this query", item.text(), names))
                .toList();
    }

    private void checkNamesMembers(YamlValue place, SemanticQuery query) {
        FieldPath field = firstField(query);
        if (!(field.dimension().orElse(null) instanceof SourcedDimension dimension)) {
            throw place.error("\"" + field.name() + "\" has no versions. Start \"rows\" with the key of a dimension.");
        }
        for (String part : Names.of(dimension.key())) {
            String key = field.beside(part);
            if (!query.rows().contains(key)) {
                throw place.error("a tile of type versions finds its member by key. Add \"" + key + "\" to \"rows\".");
            }
        }
    }

    private FieldPath firstField(SemanticQuery query) {
        return vocabulary.field(tile.required("query"), query.rows().get(0));
    }

    private Optional<Integer> number(String word, int most) {
        return tile.optional(word).map(entry -> {
            if (entry.count() < 1 || entry.count() > most) {
                throw entry.error("expected a number from 1 to " + most + ", not " + entry.count() + ".");
            }
            return entry.count();
        });
    }
}

package io.starloom.model.dashboard;

import io.starloom.model.CalendarDimension;
import io.starloom.model.CalendarField;
import io.starloom.model.Fact;
import io.starloom.model.Input;
import io.starloom.model.Names;
import io.starloom.model.dashboard.DashboardPage.Control;
import io.starloom.model.dashboard.DashboardPage.Need;
import io.starloom.model.parse.YamlSection;
import io.starloom.model.parse.YamlValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a model's {@code dashboards}, {@code colors} and {@code maps}. */
public final class PresentationParser {
    private static final List<String> BUILT_IN_MAPS = List.of("portugal", "us_states", "us_counties");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_ -]*");
    private static final int MOST_PAGES = 50;
    private static final int MOST_TILES = 60;

    private final DashboardScope vocabulary;
    private final List<String> maps;

    private PresentationParser(DashboardScope vocabulary, List<RegionMap> ownMaps) {
        this.vocabulary = vocabulary;
        this.maps = Stream.concat(Names.of(ownMaps).stream(), BUILT_IN_MAPS.stream())
                .toList();
    }

    public static Presentation parse(YamlSection model, DashboardScope vocabulary) {
        List<RegionMap> maps =
                model.entries("maps").stream().map(GeoJsonParser::parse).toList();
        PresentationParser parser = new PresentationParser(vocabulary, maps);
        return new Presentation(
                model.entries("dashboards").stream().map(parser::dashboard).toList(),
                model.entries("colors").stream()
                        .map(entry -> PaletteParser.parse(vocabulary, entry))
                        .toList(),
                maps);
    }

    private Dashboard dashboard(YamlValue entry) {
        YamlSection dashboard = entry.section("label", "description", "filters", "pages");
        List<YamlValue> pages = dashboard.required("pages").entries();
        if (pages.isEmpty() || pages.size() > MOST_PAGES) {
            throw entry.error("a dashboard has from 1 to " + MOST_PAGES + " pages.");
        }
        return new Dashboard(
                name(entry),
                label(entry, dashboard),
                dashboard.text("description"),
                pages.stream()
                        .map(page -> page(page, dashboard.items("filters"), Names.of(pages)))
                        .toList());
    }

    private DashboardPage page(YamlValue entry, List<YamlValue> sharedFilters, List<String> pages) {
        YamlSection page = entry.section("label", "description", "filters", "replay", "needs", "tiles");
        List<YamlValue> tiles = page.required("tiles").items();
        if (tiles.isEmpty() || tiles.size() > MOST_TILES) {
            throw entry.error("a page has from 1 to " + MOST_TILES + " tiles.");
        }
        Map<String, Control> controls = new LinkedHashMap<>();
        Stream.concat(sharedFilters.stream(), page.items("filters").stream())
                .map(this::control)
                .forEach(control -> controls.put(control.field(), control));
        return new DashboardPage(
                name(entry),
                label(entry, page),
                page.text("description"),
                List.copyOf(controls.values()),
                page.optional("replay").map(this::replay),
                page.optional("needs").map(this::need),
                tiles.stream()
                        .map(tile -> new TileParser(vocabulary, tile).parse(pages, maps))
                        .toList());
    }

    private Control control(YamlValue entry) {
        if (!entry.isMap()) {
            return new Control(vocabulary.field(entry).name(), "many", Optional.empty());
        }
        YamlSection filter = entry.section("field", "pick", "default");
        String pick = filter.optional("pick")
                .map(word -> word.oneOf("many", "one", "range"))
                .orElse("many");
        if (!pick.equals("one") && filter.optional("default").isPresent()) {
            throw filter.required("default").error("only a filter with \"pick: one\" has a default.");
        }
        return new Control(vocabulary.field(filter.required("field")).name(), pick, filter.text("default"));
    }

    private String replay(YamlValue entry) {
        FieldPath field = vocabulary.field(entry);
        if (field.dimension().filter(CalendarDimension.class::isInstance).isEmpty()
                || !CalendarField.ofColumn(field.attribute()).type().isTime()) {
            throw entry.error("a replay steps through a calendar's \"date\" or \"time\", and \"" + field.name()
                    + "\" is neither.");
        }
        return field.name();
    }

    private Need need(YamlValue entry) {
        Fact fact = entry.reference("fact", vocabulary.facts());
        List<String> files = entry.find("source", fact.source(), vocabulary.sources()).inputs().stream()
                .flatMap(input -> input instanceof Input.FileInput file ? Stream.of(file.pattern()) : Stream.empty())
                .toList();
        return new Need(fact.table(), files);
    }

    private static String name(YamlValue entry) {
        if (!NAME.matcher(entry.name()).matches()) {
            throw entry.error("\"" + entry.name()
                    + "\" cannot be part of an address. Use letters, digits, _ and -, and put the rest in \"label\".");
        }
        return entry.name();
    }

    private static String label(YamlValue entry, YamlSection section) {
        return section.text("label").orElse(Names.inWords(entry.name()));
    }
}

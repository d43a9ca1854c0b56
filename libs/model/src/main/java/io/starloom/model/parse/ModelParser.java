package io.starloom.model.parse;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.Caption;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Source;
import io.starloom.model.dashboard.DashboardScope;
import io.starloom.model.dashboard.PresentationParser;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a model file. Callers use {@link Model#parse}. */
public final class ModelParser {
    private static final int FORMAT = 1;
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
    private static final Pattern INTERVAL = Pattern.compile("([1-9]\\d{0,5}) ?([smhd])");

    private ModelParser() {}

    public static Model parse(String yaml) {
        YamlValue root = YamlValue.root(yaml);
        // A newer format may have other words, so its number is looked at first.
        Names.find(root.entries(), "format").ifPresent(ModelParser::checkFormat);
        YamlSection section = root.section(
                "format",
                "name",
                "label",
                "description",
                "notice",
                "timezone",
                "sources",
                "dimensions",
                "facts",
                "measures",
                "publish",
                "refresh",
                "colors",
                "maps",
                "dashboards");

        Namespace sourceNames = new Namespace();
        List<Source> sources = section.required("sources").entries().stream()
                .map(entry -> SourceParser.parse(sourceNames.claim(entry, "source"), entry))
                .toList();
        List<Dimension> dimensions = DimensionParser.parse(section.entries("dimensions"), sources);

        Namespace factNames = new Namespace();
        Namespace measureNames = new Namespace();
        FactParser factParser = new FactParser(sources, dimensions, measureNames);
        List<Fact> facts = section.entries("facts").stream()
                .map(entry -> factParser.parse(factNames.claim(entry, "fact"), entry))
                .toList();

        List<CalculatedMeasure> measures =
                new CalculatedMeasureParser(section.entries("measures"), facts, dimensions).parse(measureNames);

        return new Model(
                name(section.required("name")),
                new Caption(section.text("label"), section.text("description"), Optional.empty()),
                section.text("notice"),
                section.optional("timezone").map(ModelParser::timezone).orElse(ZoneId.of("UTC")),
                sources,
                dimensions,
                facts,
                measures,
                section.optional("publish")
                        .map(entry ->
                                InputParser.connection(entry.section("database").required("database"))),
                section.optional("refresh").map(ModelParser::interval),
                PresentationParser.parse(section, new DashboardScope(sources, dimensions, facts, measures)));
    }

    private static void checkFormat(YamlValue entry) {
        if (entry.count() != FORMAT) {
            throw entry.error("this Starloom reads models of format " + FORMAT + ", not " + entry.count() + ".");
        }
    }

    private static String name(YamlValue entry) {
        if (!NAME.matcher(entry.text()).matches()) {
            throw entry.error("\"" + entry.text()
                    + "\" cannot name a model. Use up to 64 of the letters a to z, digits, _ and -.");
        }
        return entry.text();
    }

    private static ZoneId timezone(YamlValue entry) {
        try {
            return ZoneId.of(entry.text());
        } catch (DateTimeException e) {
            throw entry.error("there is no time zone \"" + entry.text() + "\". "
                    + Names.suggest(entry.text(), new TreeSet<>(ZoneId.getAvailableZoneIds())));
        }
    }

    private static Duration interval(YamlValue entry) {
        Matcher interval = INTERVAL.matcher(entry.text());
        if (!interval.matches()) {
            throw entry.error("expected an interval such as 30s, 5m, 1h or 1d, not \"" + entry.text() + "\".");
        }
        return Duration.parse((interval.group(2).equals("d") ? "P" : "PT") + interval.group(1) + interval.group(2));
    }
}

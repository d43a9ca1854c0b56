package io.starloom.model;

import io.starloom.model.dashboard.Presentation;
import io.starloom.model.parse.ModelParser;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * A checked model: every name in it refers to something, in that thing's own spelling.
 *
 * @param notice a caution that every page over the model shows
 * @param dimensions each one after its parents
 * @param measures the calculated measures; a fact holds its own
 * @param publishTo the name of the connection that keeps the current release as tables
 */
public record Model(
        String name,
        Caption caption,
        Optional<String> notice,
        ZoneId timezone,
        List<Source> sources,
        List<Dimension> dimensions,
        List<Fact> facts,
        List<CalculatedMeasure> measures,
        Optional<String> publishTo,
        Optional<Duration> refresh,
        Presentation presentation) {

    /** Parses and checks a model file, or throws {@code INVALID_MODEL} with the line of the first mistake. */
    public static Model parse(String yaml) {
        return ModelParser.parse(yaml);
    }

    public Source source(String name) {
        return Names.find(sources, name).orElseThrow();
    }

    public Dimension dimension(String name) {
        return Names.find(dimensions, name).orElseThrow();
    }

    /** The fact that has this measure, or none if it is a calculated one. */
    public Optional<Fact> factOf(String measure) {
        return facts.stream()
                .filter(fact -> Names.find(fact.measures(), measure).isPresent())
                .findFirst();
    }
}

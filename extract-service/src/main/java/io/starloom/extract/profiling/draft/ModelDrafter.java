package io.starloom.extract.profiling.draft;

import static java.util.stream.Collectors.toSet;

import io.starloom.extract.profiling.analysis.DatasetColumn;
import io.starloom.extract.profiling.analysis.Phrases;
import io.starloom.extract.profiling.analysis.ProfiledTable;
import io.starloom.extract.profiling.dataset.DatabaseDatasets;
import io.starloom.extract.profiling.dataset.Dataset;
import io.starloom.model.Model;
import io.starloom.rpc.profile.DraftedModel;
import io.starloom.rpc.profile.Reference;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Drafts a model from tables. The draft runs as it is, and says in comments what the data left open. */
public final class ModelDrafter {
    private static final int LONGEST_NAME = 64;

    private ModelDrafter() {}

    /**
     * For files. Those with the same headers are one source, and the keys between the others are found.
     *
     * @param name the model's name; empty for one made from the data's
     */
    public static DraftedModel ofFiles(String name, List<Dataset> files) {
        Map<List<String>, List<Dataset>> byHeaders = new LinkedHashMap<>();
        for (Dataset file : files) {
            List<String> headers = DatasetColumn.headers(file.table().columns());
            // Lookups are often all an id and a name, so theirs must also be named alike to be parts of one table.
            boolean lookup = headers.size() <= 3
                    && file.table().columns().get(0).isUnique()
                    && EntityNames.stem(file.table().columns().get(0)).isEmpty();
            byHeaders
                    .computeIfAbsent(
                            Stream.concat(headers.stream(), Stream.of(lookup ? EntityNames.ofTable(file.name()) : ""))
                                    .toList(),
                            unused -> new ArrayList<>())
                    .add(file);
        }
        List<Dataset> tables = byHeaders.values().stream()
                .map(parts -> parts.get(0).followedBy(parts.subList(1, parts.size())))
                .toList();
        return draft(
                name,
                tables,
                ForeignKeyFinder.among(tables.stream().map(Dataset::table).toList()));
    }

    /** For a database. Where it declares no foreign keys at all, they are found as between files. */
    public static DraftedModel ofDatabase(String name, DatabaseDatasets tables) {
        List<ProfiledTable> rows =
                tables.datasets().stream().map(Dataset::table).toList();
        return draft(
                name,
                tables.datasets(),
                tables.references().isEmpty() ? ForeignKeyFinder.among(rows) : tables.references());
    }

    private static DraftedModel draft(String name, List<Dataset> datasets, List<Reference> references) {
        List<Dataset> filled =
                datasets.stream().filter(each -> each.table().rows() > 0).toList();
        UniqueNames sourceNames = new UniqueNames(List.of());
        List<DraftSource> sources = (filled.isEmpty() ? datasets : filled)
                .stream()
                        .map(dataset -> DraftSource.of(
                                sourceNames.claim(EntityNames.ofTable(dataset.name())),
                                dataset,
                                dataset.keyHeaders(references)))
                        .toList();
        SourceGraph graph = new SourceGraph(sources, references);
        DimensionDrafter dimensions = new DimensionDrafter(graph, sources);
        UniqueNames factNames = new UniqueNames(List.of());
        UniqueNames measureNames = new UniqueNames(List.of());
        List<DraftFact> facts = new ArrayList<>();
        for (DraftSource source : graph.facts()) {
            facts.addAll(new FactDrafter(source, graph, dimensions).facts(factNames, measureNames));
        }

        YamlMap model = new YamlMap();
        model.comment("Drafted from "
                + Phrases.list(datasets.stream().map(Dataset::name).toList())
                + ". It runs as it is. The comments that start with \"Check\" say what the data left open.");
        datasets.stream()
                .filter(dataset -> dataset.table().rows() == 0)
                .forEach(empty -> model.doubt(empty.name() + " has no rows, so nothing could be learnt from it."));
        model.put("format", 1)
                .put("name", name.isEmpty() ? modelName(graph.centre().name()) : name)
                .put("sources", sources(sources, facts))
                .put("dimensions", dimensions(dimensions.toList(), facts))
                .put("facts", facts(facts))
                .put("measures", margin(facts, measureNames))
                .put("dashboards", StarterDashboard.of(facts));
        String yaml = model.toYaml();
        return DraftedModel.newBuilder()
                .setName(Model.parse(yaml).name())
                .setYaml(yaml)
                .addAllDoubts(model.doubts())
                .build();
    }

    private static String modelName(String source) {
        String ascii = Normalizer.normalize(source, Normalizer.Form.NFD).replaceAll("[^a-z0-9_]|^_+", "");
        return ascii.matches("[a-z0-9].*") ? ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME)) : "draft";
    }

    private static YamlMap sources(List<DraftSource> sources, List<DraftFact> facts) {
        YamlMap yaml = new YamlMap();
        for (DraftSource source : sources) {
            List<DraftFact> own =
                    facts.stream().filter(fact -> fact.source().equals(source)).toList();
            yaml.put(source.name(), SourceDrafter.write(source, own));
        }
        return yaml;
    }

    private static YamlMap dimensions(List<DraftDimension> dimensions, List<DraftFact> facts) {
        Set<String> used = Stream.concat(
                        facts.stream().map(DraftFact::roles),
                        dimensions.stream().map(DraftDimension::parents))
                .flatMap(List::stream)
                .map(DraftRole::dimension)
                .collect(toSet());
        YamlMap yaml = new YamlMap();
        if (used.contains(DraftRole.DAYS)) {
            yaml.put(DraftRole.DAYS, Map.of("calendar", "day"));
        }
        if (used.contains(DraftRole.MINUTES)) {
            yaml.put(DraftRole.MINUTES, Map.of("calendar", "minute"));
        }
        dimensions.forEach(dimension -> yaml.put(dimension.name(), dimension.toYamlMap()));
        return yaml;
    }

    private static YamlMap facts(List<DraftFact> facts) {
        YamlMap yaml = new YamlMap();
        facts.forEach(fact -> yaml.put(fact.name(), fact.toYamlMap()));
        return yaml;
    }

    /** A ratio of sums, which is right at every level where a mean of the rows' ratios would not be. */
    private static YamlMap margin(List<DraftFact> facts, UniqueNames measureNames) {
        YamlMap yaml = new YamlMap();
        for (DraftFact fact : facts) {
            fact.sum("(total_)?profit")
                    .ifPresent(profit -> fact.sum(DraftMeasure.TAKINGS)
                            .ifPresent(sales -> yaml.put(
                                    measureNames.claim("margin", "profit_margin"),
                                    YamlMap.inline("value", profit + " / " + sales, "format", "0.0%"))));
        }
        return yaml;
    }
}

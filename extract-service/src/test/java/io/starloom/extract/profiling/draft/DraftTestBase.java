package io.starloom.extract.profiling.draft;

import io.starloom.extract.profiling.ProfilingTestBase;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.SourcedDimension;
import io.starloom.rpc.profile.DraftedModel;
import io.starloom.rpc.profile.NamedFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Drafts a model from made-up files, and describes its parts in short texts to compare. */
abstract class DraftTestBase extends ProfilingTestBase {
    DraftedModel drafted = DraftedModel.getDefaultInstance();

    /** Takes each file's name and text in turn. */
    Model draft(String... namesAndTexts) {
        List<NamedFile> named = IntStream.range(0, namesAndTexts.length / 2)
                .mapToObj(file -> upload(namesAndTexts[2 * file], namesAndTexts[2 * file + 1]))
                .toList();
        return draft(named);
    }

    Model draft(List<NamedFile> named) {
        drafted = loader().readWithGuesses(named, Map.of(), datasets -> ModelDrafter.ofFiles("", datasets));
        return Model.parse(drafted.getYaml());
    }

    /** As in {@code customer: [customer_id] [name, segment]}, without the calendars. */
    static List<String> dimensions(Model model) {
        return model.dimensions().stream()
                .filter(SourcedDimension.class::isInstance)
                .map(SourcedDimension.class::cast)
                .map(each -> each.name() + ": " + Names.of(each.key()) + " " + Names.of(each.attributes()))
                .toList();
    }

    static SourcedDimension sourced(Model model, String name) {
        return (SourcedDimension) model.dimension(name);
    }

    /** As in {@code sum amount}. */
    static List<String> measures(Fact fact) {
        return fact.measures().stream()
                .map(measure -> measure.aggregate().name().toLowerCase(Locale.ROOT) + " " + measure.name())
                .toList();
    }
}

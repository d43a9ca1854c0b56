package io.starloom.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.starloom.e2e.harness.Checkout;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/**
 * A list of steps with their right answers.
 *
 * @param sample whether it also runs over real servers
 * @param root what the files that it names are relative to
 */
public record Case(String name, JsonNode steps, boolean sample, Path root) {
    // The other files in that folder are about what Starloom cannot do yet.
    private static final List<String> PASSING_IN_NEXT = List.of("corrections.yaml");

    public static List<Case> own() throws IOException {
        Path root = Checkout.ROOT.resolve("cli/src/test/resources");
        return read(yamlFilesIn(root.resolve("cases")), root);
    }

    /** The cases beside the checkout. Without that folder, the test is skipped. */
    public static List<Case> shared() throws IOException {
        Path root = Checkout.shared();
        List<Path> files = new ArrayList<>(yamlFilesIn(root.resolve("cases")));
        PASSING_IN_NEXT.stream()
                .map(root.resolve("cases/next")::resolve)
                .filter(Files::exists)
                .forEach(files::add);
        return read(files, root);
    }

    /** The sample, or with {@code -Dcases=all} every case that there is. */
    public static List<Case> forServers() throws IOException {
        if (!"all".equals(System.getProperty("cases"))) {
            List<Case> sample = own().stream().filter(Case::sample).toList();
            assertThat(sample).as("the cases that say sample: true").isNotEmpty();
            return sample;
        }
        return Checkout.hasShared()
                ? Stream.concat(own().stream(), shared().stream()).toList()
                : own();
    }

    /** A test for each case whose name has the words of {@code -Dcase}, on a model of its own. */
    public static Stream<DynamicTest> tests(List<Case> cases, Callable<TestedModel> models) {
        return cases.stream()
                .filter(each -> each.name.contains(System.getProperty("case", "")))
                .map(each -> DynamicTest.dynamicTest(each.name, () -> each.runOn(models.call())));
    }

    /** The model is removed if the case passes. */
    public void runOn(TestedModel model) throws IOException {
        CaseRunner runner = new CaseRunner(model, root);
        for (int step = 0; step < steps.size(); step++) {
            try {
                runner.take(steps.get(step));
            } catch (AssertionError | StarloomException mismatch) {
                throw new AssertionError(name + ", step " + (step + 1) + ": " + mismatch.getMessage(), mismatch);
            }
        }
        model.delete();
    }

    private static List<Path> yamlFilesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Case> read(List<Path> files, Path root) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path file : files) {
            parse(file)
                    .required("cases")
                    .properties()
                    .forEach(entry -> cases.add(new Case(
                            file.getFileName() + ": " + entry.getKey(),
                            entry.getValue().required("steps"),
                            entry.getValue().path("sample").asBoolean(),
                            root)));
        }
        assertThat(cases).as("the cases under %s", root).isNotEmpty();
        return cases;
    }

    // Jackson's own YAML reader follows neither anchors nor merges.
    private static JsonNode parse(Path file) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Object tree = new Yaml(options).load(Files.readString(file));
        return new YAMLMapper().valueToTree(tree);
    }
}

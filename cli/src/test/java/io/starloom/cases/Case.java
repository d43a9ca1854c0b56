package io.starloom.e2e.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.starloom.e2e.harness.Checkout;
import io.starloom.e2e.harness.ModelClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** A list of steps with their right answers. The files that it names are relative to {@code root}. */
public record Case(String name, JsonNode steps, Path root) {

    /** The cases of every YAML file in the root's {@code cases} folder. */
    public static List<Case> under(Path root) throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(root.resolve("cases"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                read(file)
                        .required("cases")
                        .properties()
                        .forEach(entry -> cases.add(new Case(
                                file.getFileName() + ": " + entry.getKey(),
                                entry.getValue().required("steps"),
                                root)));
            }
        }
        assertThat(cases).as("the cases under %s", root).isNotEmpty();
        return cases;
    }

    public static List<Case> own() throws IOException {
        return under(Checkout.ROOT.resolve("cli/src/test/resources"));
    }

    /** Runs on a model of its own, which is removed afterwards. */
    public void runOn(URI server) throws IOException {
        ModelClient model = ModelClient.unique(server);
        Steps runner = new Steps(model, root);
        for (int step = 0; step < steps.size(); step++) {
            try {
                runner.take(steps.get(step));
            } catch (AssertionError mismatch) {
                throw new AssertionError(name + ", step " + (step + 1) + ": " + mismatch.getMessage(), mismatch);
            }
        }
        model.request().delete();
    }

    // Jackson's own YAML reader follows neither anchors nor merges.
    private static JsonNode read(Path file) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Object tree = new Yaml(options).load(Files.readString(file));
        return new YAMLMapper().valueToTree(tree);
    }
}

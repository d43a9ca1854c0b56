package io.starloom.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.protobuf.Descriptors.FileDescriptor;
import io.starloom.e2e.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What worked with the last release works now. With {@code -Drelease}, today's interfaces become the released ones. */
class PromisesTest {
    private static final String ADVICE = "changes that break the last release's users; see docs/contributing.md";
    private static final Path RELEASED = Path.of("src/test/released");
    private static final Path WIRE = RELEASED.resolve("proto.txt");
    private static final Path API = Checkout.ROOT.resolve("ui/openapi.yaml");
    private static final Path MODEL = Checkout.ROOT.resolve("docs/model.schema.json");

    @BeforeAll
    static void releaseIfAsked() throws IOException, ReflectiveOperationException {
        if (Boolean.getBoolean("release")) {
            Files.createDirectories(RELEASED);
            Files.write(WIRE, wireFacts());
            for (Path document : List.of(API, MODEL)) {
                Files.copy(document, released(document), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    @Test
    void aClientOfTheReleasedApiStillWorks() throws IOException {
        assertThat(ApiChanges.between(read(released(API)), read(API)))
                .as(ADVICE)
                .isEmpty();
    }

    @Test
    void aModelThatWasValidStillIs() throws IOException {
        JsonNode before = read(released(MODEL));
        JsonNode after = read(MODEL);

        assertThat(new SchemaChanges(before, after, true).between("model", before, after))
                .as(ADVICE)
                .isEmpty();
    }

    @Test
    void aReleasedServiceAndItsStoredMessagesAreStillUnderstood() throws IOException, ReflectiveOperationException {
        List<String> lost = new ArrayList<>(Files.readAllLines(WIRE));
        assertThat(lost).contains("starloom.store.FileRef.size = 2 int64");
        lost.removeAll(wireFacts());

        assertThat(lost).as(ADVICE).isEmpty();
    }

    private static List<String> wireFacts() throws IOException, ReflectiveOperationException {
        List<FileDescriptor> files = new ArrayList<>();
        try (Stream<Path> sources = Files.list(Checkout.ROOT.resolve("libs/rpc/src/main/proto/starloom"))) {
            for (Path source : sources.toList()) {
                String proto = Files.readString(source);
                Class<?> generated =
                        Class.forName(option(proto, "java_package") + "." + option(proto, "java_outer_classname"));
                files.add((FileDescriptor) generated.getMethod("getDescriptor").invoke(null));
            }
        }
        return files.stream().flatMap(WireFacts::of).sorted().toList();
    }

    private static String option(String proto, String name) {
        return Pattern.compile(name + " = \"(.+)\"")
                .matcher(proto)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static Path released(Path document) {
        return RELEASED.resolve(document.getFileName());
    }

    private static JsonNode read(Path document) throws IOException {
        return new YAMLMapper().readTree(document.toFile());
    }
}

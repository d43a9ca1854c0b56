package io.starloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.ConfigMappingInterface.Property;
import io.smallrye.config.ConfigMappings;
import io.starloom.e2e.harness.Checkout;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Writes the table of settings from the {@code @ConfigMapping} interfaces, under the page's own introduction. */
class ConfigurationPageTest {
    private static final Path PAGE = Checkout.ROOT.resolve("docs/configuration.md");
    private static final String TABLE_HEAD = "| Setting | Default | Meaning |\n|---|---|---|\n";

    @Test
    void thePageListsEverySettingAsItsJavadocDescribesIt() throws IOException, ClassNotFoundException {
        Map<String, String> rows = new TreeMap<>();
        for (Path file : mainSources()) {
            String source = Files.readString(file);
            if (source.contains("\n@ConfigMapping")) {
                Class<?> mapping = Class.forName(file.toString()
                        .replaceAll(".*/src/main/java/|\\.java$", "")
                        .replace('/', '.'));
                ConfigMappings.getProperties(ConfigMappings.ConfigClass.configClass(
                                mapping,
                                mapping.getAnnotation(ConfigMapping.class).prefix()))
                        .forEach((key, property) -> rows.putIfAbsent(name(key), row(name(key), property, source)));
            }
        }
        String page = Files.readString(PAGE);
        String current = page.substring(0, page.indexOf(TABLE_HEAD)) + TABLE_HEAD + String.join("", rows.values());

        assertThat(rows).containsKey("starloom.host.home");
        Checkout.assertCurrent(PAGE, Files.writeString(Path.of("target/configuration.md"), current));
    }

    private static List<Path> mainSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.walk(Checkout.ROOT, 2)) {
            for (Path folder : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.filter(Files::isRegularFile).forEach(sources::add);
                }
            }
        }
        return sources;
    }

    private static String name(String key) {
        return key.replace("[*]", "").replace("*", "<name>");
    }

    private static String row(String name, Property property, String source) {
        String byDefault = property.hasDefaultValue() && property.getDefaultValue() != null
                ? "`" + property.getDefaultValue() + "`"
                : "";
        return "| `" + name + "` | " + byDefault + " | " + javadoc(property.getMethod(), source) + " |\n";
    }

    private static String javadoc(Method setting, String source) {
        Matcher comment = Pattern.compile("(?s)/\\*\\*((?:(?!\\*/).)*+)\\*/[^;/]*?\\b" + setting.getName() + "\\(\\);")
                .matcher(source.replaceAll("@With\\w+\\(.*\\)", ""));
        assertThat(comment.find()).as("%s has Javadoc", setting).isTrue();
        return comment.group(1)
                .replaceAll("\\s*\\n\\s*\\*?\\s*", " ")
                .replaceAll("\\{@code ((?:[^{}]|\\{[^}]*})*)}", "`$1`")
                .replace("|", "\\|")
                .strip();
    }
}

package io.starloom.cli.command;

import io.starloom.cli.output.OutputFormat;
import java.net.URI;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes, before or after its name. */
public abstract class SharedOptions {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The folder that holds the warehouse. Default: STARLOOM_HOME, or .starloom.",
            scope = ScopeType.INHERIT)
    Path home = Path.of(System.getenv().getOrDefault("STARLOOM_HOME", ".starloom"));

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Use this server in place of a home, and upload the files to it. STARLOOM_TOKEN signs in.",
            converter = ServerAddress.class,
            scope = ScopeType.INHERIT)
    @Nullable
    URI server;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "How to print results: table (default), csv or json.",
            scope = ScopeType.INHERIT)
    OutputFormat format = OutputFormat.TABLE;

    static final class ServerAddress implements CommandLine.ITypeConverter<URI> {
        private static final Pattern SHAPE =
                Pattern.compile("https?://(\\[[\\p{XDigit}:]+]|[\\w.-]+)(:\\d{1,5})?(/[\\w./~-]*)?");

        @Override
        public URI convert(String text) {
            if (!SHAPE.matcher(text).matches()) {
                throw new CommandLine.TypeConversionException("give an address such as http://localhost:8080");
            }
            return URI.create(text.replaceFirst("/+$", ""));
        }
    }
}

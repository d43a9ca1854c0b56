package io.starloom.jdbc;

import io.smallrye.config.Expressions;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/**
 * The connections that the configuration names, as {@code starloom.databases.<name>.url}, {@code .username} and
 * {@code .password}.
 */
@Singleton
public final class Databases {
    private static final Pattern URL_KEY =
            Pattern.compile("starloom[._]databases[._](.+)[._]url", Pattern.CASE_INSENSITIVE);

    private final Iterable<String> keys;
    private final Function<String, Optional<String>> settings;

    @Inject
    Databases(Config config) {
        // What the configuration gives can be walked only once.
        this.keys = () -> config.getPropertyNames().iterator();
        this.settings = key -> {
            Supplier<Optional<String>> value = () -> config.getOptionalValue(key, String.class);
            // In a password, $ is a character like any other.
            return key.endsWith(".password") ? Expressions.withoutExpansion(value) : value.get();
        };
    }

    public Databases(Map<String, String> settings) {
        this.keys = settings.keySet();
        this.settings = key -> Optional.ofNullable(settings.get(key));
    }

    /** In order. A name from an environment variable is in lower case. */
    public List<String> names() {
        Map<String, String> names = new TreeMap<>();
        for (String key : keys) {
            Matcher url = URL_KEY.matcher(key);
            if (url.matches()) {
                String name = key.startsWith("STARLOOM") ? url.group(1).toLowerCase(Locale.ROOT) : url.group(1);
                names.put(Names.key(name), name.replace('.', '_'));
            }
        }
        return List.copyOf(names.values());
    }

    public JdbcSession connect(String name) {
        return connect(name, Map.of());
    }

    /**
     * Opens a session. No failure repeats the URL or the password.
     *
     * @param options driver properties; a driver ignores those of another
     */
    public JdbcSession connect(String name, Map<String, String> options) {
        String prefix = "starloom.databases." + name;
        String url = settings.apply(prefix + ".url")
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.UNKNOWN_DATABASE,
                        ("There is no connection \"%s\". Set %s.url, .username and .password in the service's"
                                        + " configuration, or %s_URL and so on in its environment.")
                                .formatted(
                                        name,
                                        prefix,
                                        prefix.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"))));
        Properties properties = new Properties();
        properties.putAll(options);
        settings.apply(prefix + ".username").ifPresent(username -> properties.setProperty("user", username));
        settings.apply(prefix + ".password").ifPresent(password -> properties.setProperty("password", password));
        return new Connector(name, url.strip(), properties).open();
    }
}

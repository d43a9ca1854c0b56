package io.starloom.secrets;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** The passwords and secrets among a process's settings. Libraries quote what they were given, and these must not leave. */
public final class Secrets {
    private static final Pattern STRONG = Pattern.compile("[!-~]{16,}");
    private static final Pattern IN_URL = Pattern.compile("(?i)(?:password\\d?=|//[^/:@]*:(?=[^/@]*@))([^&;)@]+)");

    // Anything shorter is a part of most sentences.
    private static final int SHORTEST = 4;

    private final List<String> values;

    Secrets(Config config) {
        List<String> found = new ArrayList<>();
        for (String name : config.getPropertyNames()) {
            if (isSecret(name)) {
                found.add(value(config, name));
            } else if (isOurs(name, "url") || isOurs(name, "endpoint")) {
                IN_URL.matcher(value(config, name)).results().forEach(password -> found.add(password.group(1)));
            }
        }
        this.values = found.stream()
                .filter(secret -> secret.length() >= SHORTEST)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
    }

    public static Secrets ofThisProcess() {
        return Configured.SECRETS;
    }

    /** Not for an answer that repeats what its caller sent, who could then tell a right guess by the stars. */
    public String hide(String text) {
        for (String secret : values) {
            text = text.replace(secret, "***");
        }
        return text;
    }

    /** The setting's value without the line end that a file leaves on it, if it is fit to be a secret in a header. */
    public static String requireStrong(String setting, String value) {
        if (!STRONG.matcher(value.strip()).matches()) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST,
                    setting + " must have at least 16 characters, all ASCII and none a space."
                            + " 'openssl rand -hex 32' makes a good one.");
        }
        return value.strip();
    }

    /** Takes the same time wherever the two differ. */
    public static boolean match(String offered, String secret) {
        return MessageDigest.isEqual(offered.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    static boolean isSecret(String name) {
        return isOurs(name, "password") || isOurs(name, "secret");
    }

    private static boolean isOurs(String name, String ending) {
        return name.regionMatches(true, 0, "starloom", 0, "starloom".length())
                && name.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static String value(Config config, String name) {
        return Objects.requireNonNullElse(config.getConfigValue(name).getValue(), "")
                .strip();
    }

    private static final class Configured {
        static final Secrets SECRETS = new Secrets(ConfigProvider.getConfig());
    }
}

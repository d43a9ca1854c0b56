package io.starloom.jdbc;

import static java.util.stream.Collectors.joining;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One attempt to connect. Drivers quote what they were given, so their words are cleaned and their failures dropped. */
final class Connector {
    private static final Pattern URL = Pattern.compile("jdbc:(\\w+)(:.*)");
    private static final Pattern CREDENTIALS = Pattern.compile("//[^?]*@");
    private static final Pattern SECRET = Pattern.compile("(?i)password\\d?=([^&;)]+)");

    private final String name;
    private final String url;
    private final Properties properties;

    Connector(String name, String url, Properties properties) {
        this.name = name;
        this.url = url;
        this.properties = properties;
    }

    JdbcSession open() {
        Matcher parts = URL.matcher(url);
        if (!parts.matches() || CREDENTIALS.matcher(url).find()) {
            throw malformed();
        }
        JdbcDialect dialect = JdbcDialects.ALL.stream()
                .filter(known -> known.name().equals(parts.group(1)))
                .findFirst()
                .orElseThrow(this::malformed);
        try {
            Connection connection = dialect.connect(parts.group(2), properties).orElseThrow(this::malformed);
            return new JdbcSession(name, dialect.detect(connection), connection);
        } catch (IllegalArgumentException undecodable) {
            throw malformed();
        } catch (SQLException e) {
            Optional<String> refusal =
                    dialect.explainRefusal(JdbcSession.words(e), "starloom.databases." + name + ".url");
            if (refusal.isPresent()) {
                throw new StarloomException(
                        ErrorCode.DATABASE_REFUSED, "The database \"" + name + "\" " + refusal.get());
            }
            boolean down = JdbcSession.isOutage(e);
            throw new StarloomException(
                    down ? ErrorCode.DATABASE_UNAVAILABLE : ErrorCode.DATABASE_REFUSED,
                    "The database \"%s\" %s: %s Check the server, and the settings under starloom.databases.%s."
                            .formatted(name, down ? "cannot be reached" : "refused the connection", cleaned(e), name));
        }
    }

    private String cleaned(SQLException failure) {
        List<String> secrets = new ArrayList<>(List.of(url));
        SECRET.matcher(url).results().forEach(secret -> secrets.add(secret.group(1)));
        Optional.ofNullable(properties.getProperty("password")).ifPresent(secrets::add);
        String words = JdbcSession.words(failure);
        for (String secret : secrets) {
            words = secret.isEmpty() ? words : words.replace(secret, "***");
        }
        return words;
    }

    private StarloomException malformed() {
        return new StarloomException(
                ErrorCode.UNKNOWN_DATABASE,
                "starloom.databases.%s.url must look like jdbc:KIND://HOST:PORT/DATABASE, where KIND is one of %s."
                                .formatted(
                                        name,
                                        JdbcDialects.ALL.stream()
                                                .map(JdbcDialect::name)
                                                .collect(joining(", ")))
                        + " The account goes in .username and .password.");
    }
}

package io.starloom.jdbc;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One attempt to connect. Drivers quote what they were given, so their words are cleaned and their failures dropped. */
final class Login {
    private static final Pattern URL = Pattern.compile("jdbc:(mysql|mariadb|postgresql)(:.*)");
    private static final Pattern CREDENTIALS = Pattern.compile("//[^?]*@");
    private static final Pattern SECRET = Pattern.compile("(?i)password\\d?=([^&;)]+)");

    private static final Map<String, String> MYSQL = Map.of(
            "connectTimeout", "10000",
            "characterEncoding", "UTF-8",
            "characterSetResults", "UTF-8",
            "databaseTerm", "SCHEMA",
            // Connector/J would ask for a table of keywords that MariaDB lays out differently.
            "useInformationSchema", "false",
            "tinyInt1isBit", "false",
            "yearIsDateType", "false",
            "allowMultiQueries", "false",
            "autoReconnect", "false");
    private static final Map<String, String> POSTGRESQL =
            Map.of("loginTimeout", "20", "tcpKeepAlive", "true", "ApplicationName", "Starloom");

    private final String name;
    private final String url;
    private final Properties properties;

    Login(String name, String url, Properties properties) {
        this.name = name;
        this.url = url;
        this.properties = properties;
    }

    Session open() {
        Matcher parts = URL.matcher(url);
        if (!parts.matches() || CREDENTIALS.matcher(url).find()) {
            throw malformed();
        }
        boolean postgres = parts.group(1).equals("postgresql");
        (postgres ? POSTGRESQL : MYSQL).forEach(properties::putIfAbsent);
        try {
            Driver driver = postgres ? new org.postgresql.Driver() : new com.mysql.cj.jdbc.Driver();
            String address = postgres ? url : "jdbc:mysql" + parts.group(2);
            if (!driver.acceptsURL(address)) {
                throw malformed();
            }
            Connection connection = driver.connect(address, properties);
            Session session = new Session(name, postgres ? Vendor.POSTGRESQL : mysqlVendor(connection), connection);
            session.execute(postgres ? "SET TIME ZONE 'UTC'" : "SET time_zone = '+00:00'");
            return session;
        } catch (IllegalArgumentException undecodable) {
            throw malformed();
        } catch (SQLException e) {
            if (Session.words(e).contains("Public Key Retrieval")) {
                throw needsTls();
            }
            boolean down = Session.isOutage(e);
            throw new StarloomException(
                    down ? ErrorCode.DATABASE_UNAVAILABLE : ErrorCode.DATABASE_REFUSED,
                    "The database \"%s\" %s: %s Check the server, and the settings under starloom.databases.%s."
                            .formatted(name, down ? "cannot be reached" : "refused the connection", cleaned(e), name));
        }
    }

    private static Vendor mysqlVendor(Connection connection) throws SQLException {
        return connection.getMetaData().getDatabaseProductVersion().contains("MariaDB") ? Vendor.MARIADB : Vendor.MYSQL;
    }

    private String cleaned(SQLException failure) {
        List<String> secrets = new ArrayList<>(List.of(url));
        SECRET.matcher(url).results().forEach(secret -> secrets.add(secret.group(1)));
        Optional.ofNullable(properties.getProperty("password")).ifPresent(secrets::add);
        String words = Session.words(failure);
        for (String secret : secrets) {
            words = secret.isEmpty() ? words : words.replace(secret, "***");
        }
        return words;
    }

    /** Connector/J reports this as an outage, and MySQL asks for it only when it has not seen the account lately. */
    private StarloomException needsTls() {
        return new StarloomException(
                ErrorCode.DATABASE_REFUSED,
                ("The database \"%1$s\" takes this account's password only over TLS. Turn TLS on, or on a network that"
                                + " you trust add allowPublicKeyRetrieval=true to starloom.databases.%1$s.url.")
                        .formatted(name));
    }

    private StarloomException malformed() {
        return new StarloomException(
                ErrorCode.UNKNOWN_DATABASE,
                ("starloom.databases.%s.url must look like jdbc:mysql://HOST:PORT/DATABASE or"
                                + " jdbc:postgresql://HOST:PORT/DATABASE. The account goes in .username and .password.")
                        .formatted(name));
    }
}

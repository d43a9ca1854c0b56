package io.starloom.sqltarget.star;

import io.starloom.model.Fingerprint;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Names that every server keeps as they are given, and that a person can type without quotes. */
public final class SqlNames {
    /** PostgreSQL's limit. MySQL's is 64 characters. */
    private static final int LONGEST_BYTES = 63;

    private static final int HASH_DIGITS = 8;

    /** In a name, MariaDB refuses one of these, and MySQL makes a question mark of it. */
    private static final Pattern FOUR_BYTES = Pattern.compile("[\\x{10000}-\\x{10FFFF}]");

    private SqlNames() {}

    /**
     * In lower case, with a code such as {@code u20bb7} for a character of four bytes. A name that is too long ends in
     * a hash of the whole, and so stays apart from others.
     */
    public static String of(String name) {
        String lower = FOUR_BYTES
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(found -> "u" + Integer.toHexString(found.group().codePointAt(0)));
        if (bytes(lower) <= LONGEST_BYTES) {
            return lower;
        }
        String ending = ending(lower);
        String start = lower;
        while (bytes(start + ending) > LONGEST_BYTES) {
            start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
        }
        return start + ending;
    }

    /** The same, for a name that MySQL compares without its accents. One that may have any ends in a hash. */
    static String apartByAccents(String name) {
        return of(bytes(name) == name.length() ? name : name + ending(name));
    }

    private static String ending(String name) {
        return "_" + Fingerprint.of(name).substring(0, HASH_DIGITS);
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}

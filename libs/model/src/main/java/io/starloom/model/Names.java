package io.starloom.model;

import static java.util.stream.Collectors.joining;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How names are matched: {@code Order Date}, {@code orderDate} and {@code order_date} are one name. */
public final class Names {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})");
    private static final int LISTED = 20;

    private Names() {}

    /** The form in which two names are compared: letters and digits, in lower case. */
    public static String key(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return NOT_ALPHANUMERIC.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static boolean same(String one, String other) {
        return key(one).equals(key(other));
    }

    /** A name in lower case with underscores between its words. It has the same {@link #key}. */
    public static String snakeCase(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        String spaced = WORD_BOUNDARY.matcher(composed).replaceAll(" ");
        return NOT_ALPHANUMERIC
                .matcher(spaced)
                .replaceAll(" ")
                .strip()
                .replace(' ', '_')
                .toLowerCase(Locale.ROOT);
    }

    /** A name as a label shows it: {@code unit_price} is "Unit price". */
    public static String inWords(String name) {
        String words = name.replaceAll("[._]", " ");
        int first = words.offsetByCodePoints(0, 1);
        return words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
    }

    public static <T extends Named> Optional<T> find(Collection<T> candidates, String name) {
        return candidates.stream()
                .filter(candidate -> same(candidate.name(), name))
                .findFirst();
    }

    /** The candidate with this name, or a refusal with the nearest one. {@code kind} says what they are. */
    public static <T extends Named> T require(ErrorCode code, String kind, String name, Collection<T> candidates) {
        return find(candidates, name)
                .orElseThrow(() -> new StarloomException(
                        code, "there is no " + kind + " \"" + name + "\". " + suggest(name, of(candidates))));
    }

    /** Like {@link #require}, among plain names. */
    public static String choose(ErrorCode code, String kind, String name, Collection<String> candidates) {
        return require(
                        code,
                        kind,
                        name,
                        candidates.stream()
                                .distinct()
                                .<Named>map(word -> () -> word)
                                .toList())
                .name();
    }

    public static List<String> of(Collection<? extends Named> things) {
        return things.stream().map(Named::name).toList();
    }

    /** A sentence to follow "there is no such name": the nearest valid name, or else the choices. */
    public static String suggest(String wrong, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "There are none.";
        }
        String nearest = Collections.min(valid, Comparator.comparingInt(name -> distance(wrong, name)));
        boolean close = distance(wrong, nearest) <= Math.max(2, key(wrong).length() / 3);
        if (close || valid.size() == 1) {
            return "Did you mean \"" + nearest + "\"?";
        }
        String choices = Stream.concat(Stream.of(nearest), valid.stream())
                .distinct()
                .limit(LISTED)
                .collect(joining(", "));
        return "Choose from: " + choices + (valid.size() > LISTED ? ", and more." : ".");
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(key(one), key(other));
    }
}

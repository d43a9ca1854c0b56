package io.starloom.extract.profiling.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts names and counts into sentences. */
public final class Phrases {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_TEXT = 200;

    private Phrases() {}

    /** As in "a, b and c". A long list is cut short. */
    public static String list(List<String> items) {
        List<String> shown = new ArrayList<>(items);
        if (items.size() > MOST_LISTED + 1) {
            shown.subList(MOST_LISTED, shown.size()).clear();
            shown.add(items.size() - MOST_LISTED + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    public static String quoted(List<String> values) {
        return list(values.stream().map(value -> '"' + value + '"').toList());
    }

    public static String shorten(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }

    public static String count(long count, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }
}

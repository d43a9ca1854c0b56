package io.starloom.extract.spelling;

import io.starloom.model.Names;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The names of months and weekdays, in full and cut short, in languages where no name means two months. */
final class MonthAndDayNames {
    private static final List<Locale> LANGUAGES = Stream.of(
                    "en", "pt", "es", "fr", "de", "it", "nl", "sv", "da", "nb", "pl", "ro", "tr", "id", "ru")
            .map(Locale::forLanguageTag)
            .toList();
    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9));
    private static final Set<String> WEEKDAYS = new HashSet<>();

    static {
        for (TextStyle style :
                List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            for (Locale language : LANGUAGES) {
                for (Month month : Month.values()) {
                    MONTHS.putIfAbsent(Names.key(month.getDisplayName(style, language)), month.getValue());
                }
                for (DayOfWeek day : DayOfWeek.values()) {
                    WEEKDAYS.add(Names.key(day.getDisplayName(style, language)));
                }
            }
        }
    }

    private MonthAndDayNames() {}

    /** The month's number, or 0 for any other word. */
    static int month(String word) {
        return MONTHS.getOrDefault(word.toLowerCase(Locale.ROOT), 0);
    }

    static boolean isWeekday(String word) {
        return WEEKDAYS.contains(Names.key(word));
    }
}

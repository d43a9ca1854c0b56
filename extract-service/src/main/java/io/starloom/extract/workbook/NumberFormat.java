package io.starloom.extract.workbook;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.COMMENTS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell's number format says that its number stands for, by the grammar of ECMA-376, part 1, 18.8.30 and 31. */
record NumberFormat(String code, List<Section> sections) {

    enum Meaning {
        NUMBER,
        /** Digits that keep their leading zeros. */
        PADDED,
        DATE,
        TIME_OF_DAY,
        DURATION
    }

    /** One of the parts that semicolons separate, with the numbers that it is for. */
    record Section(Predicate<BigDecimal> condition, Meaning meaning, boolean splitsSeconds) {}

    private static final Section GENERAL = new Section(number -> true, Meaning.NUMBER, false);

    /** Quoted and escaped text, padding, fill, and words and signs whose letters are not those of a date. */
    private static final Pattern LITERAL = Pattern.compile("""
            (\\[ [^\\]]* \\]) | "[^"]*" | [\\\\_*]. | AM/PM | A/P | E[-+](?=[0\\#]) | ^B[12]
            """, CASE_INSENSITIVE | COMMENTS);

    /** Brackets hold a condition, a colour, a locale with its calendar and digits, or a unit of elapsed time. */
    private static final Pattern BRACKETS = Pattern.compile("\\[[^]]*]");

    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) *(-?\\d+(?:\\.\\d+)?)]");
    private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+|ช+|น+|ท+)]", CASE_INSENSITIVE);
    private static final Pattern SPLIT_SECONDS = Pattern.compile("(?<=[sท\\]])[.,]0+", CASE_INSENSITIVE);

    /** Places for digits, and the letters of General in its several languages. */
    private static final Pattern OF_NUMBER = Pattern.compile("[0#?ln]", CASE_INSENSITIVE);

    /** These make a time even among digits and words that a library left unquoted. */
    private static final Pattern SURELY_TIME = Pattern.compile("yy|h:m", CASE_INSENSITIVE);

    /** With e for the year of an era, b for the Buddhist year, aaa for the weekday, and the Thai letters. */
    private static final Pattern OF_DATE = Pattern.compile("[dyeวดป]|mmm|bb|aaa|gg|rr", CASE_INSENSITIVE);

    private static final Pattern OF_CLOCK = Pattern.compile("[hsชนท]", CASE_INSENSITIVE);
    private static final Pattern MONTH = Pattern.compile("m", CASE_INSENSITIVE);
    private static final Pattern SHOWS_VALUE = Pattern.compile("[0#?\\p{L}]");

    static NumberFormat parse(String code) {
        String bare = LITERAL.matcher(code).replaceAll("$1");
        List<Section> sections = new ArrayList<>();
        for (String section : bare.split(";", -1)) {
            String letters = BRACKETS.matcher(SPLIT_SECONDS.matcher(section).replaceAll(""))
                    .replaceAll("");
            boolean elapsed = has(ELAPSED, section);
            if (elapsed || has(SHOWS_VALUE, letters)) {
                Meaning meaning =
                        elapsed ? Meaning.DURATION : code.matches("0{2,}") ? Meaning.PADDED : meaning(letters);
                sections.add(new Section(condition(section), meaning, has(SPLIT_SECONDS, section)));
            }
        }
        return new NumberFormat(code, sections);
    }

    /** A format that files name by its id alone. Each code stands for all those that mean the same. */
    static NumberFormat builtIn(int id) {
        return parse(
                switch (id) {
                    case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81 ->
                        "yyyy-mm-dd";
                    case 18, 19, 20, 21, 32, 33, 45, 75, 76, 78 -> "h:mm:ss";
                    // Times in Chinese editions and dates in Japanese and Korean ones, which the number's size tells.
                    case 34, 35, 52, 53, 55, 56 -> "h:mm:ss";
                    case 47, 80 -> "mm:ss.0";
                    case 46, 79 -> "[h]:mm:ss";
                    default -> "General";
                });
    }

    /** The first section that shows this number. One that only puts a word or a dash in its place does not count. */
    Section sectionFor(BigDecimal number) {
        for (Section section : sections) {
            if (section.condition().test(number)) {
                return section;
            }
        }
        return GENERAL;
    }

    private static Meaning meaning(String letters) {
        if (has(OF_NUMBER, letters) && !has(SURELY_TIME, letters)) {
            return Meaning.NUMBER;
        }
        if (has(OF_DATE, letters)) {
            return Meaning.DATE;
        }
        if (has(OF_CLOCK, letters)) {
            return Meaning.TIME_OF_DAY;
        }
        return has(MONTH, letters) ? Meaning.DATE : Meaning.NUMBER;
    }

    private static Predicate<BigDecimal> condition(String section) {
        Matcher condition = CONDITION.matcher(section);
        if (!condition.find()) {
            return number -> true;
        }
        String operator = condition.group(1);
        BigDecimal bound = new BigDecimal(condition.group(2));
        return number -> operator.indexOf("<=>".charAt(number.subtract(bound).signum() + 1)) >= 0;
    }

    private static boolean has(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }
}

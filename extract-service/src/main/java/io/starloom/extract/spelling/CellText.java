package io.starloom.extract.spelling;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** How a cell is tidied, in Java and in SQL: trimmed and in NFC. */
public final class CellText {
    /** Spaces of every width, control characters and stray byte-order marks; Java and RE2 read it alike. */
    private static final String BLANK = "[\\x00-\\x20\\x85\\p{Z}\\x{200B}\\x{FEFF}]";

    private static final Pattern ONE_BLANK = Pattern.compile(BLANK);

    private CellText() {}

    public static String tidy(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(cell.substring(start, end), Normalizer.Form.NFC);
    }

    private static boolean isBlank(char character) {
        return character <= ' '
                || (character > '~'
                        && ONE_BLANK.matcher(String.valueOf(character)).matches());
    }

    /** SQL for a column's tidy cell, which is NULL if empty. ASCII with nothing to trim never meets the regex. */
    public static String tidySql(String column) {
        return """
                CASE WHEN %1$s < '!' OR %1$s[-1] < '!' OR strlen(%1$s) <> length(%1$s)
                    THEN nullif(nfc_normalize(regexp_replace(%1$s, '^%2$s+|%2$s+$', '', 'g')), '')
                    ELSE %1$s END""".formatted(column, BLANK);
    }

    /** Whether a tidy cell is a number or a date in some spelling. */
    public static boolean isValue(String cell) {
        return Numeral.parse(cell).filter(numeral -> !numeral.hasDoubtfulUnit()).isPresent()
                || TimestampParser.isTime(cell);
    }

    /** Replaces the full-width and typographic forms of digits, signs and spaces with ASCII's. */
    static String toAscii(String cell) {
        char[] characters = cell.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char character = characters[i];
            if (character >= '！' && character <= '～') {
                characters[i] = (char) (character - '！' + '!');
            } else if (character == '−' || character == '–') {
                characters[i] = '-';
            } else if (character == '’') {
                characters[i] = '\'';
            } else if (character > '~' && Character.isDigit(character)) {
                characters[i] = Character.forDigit(Character.digit(character, 10), 10);
            } else if (isBlank(character)) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }
}

package io.starloom.load.input;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file input's pattern. {@code *} and {@code ?} stay within one folder's name or the file's, and do not stand for
 * the first character of hidden files, nor of the {@code ~$} files that Excel keeps beside an open workbook.
 */
public record FilePattern(List<Pattern> steps) {
    private static final Pattern WORD = Pattern.compile("(?s)[\\p{L}\\p{M}]+|.");
    private static final Pattern MODEL_FILE = Pattern.compile("(?s).*\\.ya?ml", Pattern.CASE_INSENSITIVE);

    public static FilePattern of(String pattern) {
        return new FilePattern(Stream.of(composed(pattern).split("/"))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .map(FilePattern::compile)
                .toList());
    }

    /**
     * A pattern for a series of files: the words that a pattern and a name both start and end with, and a {@code *}
     * for the rest. Numbers are no such words, as next year's differ.
     */
    public static String covering(String pattern, String name) {
        List<String> one =
                WORD.matcher(pattern).results().map(MatchResult::group).toList();
        List<String> other =
                WORD.matcher(name).results().map(MatchResult::group).toList();
        int most = Math.min(one.size(), other.size());
        int start = 0;
        while (start < most && isShared(one.get(start), other.get(start))) {
            start++;
        }
        int end = 0;
        while (start + end < most && isShared(one.get(one.size() - 1 - end), other.get(other.size() - 1 - end))) {
            end++;
        }
        return String.join("", one.subList(0, start)) + "*"
                + String.join("", one.subList(one.size() - end, one.size()));
    }

    private static boolean isShared(String word, String other) {
        return word.equals(other) && !Character.isDigit(word.codePointAt(0));
    }

    /** A name with {@code /} between its folders. A model file never matches. */
    public boolean matches(String name) {
        String[] parts = name.split("/", -1);
        return parts.length == steps.size()
                && !MODEL_FILE.matcher(name).matches()
                && IntStream.range(0, parts.length).allMatch(depth -> matches(depth, parts[depth]));
    }

    boolean matches(int depth, String part) {
        return steps.get(depth).matcher(composed(part)).matches();
    }

    private static Pattern compile(String step) {
        String[] pieces = step.split("\\*", -1);
        StringBuilder regex = new StringBuilder(step.startsWith("*") || step.startsWith("?") ? "(?!\\.|~\\$)" : "");
        regex.append(fixed(pieces[0]));
        // Each inner piece takes its first fit for good, so that many stars cannot make matching slow.
        for (int piece = 1; piece < pieces.length - 1; piece++) {
            regex.append("(?>.*?").append(fixed(pieces[piece])).append(')');
        }
        if (pieces.length > 1) {
            regex.append(".*").append(fixed(pieces[pieces.length - 1]));
        }
        return Pattern.compile(regex.toString(), Pattern.DOTALL);
    }

    private static String fixed(String piece) {
        return Stream.of(piece.split("\\?", -1)).map(Pattern::quote).collect(joining("."));
    }

    // macOS spells an accented name in two characters.
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}

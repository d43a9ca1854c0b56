package io.starloom.extract.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which legacy code page a file is in, or says that its bytes leave that open. */
final class CodePageDetector {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 1 << 15;

    /** Out of 100. Below this, the detector is often wrong about short texts. */
    private static final int SURE = 50;

    private static final int LEAD = 10;
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]");

    /** What no Western language writes, and what other code pages look like when they are read as Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile("""
            \\uFFFD
            | [^\\x00-\\x7F\\xA0–—…‘’“”•·]{4}
            | [^\\x00-\\x7F\\xA0ÄäÖöÐðÞþ–—…‘’“”«»ºª°²³€]{3}
            | \\p{L}[¡-¦¨©«¬¯±³¶¸¹»-¿÷‚„†‡ˆ‰‹›˜]\\p{L}
            | (?<![\\p{L}\\p{N}])[£¥³¹¼¾]\\p{Ll}{2}
            | \\p{Ll}[À-ÖØ-ÞŠŒŽŸ](?!\\p{Ll})
            | \\p{Ll}[ŠŒŽŸ] | ƒ
            """, Pattern.COMMENTS);

    private CodePageDetector() {}

    static Charset detect(Path file, ReadJob job) throws IOException {
        byte[] sample = sample(file, job);
        CharsetMatch[] matches = new CharsetDetector().setText(sample).detectAll();
        int western = Stream.of(matches)
                .filter(CodePageDetector::isWestern)
                .mapToInt(CharsetMatch::getConfidence)
                .max()
                .orElse(0);
        Optional<CharsetMatch> other = Stream.of(matches)
                .filter(match -> !isWestern(match) && !match.getName().startsWith("UTF"))
                .filter(match -> Charset.isSupported(match.getName()))
                .findFirst();
        String text = new String(sample, WESTERN);
        List<String> garbled = text.lines().filter(GARBLED.asPredicate()).toList();
        boolean looksWestern = garbled.size() * 20L < text.lines().count();
        int confidence = other.map(CharsetMatch::getConfidence).orElse(0);
        if (looksWestern && !text.contains("\uFFFD") && confidence < Math.max(western + LEAD, SURE / 2)) {
            return WESTERN;
        }
        if (!looksWestern && confidence >= Math.max(SURE, western + LEAD)) {
            return windows(other.orElseThrow());
        }
        String example = garbled.isEmpty() ? text.lines().findFirst().orElseThrow() : garbled.get(0);
        throw job.error(
                ErrorCode.AMBIGUOUS_INPUT,
                "is not UTF-8, and its bytes leave open which code page it is in. As windows-1252 it would have "
                        + ReadJob.quote(around(example)) + ". Set the input's encoding, as in encoding: "
                        + other.map(CodePageDetector::windows).orElse(WESTERN).name() + ".");
    }

    /** The first distinct cells that are not ASCII, one a line. Latin-1 carries bytes through text unchanged. */
    private static byte[] sample(Path file, ReadJob job) throws IOException {
        Set<String> cells = new LinkedHashSet<>();
        int size = 0;
        try (LineReader lines = new LineReader(file, StandardCharsets.ISO_8859_1, job)) {
            while (size < SAMPLE && lines.next()) {
                for (String cell : lines.text().split("[,;\t]", -1)) {
                    size += NOT_ASCII.matcher(cell).find() && cells.add(cell) ? cell.length() : 0;
                }
            }
        }
        return String.join("\n", cells).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String around(String line) {
        Matcher first = NOT_ASCII.matcher(line);
        return first.find() ? line.substring(Math.max(0, first.start() - 20)) : line;
    }

    private static boolean isWestern(CharsetMatch match) {
        return match.getName().equals("ISO-8859-1") || match.getName().equals(WESTERN.name());
    }

    /** The detector names the standard where files are nearly always in Windows's version of it. */
    private static Charset windows(CharsetMatch match) {
        return Charset.forName(
                switch (match.getName()) {
                    case "ISO-8859-2" -> "windows-1250";
                    case "ISO-8859-7" -> "windows-1253";
                    case "ISO-8859-9" -> "windows-1254";
                    case "Shift_JIS" -> "windows-31j";
                    case "EUC-KR" -> "x-windows-949";
                    default -> match.getName();
                });
    }
}

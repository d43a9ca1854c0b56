package io.starloom.extract.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.starloom.extract.workspace.ReadJob;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Some whole lines of a UTF-8 file, by the places of their bytes.
 *
 * @param end after the last line's text, and before its line end
 * @param lineEnd the one that each line should have
 */
record LineRange(Path file, long start, long end, String lineEnd) {
    /** No regular line is longer, nor is all that stands above the first row. */
    static final int BUFFER = 1 << 20;

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);

    /** The lines from one that is not empty to the last that is not. Empty if they cannot be regular. */
    static Optional<LineRange> from(Path file, long line) throws IOException {
        long size = Files.size(file);
        String head = peek(file, 0, size);
        int start = head.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
        Matcher ends = LINE_END.matcher(head);
        for (long passed = 1; passed < line; passed++) {
            if (!ends.find()) {
                return Optional.empty();
            }
            start = ends.end();
        }
        String lineEnd = line > 1 || ends.find() ? ends.group() : "\n";
        String tail = peek(file, Math.max(0, size - BUFFER), size);
        int length = tail.length();
        while (tail.startsWith(lineEnd, length - lineEnd.length())) {
            length -= lineEnd.length();
        }
        return Optional.of(new LineRange(file, start, size - tail.length() + length, lineEnd))
                .filter(any -> !lineEnd.equals("\r"));
    }

    /** The first bytes of a range, one character each. */
    private static String peek(Path file, long from, long to) throws IOException {
        try (RandomAccessFile input = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(BUFFER, to - from)];
            input.seek(from);
            input.readFully(bytes);
            return new String(bytes, ISO_8859_1);
        }
    }

    /** The lines before those of a later range. */
    LineRange before(LineRange later) {
        return new LineRange(file, start, later.start - lineEnd.length(), lineEnd);
    }

    /** About so many ranges that together are this one. */
    List<LineRange> split(int parts) throws IOException {
        List<LineRange> split = new ArrayList<>();
        LineRange rest = this;
        for (int left = parts; left > 1; left--) {
            long middle = rest.start + (end - rest.start) / left;
            int found = peek(file, middle, end).indexOf(lineEnd);
            if (found >= 0) {
                LineRange later = new LineRange(file, middle + found + lineEnd.length(), end, lineEnd);
                split.add(rest.before(later));
                rest = later;
            }
        }
        split.add(rest);
        return split;
    }

    String lastLine() throws IOException {
        String tail = peek(file, Math.max(start, end - BUFFER), end);
        return new String(tail.substring(tail.lastIndexOf('\n') + 1).getBytes(ISO_8859_1), UTF_8);
    }

    /** Shows the lines to a prescan, and gives whether they are all regular. */
    boolean showTo(CsvPrescan prescan, ReadJob job) {
        byte[] closing = lineEnd.getBytes(UTF_8);
        byte[] buffer = new byte[BUFFER + closing.length];
        int longestLine = job.workspace().limits().cellLength();
        try (RandomAccessFile input = new RandomAccessFile(file.toFile(), "r")) {
            for (long at = start; at <= end; ) {
                job.workspace().checkCancelled();
                int length = (int) Math.min(BUFFER, end - at);
                input.seek(at);
                input.readFully(buffer, 0, length);
                if (at + length == end) {
                    System.arraycopy(closing, 0, buffer, length, closing.length);
                    length += closing.length;
                }
                while (length > 0 && buffer[length - 1] != '\n') {
                    length--;
                }
                if (length == 0 || !prescan.add(buffer, length, longestLine)) {
                    return false;
                }
                at += length;
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path copyTo(Path target) throws IOException {
        try (FileChannel input = FileChannel.open(file);
                FileChannel output = FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            for (long at = start; at < end; ) {
                at += input.transferTo(at, end - at, output);
            }
        }
        return target;
    }
}

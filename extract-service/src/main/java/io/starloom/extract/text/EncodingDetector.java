package io.starloom.extract.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds a text file's encoding: by its byte-order mark, the input's option, or all of its bytes. */
final class EncodingDetector {
    private static final int HEAD = 4096;
    private static final int BUFFER = 1 << 16;

    private EncodingDetector() {}

    /** Whether nothing at the file's start speaks against UTF-8. */
    static boolean beginsAsUtf8(Path file, ReadJob job) throws IOException {
        return evident(file, job).orElse(UTF_8).equals(UTF_8)
                && !UTF_8.newDecoder()
                        .decode(
                                ByteBuffer.wrap(head(file, LineRange.BUFFER)),
                                CharBuffer.allocate(LineRange.BUFFER),
                                false)
                        .isError();
    }

    /** The file itself if all of it is UTF-8, and else a copy that is. */
    static Path toUtf8(Path file, ReadJob job) throws IOException {
        Optional<Charset> evident = evident(file, job);
        Charset charset =
                evident.orElse(UTF_8).equals(UTF_8) ? checkUtf8(file, evident.isPresent(), job) : evident.get();
        if (charset.equals(UTF_8)) {
            return file;
        }
        job.note("encoding " + charset.name());
        Path copy = job.workspace().newFile();
        try (Reader input = Files.newBufferedReader(file, charset);
                Writer output = Files.newBufferedWriter(copy)) {
            input.transferTo(output);
        } catch (CharacterCodingException e) {
            throw job.error(
                    ErrorCode.UNREADABLE_INPUT,
                    "is not valid " + charset.name() + " text. Set the input's encoding to the one that it was"
                            + " saved in, or save it again as UTF-8.");
        }
        return copy;
    }

    static byte[] head(Path file, int length) throws IOException {
        try (InputStream input = Files.newInputStream(file)) {
            return input.readNBytes(length);
        }
    }

    private static Optional<Charset> evident(Path file, ReadJob job) throws IOException {
        byte[] head = head(file, HEAD);
        Optional<Charset> evident = marked(head)
                .or(() -> job.options().encoding().map(Charset::forName))
                .or(() -> wide(head));
        if (evident.isEmpty()) {
            refuseBinary(head, job);
        }
        return evident;
    }

    private static Optional<Charset> marked(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return start.startsWith("efbbbf") ? Optional.of(UTF_8) : Optional.empty();
    }

    /** UTF-16 with no mark: separators and digits then have a zero byte, always on the same side. */
    private static Optional<Charset> wide(byte[] head) {
        int[] zeros = new int[2];
        for (int index = 0; index < head.length; index++) {
            zeros[index % 2] += head[index] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        return most * 8 > head.length && Math.min(zeros[0], zeros[1]) * 10 < most
                ? Optional.of(zeros[0] == most ? UTF_16BE : UTF_16LE)
                : Optional.empty();
    }

    private static void refuseBinary(byte[] head, ReadJob job) {
        long controls = IntStream.range(0, head.length)
                .filter(index ->
                        head[index] > 0 && head[index] < ' ' && "\t\n\r\f\u001a\u001b".indexOf(head[index]) < 0)
                .map(index -> head[index])
                .distinct()
                .count();
        if (controls > 3 || (head.length > 0 && head[0] == 0)) {
            throw job.error(
                    ErrorCode.UNREADABLE_INPUT,
                    "is not text, nor a workbook, Parquet, gzip or zip. If it is text, set the input's encoding.");
        }
    }

    /** UTF-8 if the whole file is that; else the code page, unless the file is UTF-8 in part. */
    private static Charset checkUtf8(Path file, boolean stated, ReadJob job) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.allocate(BUFFER);
        CharBuffer output = CharBuffer.allocate(BUFFER);
        long line = 1;
        long firstBadLine = 0;
        long good = 0;
        long bad = 0;
        try (FileChannel channel = FileChannel.open(file)) {
            for (boolean ended = false; !ended; input.compact()) {
                ended = channel.read(input) < 0;
                input.flip();
                CoderResult result;
                do {
                    result = decoder.decode(input, output.clear(), ended);
                    char[] characters = output.array();
                    for (int index = 0, end = output.position(); index < end; index++) {
                        line += characters[index] == '\n' ? 1 : 0;
                        good += characters[index] > Byte.MAX_VALUE ? 1 : 0;
                    }
                    if (result.isError()) {
                        firstBadLine = bad++ == 0 ? line : firstBadLine;
                        input.position(input.position() + result.length());
                    }
                } while (!result.isUnderflow());
            }
        }
        if (bad > 0 && (stated || good >= bad)) {
            throw job.error(
                    ErrorCode.UNREADABLE_INPUT,
                    "line " + firstBadLine + " has bytes that are not UTF-8, though the file otherwise is, or is said"
                            + " to be. Mend that line, or set the input's encoding if all of it is in another.");
        }
        return bad == 0 ? UTF_8 : CodePageDetector.detect(file, job);
    }
}

package io.starloom.extract.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The texts that an xlsx file's cells refer to by number. They are kept on disk, as they may outgrow the heap. */
final class SharedStrings {
    static final SharedStrings NONE = new SharedStrings(ByteBuffer.allocate(0), new int[] {0});

    private final ByteBuffer bytes;
    private final int[] starts;

    private SharedStrings(ByteBuffer bytes, int[] starts) {
        this.bytes = bytes;
        this.starts = starts;
    }

    static SharedStrings read(XmlCursor xml, ReadJob job) throws IOException {
        Path file = job.workspace().newFile();
        IntStream.Builder starts = IntStream.builder().add(0);
        long size = 0;
        try (OutputStream output = new BufferedOutputStream(Files.newOutputStream(file))) {
            while (xml.nextIn("sst")) {
                job.workspace().checkCancelled();
                if (xml.is("si")) {
                    byte[] text = xml.richText(0).getBytes(UTF_8);
                    size += text.length;
                    if (size > Integer.MAX_VALUE) {
                        throw job.error(ErrorCode.LIMIT_EXCEEDED, "has more than 2 GB of text. Save it as CSV.");
                    }
                    output.write(text);
                    starts.add((int) size);
                }
            }
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return new SharedStrings(
                    channel.map(FileChannel.MapMode.READ_ONLY, 0, size),
                    starts.build().toArray());
        }
    }

    String get(int index) {
        byte[] text = new byte[starts[index + 1] - starts[index]];
        bytes.get(starts[index], text);
        return new String(text, UTF_8);
    }
}

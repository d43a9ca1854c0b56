package io.starloom.extract.text;

import io.starloom.extract.workspace.ReadJob;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The lines of a text file with any line ends and no byte-order mark. No line is longer than memory allows. */
final class LineReader implements Closeable {
    private static final int LONGEST_IN_CELLS = 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final Reader reader;
    private final ReadJob job;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private boolean afterReturn;
    private String text = "";
    private long number;

    LineReader(Path file, Charset charset, ReadJob job) throws IOException {
        this.reader = new InputStreamReader(Files.newInputStream(file), charset);
        this.job = job;
    }

    String text() {
        return text;
    }

    /** The current line's, from 1. */
    long number() {
        return number;
    }

    /** Moves to the next line, if there is one. */
    boolean next() throws IOException {
        if (afterReturn && fill() && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (!fill()) {
            return false;
        }
        number++;
        StringBuilder line = new StringBuilder(text.length());
        while (fill()) {
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            job.checkCellLength(line.length() / LONGEST_IN_CELLS, number);
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                break;
            }
        }
        text = line.substring(!line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? 1 : 0);
        return true;
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return limit > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}

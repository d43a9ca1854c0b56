package io.starloom.extract.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;

/** The schema at the end of a Parquet file, which says more about a column than DuckDB's type for it does. */
final class ParquetFooter {
    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

    /** The footer's length and the magic follow it. */
    private static final int TAIL = Integer.BYTES + MAGIC.length;

    private ParquetFooter() {}

    /** For each of the file's columns, its own element and then all that are nested in it. */
    static List<List<SchemaElement>> columns(Path file) throws IOException {
        Iterator<SchemaElement> elements = read(file).getSchema().iterator();
        List<List<SchemaElement>> columns = new ArrayList<>();
        for (int count = elements.next().getNum_children(); count > 0; count--) {
            List<SchemaElement> column = new ArrayList<>();
            for (int pending = 1; pending > 0; pending--) {
                SchemaElement element = elements.next();
                column.add(element);
                pending += element.getNum_children();
            }
            columns.add(column);
        }
        return columns;
    }

    /** Copies a file's data as it is, under a schema in which each element went through the change. */
    static void copy(Path file, Path target, Consumer<SchemaElement> change) throws IOException {
        FileMetaData metadata = read(file);
        metadata.getSchema().forEach(change);
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(metadata, footer);
        footer.write(tail().putInt(footer.size()).put(MAGIC).array());
        // A reader starts from the end, so the old footer is merely bytes that nothing points at.
        try (var output = Files.newOutputStream(target)) {
            Files.copy(file, output);
            footer.writeTo(output);
        }
    }

    private static FileMetaData read(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer tail = tail();
            channel.read(tail, channel.size() - TAIL);
            channel.position(channel.size() - TAIL - tail.getInt(0));
            return Util.readFileMetaData(new BufferedInputStream(Channels.newInputStream(channel)));
        }
    }

    private static ByteBuffer tail() {
        return ByteBuffer.allocate(TAIL).order(ByteOrder.LITTLE_ENDIAN);
    }
}

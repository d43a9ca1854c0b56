package io.starloom.extract.workbook;

import io.starloom.extract.workspace.ReadJob;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The parts of an xlsx file, whose names are the same in any letter case and with or without percent-encoding. */
final class XlsxPackage implements Closeable {
    private final ZipFile zip;
    private final ReadJob job;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    /**
     * A link from one part to another.
     *
     * @param type the last word of its address, such as {@code styles}
     */
    record Relationship(String id, String type, String part) {}

    XlsxPackage(Path file, ReadJob job) throws IOException {
        this.zip = ZipFile.builder().setPath(file).get();
        this.job = job;
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(normalize(entry.getName()), entry));
    }

    /** The links from a part, or for empty text those from the package itself. */
    List<Relationship> relationships(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> found = new ArrayList<>();
        if (has(list)) {
            try (XmlCursor xml = open(list)) {
                while (xml.nextIn("Relationships")) {
                    String target = xml.attribute("Target").replace('\\', '/');
                    found.add(new Relationship(
                            xml.attribute("Id"),
                            xml.attribute("Type").replaceFirst(".*/", ""),
                            target.startsWith("/") ? target : folder + target));
                }
            }
        }
        return found;
    }

    boolean has(String part) {
        return entries.containsKey(normalize(part));
    }

    XmlCursor open(String part) throws IOException {
        return new XmlCursor(stream(part), job);
    }

    InputStream stream(String part) throws IOException {
        ZipArchiveEntry entry = entries.get(normalize(part));
        if (entry == null) {
            throw new NoSuchFileException(part);
        }
        return zip.getInputStream(entry);
    }

    private static String normalize(String name) {
        String escaped = name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
        Deque<String> path = new ArrayDeque<>();
        for (String step : URLDecoder.decode(escaped, StandardCharsets.UTF_8).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step.toLowerCase(Locale.ROOT));
            }
        }
        return String.join("/", path);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}

package io.starloom.extract.workbook;

import io.starloom.extract.workspace.ReadJob;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks one part of an xlsx file. It goes by local names, as the strict and the usual format differ in namespaces. */
final class XmlCursor implements Closeable {
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream input;
    private final XMLStreamReader reader;
    private final ReadJob job;

    XmlCursor(InputStream input, ReadJob job) throws IOException {
        this.input = input;
        this.job = job;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD the only entities are the likes of &amp;, of which a long sheet has more than Java allows.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try {
            this.reader = factory.createXMLStreamReader(input);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Moves to the next element at any depth, unless the element of this name ends first, or the part. */
    boolean nextIn(String parent) throws IOException {
        for (int event = next(); event != XMLStreamConstants.END_DOCUMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                break;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty text if it is absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** The text in the current element, which has no others in it. */
    String text(long line) throws IOException {
        StringBuilder text = new StringBuilder();
        while (next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isCharacters()) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                job.checkCellLength(text.length(), line);
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPED.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** The runs of a formatted text joined, without the guide to pronouncing them that Japanese editions add. */
    String richText(long line) throws IOException {
        String element = reader.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextIn(element)) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic) {
                job.checkCellLength(text.append(text(line)).length(), line);
            }
        }
        return text.toString();
    }

    private int next() throws IOException {
        try {
            return reader.next();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}

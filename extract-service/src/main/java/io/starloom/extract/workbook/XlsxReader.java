package io.starloom.extract.workbook;

import io.starloom.extract.workbook.XlsxFormulaResults.Calculation;
import io.starloom.extract.workbook.XlsxPackage.Relationship;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;

/** An xlsx file: its sheets, and what they share. */
final class XlsxReader implements Closeable {
    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");
    private static final int CHUNK = 1 << 16;
    private static final Set<String> TRUE = Set.of("1", "true");
    private static final Set<String> FALSE = Set.of("0", "false");

    private final XlsxPackage parts;
    private final ReadJob job;

    XlsxReader(Path file, ReadJob job) throws IOException {
        this.parts = new XlsxPackage(file, job);
        this.job = job;
    }

    List<Sheet> sheets() throws IOException {
        String workbook = ofType("officeDocument", parts.relationships(""), "xl/workbook.xml")
                .filter(part -> !part.toLowerCase(Locale.ROOT).endsWith(".bin"))
                .orElseThrow(this::notAWorkbook);
        List<Relationship> links = parts.relationships(workbook);
        SharedStrings strings = strings(ofType("sharedStrings", links, "xl/sharedStrings.xml"));
        NumericCells numbers = numbers(ofType("styles", links, "xl/styles.xml"));
        // Only a program that calculates keeps the order in which it did.
        Calculation calculation =
                ofType("calcChain", links, "xl/calcChain.xml").isPresent() ? Calculation.DONE : calculation(workbook);
        List<Sheet> sheets = new ArrayList<>();
        try (XmlCursor xml = parts.open(workbook)) {
            while (xml.nextIn("sheets")) {
                if (xml.is("workbookPr") && TRUE.contains(xml.attribute("date1904"))) {
                    numbers.countFrom1904();
                } else if (xml.is("sheet")) {
                    String part = withId(xml.attribute("id"), links);
                    Sheet.Part<XmlCursor> cells = () -> parts.open(part);
                    XlsxRows rows = new XlsxRows(
                            cells, strings, numbers, new XlsxFormulaResults(cells, calculation, job.workspace()));
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    sheets.add(new Sheet(xml.attribute("name"), hidden, rows, () -> merged(part)));
                }
            }
        }
        if (sheets.isEmpty()) {
            throw notAWorkbook();
        }
        return sheets;
    }

    private StarloomException notAWorkbook() {
        return job.error(
                ErrorCode.UNREADABLE_INPUT, "is an office document, but not an xlsx workbook. Save it as xlsx or CSV.");
    }

    /** The part that a link of this type leads to, else the one in the usual place. */
    private Optional<String> ofType(String type, List<Relationship> links, String usual) {
        Stream<String> linked = links.stream()
                .filter(link -> link.type().equalsIgnoreCase(type))
                .map(Relationship::part);
        return Stream.concat(linked, Stream.of(usual)).filter(parts::has).findFirst();
    }

    private static String withId(String id, List<Relationship> links) {
        return links.stream()
                .filter(link -> link.id().equalsIgnoreCase(id))
                .min(Comparator.comparing(link -> !link.id().equals(id)))
                .map(Relationship::part)
                .orElse("");
    }

    private Calculation calculation(String workbook) throws IOException {
        try (XmlCursor xml = parts.open(workbook)) {
            while (xml.nextIn("workbook")) {
                if (xml.is("calcPr")) {
                    boolean pending = TRUE.contains(xml.attribute("fullCalcOnLoad"))
                            || FALSE.contains(xml.attribute("calcOnSave"));
                    return pending ? Calculation.PENDING : Calculation.DONE;
                }
            }
        }
        return Calculation.UNSTATED;
    }

    private SharedStrings strings(Optional<String> part) throws IOException {
        if (part.isEmpty()) {
            return SharedStrings.NONE;
        }
        try (XmlCursor xml = parts.open(part.get())) {
            return SharedStrings.read(xml, job);
        }
    }

    private NumericCells numbers(Optional<String> styles) throws IOException {
        NumericCells numbers = new NumericCells();
        if (styles.isEmpty()) {
            return numbers;
        }
        try (XmlCursor xml = parts.open(styles.get())) {
            boolean ofCells = false;
            // Conditional formats come later, and reuse the numbers of those that count.
            while (xml.nextIn("cellXfs")) {
                ofCells |= xml.is("cellXfs");
                String id = xml.attribute("numFmtId");
                if (xml.is("numFmt")) {
                    numbers.addFormat(Integer.parseInt(id), xml.attribute("formatCode"));
                } else if (ofCells && xml.is("xf")) {
                    numbers.addStyle(id.isEmpty() ? 0 : Integer.parseInt(id));
                }
            }
        }
        return numbers;
    }

    /** They are listed after all the cells, which a search passes much sooner than a parser. */
    private List<CellRangeAddress> merged(String part) throws IOException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        try (InputStream input = parts.stream(part)) {
            String unfinished = "";
            for (byte[] chunk = input.readNBytes(CHUNK); chunk.length > 0; chunk = input.readNBytes(CHUNK)) {
                job.workspace().checkCancelled();
                String text = unfinished + new String(chunk, StandardCharsets.ISO_8859_1);
                int end = Math.max(text.lastIndexOf('<'), text.length() - CHUNK);
                MERGE.matcher(text)
                        .region(0, Math.max(0, end))
                        .results()
                        .forEach(range -> ranges.add(CellRangeAddress.valueOf(range.group(1))));
                unfinished = text.substring(Math.max(0, end));
            }
        }
        return ranges;
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}

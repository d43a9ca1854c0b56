package io.starloom.extract.text;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.Numeral;
import io.starloom.extract.table.HeaderFinder;
import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RowSource;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds what separates and what encloses a text file's cells. */
final class CsvDialectDetector {
    /** Of two that fit equally well the first counts, as it is the rarer inside cells. */
    private static final List<String> USUAL = List.of("\t", ";", "|", ",");

    private static final List<String> RARE = List.of("\u0001", "\u001f", "^", "~", ":", " ");
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([^\"])\"?[,;\t ]*", Pattern.CASE_INSENSITIVE);
    private static final Pattern PADDING = Pattern.compile("\\S {2,}\\S");
    private static final Comparator<Fit> BETTER =
            Comparator.comparingLong(Fit::matches).thenComparingLong(Fit::regular);

    private final Path file;
    private final long start;
    private final ReadJob job;

    /**
     * @param table the first rows, from the header on
     * @param matches how many of the wanted columns the header has
     * @param regular how many rows have the header's width, if that is more than one cell
     */
    private record Fit(CsvRows rows, List<RawRow> table, long matches, long regular) {}

    private CsvDialectDetector(Path file, long start, ReadJob job) {
        this.file = file;
        this.start = start;
        this.job = job;
    }

    /** The file's rows, cut at the separator that the input names, the file names, or the first rows suggest. */
    static CsvRows rows(Path file, String firstLine, ReadJob job) throws IOException {
        Matcher hint = EXCEL_HINT.matcher(firstLine);
        Optional<String> hinted = hint.matches() ? Optional.of(hint.group(1)) : Optional.empty();
        long start =
                Math.max(hinted.isPresent() ? 2 : 1, job.options().headerRow().orElse(1));
        CsvDialectDetector separators = new CsvDialectDetector(file, start, job);
        Optional<String> stated = job.options().delimiter().or(() -> hinted);
        CsvRows rows = separators
                .fit(stated.isPresent() ? stated.get() : separators.detect())
                .rows();
        if (!rows.separator().equals(",")) {
            job.note("separator " + describe(rows.separator()));
        }
        if (rows.quoting() != Quoting.STANDARD) {
            job.note(rows.quoting().note);
        }
        return rows;
    }

    private static String describe(String separator) {
        return switch (separator) {
            case "\t" -> "tab";
            case " " -> "space";
            case "\u0001", "\u001f" -> "U+%04X".formatted(separator.codePointAt(0));
            default -> separator;
        };
    }

    private String detect() throws IOException {
        if (isColumnOfDecimalCommas()) {
            return ";";
        }
        List<Fit> fits = new ArrayList<>();
        for (String separator : USUAL) {
            fits.add(fit(separator));
        }
        Fit best = Collections.max(fits, BETTER);
        if (best.regular() > 0) {
            return best.rows().separator();
        }
        for (String separator : RARE) {
            Fit fit = fit(separator);
            if (fit.regular() > 1 && (fit.matches() > best.matches() || (best.matches() == 0 && isTable(fit)))) {
                return separator;
            }
        }
        if (best.matches() == 0 && isAligned()) {
            throw job.error(
                    ErrorCode.UNREADABLE_INPUT,
                    "has columns that are lined up with spaces, which Starloom does not read. Save it as CSV,"
                            + " or set delimiter: tab on the input to read each line as one cell.");
        }
        return ",";
    }

    /** Whether most lines are padded with spaces, and have a gap between their words at the same place. */
    private boolean isAligned() throws IOException {
        List<String> lines = lines().stream().map(row -> row.cells().get(0)).toList();
        List<String> padded = lines.stream().filter(PADDING.asPredicate()).toList();
        return padded.size() > 1
                && padded.size() * 2 > lines.size()
                && IntStream.range(0, padded.get(padded.size() / 2).length())
                        .anyMatch(place -> 10
                                        * padded.stream()
                                                .filter(line -> isGap(line, place))
                                                .count()
                                >= 9L * padded.size());
    }

    private static boolean isGap(String line, int place) {
        return line.startsWith(" ", place)
                && !line.substring(0, place).isBlank()
                && !line.substring(place).isBlank();
    }

    private List<RawRow> lines() throws IOException {
        return head(new CsvRows(file, "\n", Quoting.STANDARD, start, job));
    }

    private boolean isColumnOfDecimalCommas() throws IOException {
        List<RawRow> lines = lines();
        return lines.size() > 1
                && USUAL.stream().noneMatch(lines.get(0).cell(0)::contains)
                && !CellText.isValue(lines.get(0).cell(0))
                && lines.stream()
                        .skip(1)
                        .allMatch(line -> Numeral.parse(line.cell(0)).isPresent())
                && !head(new CsvRows(file, ",", Quoting.STANDARD, start, job)).stream()
                        .allMatch(row -> row.cells().size() == 1);
    }

    /** Names and clock times have spaces and colons too, so those must also cut out numbers under three names. */
    private static boolean isTable(Fit fit) {
        return fit.regular() == fit.table().size()
                && (!" :".contains(fit.rows().separator())
                        || (fit.table().get(0).filled().size() > 2
                                && fit.table().get(0).filled().stream().noneMatch(CellText::isValue)
                                && fit.table().stream()
                                        .skip(1)
                                        .allMatch(row -> row.filled().stream().anyMatch(CellText::isValue))));
    }

    private Fit fit(String separator) throws IOException {
        Fit standard = fit(separator, Quoting.STANDARD);
        Fit escaped = fit(separator, Quoting.BACKSLASH);
        boolean inApostrophes = standard.table().stream()
                .limit(1)
                .anyMatch(header ->
                        header.filled().stream().allMatch(cell -> cell.startsWith("'") && cell.endsWith("'")));
        if (inApostrophes) {
            return fit(separator, Quoting.APOSTROPHE);
        }
        return escaped.regular() > standard.regular() ? escaped : standard;
    }

    private Fit fit(String separator, Quoting quoting) throws IOException {
        CsvRows rows = new CsvRows(file, separator, quoting, start, job);
        List<RawRow> head = head(rows);
        if (head.isEmpty()) {
            return new Fit(rows, head, 0, 0);
        }
        HeaderFinder finder = new HeaderFinder(head, job.wanted());
        int header = finder.find();
        List<RawRow> table = head.subList(header, head.size());
        int width = table.get(0).cells().size();
        long regular = table.stream()
                .filter(row -> row.cells().size() == width && !hasOtherSeparator(row, separator))
                .count();
        // In a file of one column, a cell with a stray separator would otherwise pass for the header.
        boolean stray = header > 0 && regular * 2 < table.size() + (regular == 1 ? 2 : 0);
        return new Fit(rows, table, finder.matches(header), width > 1 && !stray ? regular : 0);
    }

    /** A first cell such as {@code "a";"b} was cut at the wrong character. */
    private static boolean hasOtherSeparator(RawRow row, String separator) {
        return USUAL.stream()
                .anyMatch(other -> !other.equals(separator) && row.cell(0).contains('"' + other + '"'));
    }

    private static List<RawRow> head(CsvRows rows) throws IOException {
        List<RawRow> head = new ArrayList<>();
        try {
            rows.scan(row -> (row.reach() == 0 || head.add(row)) && head.size() < RowSource.HEAD);
        } catch (StarloomException wrongSeparatorOrFile) {
            // The rows so far decide. If the file is at fault, reading it says so again.
        }
        return head;
    }
}

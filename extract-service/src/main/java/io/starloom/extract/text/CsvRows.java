package io.starloom.extract.text;

import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RowSource;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Reads separated UTF-8 text as RFC 4180 has it and as people write it: any line end, spaces around a quoted cell, and
 * quotes that are only characters. A line break in a cell becomes a line feed.
 *
 * @param firstLine the lines before it are passed over
 */
record CsvRows(Path file, String separator, Quoting quoting, long firstLine, ReadJob job) implements RowSource {
    /** How exports keep a spreadsheet from dropping leading zeros. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"[^\"]*\"");

    @Override
    public void scan(Predicate<RawRow> taker) throws IOException {
        try (LineReader lines = new LineReader(file, StandardCharsets.UTF_8, job)) {
            Parser parser = new Parser(lines);
            while (lines.next()) {
                if (lines.number() >= firstLine && !taker.test(parser.row())) {
                    return;
                }
            }
        }
    }

    /** A file that commas or tabs separate is likely from where the point is the decimal mark. */
    Optional<DecimalMark> usualMark() {
        return Optional.of(DecimalMark.POINT).filter(any -> separator.equals(",") || separator.equals("\t"));
    }

    private final class Parser {
        private final LineReader lines;
        private final char mark = quoting.mark;
        private int position;
        private int widthAbove;

        Parser(LineReader lines) {
            this.lines = lines;
        }

        /** The row that starts on the current line. Leaves the lines at its last one. */
        RawRow row() throws IOException {
            long line = lines.number();
            List<String> cells = new ArrayList<>();
            position = 0;
            do {
                int first = afterSpaces(position);
                String cell = isQuote(first) ? quoted(first + 1) : bare();
                boolean formula =
                        cell.startsWith("=") && TEXT_FORMULA.matcher(cell).matches();
                cells.add(formula ? cell.substring(2, cell.length() - 1) : cell);
                position += separator.length();
            } while (position <= lines.text().length());
            widthAbove = cells.size();
            return new RawRow(line, cells);
        }

        private String bare() {
            int start = position;
            int end = lines.text().indexOf(separator, start);
            position = end < 0 ? lines.text().length() : end;
            return lines.text().substring(start, position);
        }

        private String quoted(int start) throws IOException {
            long opened = lines.number();
            StringBuilder cell = new StringBuilder();
            boolean strayQuote = false;
            int from = start;
            while (true) {
                String text = lines.text();
                int quote = text.indexOf(mark, from);
                int escape = quoting == Quoting.BACKSLASH ? text.indexOf('\\', from) : -1;
                if (escape >= 0 && escape < quote) {
                    boolean escapes = isQuote(escape + 1) || text.charAt(escape + 1) == '\\';
                    cell.append(text, from, escape).append(text.charAt(escapes ? escape + 1 : escape));
                    from = escape + (escapes ? 2 : 1);
                    continue;
                }
                if (quote < 0) {
                    if (strayQuote || (lines.number() == opened && isWholeRow(start))) {
                        // As in: "Big" Apple. The first quote opened nothing.
                        return bare();
                    }
                    cell.append(text, from, text.length()).append('\n');
                    job.checkCellLength(cell.length(), opened);
                    if (!lines.next()) {
                        throw unclosed(opened);
                    }
                    from = 0;
                    continue;
                }
                cell.append(text, from, quote);
                if (endsCell(afterSpaces(quote + 1))) {
                    position = afterSpaces(quote + 1);
                    return cell.toString();
                }
                if (isQuote(quote + 1) && !(strayQuote && endsCell(quote + 2))) {
                    from = quote + 2;
                } else if (lines.number() > opened) {
                    throw unclosed(opened);
                } else if (text.indexOf(separator + mark, quote)
                        == text.indexOf(mark, quote + 1) - separator.length()) {
                    // The next quote opens another cell, so it cannot close this one.
                    return bare();
                } else {
                    strayQuote = true;
                    from = quote + 1;
                }
                if (strayQuote && text.charAt(quote - 1) == '\\') {
                    cell.setLength(cell.length() - 1);
                }
                cell.append(mark);
            }
        }

        /** Tabs and bars are chosen so that nothing needs quotes. If the line has them all, a quote is a character. */
        private boolean isWholeRow(int quoted) {
            String text = lines.text();
            return (separator.equals("\t") || separator.equals("|"))
                    && text.indexOf(separator, quoted) >= 0
                    && text.split(Pattern.quote(separator), -1).length == widthAbove;
        }

        private boolean isQuote(int index) {
            return index < lines.text().length() && lines.text().charAt(index) == mark;
        }

        private boolean endsCell(int index) {
            return index == lines.text().length() || lines.text().startsWith(separator, index);
        }

        private int afterSpaces(int start) {
            int index = start;
            while (!endsCell(index) && lines.text().charAt(index) == ' ') {
                index++;
            }
            return index;
        }

        private StarloomException unclosed(long line) {
            return job.error(
                    ErrorCode.UNREADABLE_INPUT,
                    "line " + line + " opens a quote that is not closed, so it is unknown where its row ends."
                            + " Close the quote, or write it twice inside a quoted cell if it is part of the text.");
        }
    }
}

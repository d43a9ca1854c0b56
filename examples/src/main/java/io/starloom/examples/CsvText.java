package io.starloom.examples;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;

/** The text of a comma-separated file. */
final class CsvText {
    private final StringBuilder text = new StringBuilder();

    CsvText() {}

    /** Takes the columns' names, separated by white space. */
    CsvText(String header) {
        add((Object[]) header.strip().split("\\s+", -1));
    }

    void add(Object... cells) {
        text.append(Stream.of(cells).map(CsvText::cell).collect(joining(",", "", "\n")));
    }

    private static String cell(Object value) {
        String cell = value.toString();
        return cell.contains(",") || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

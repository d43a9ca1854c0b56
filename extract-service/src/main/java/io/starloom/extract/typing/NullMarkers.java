package io.starloom.extract.typing;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.extract.spelling.CellText;
import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.table.CellColumn;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts that a source says stand for no value. One that is a number also matches with more zeros at its end. */
record NullMarkers(List<String> texts) {
    private static final Pattern NUMBER = Pattern.compile("(-?\\d+)(?:[.,](\\d*?)0*)?");

    NullMarkers {
        texts = texts.stream().map(CellText::tidy).toList();
    }

    /** Whether one is a number or a time, so that a column which is all such may have it. */
    boolean hasValues() {
        return texts.stream().anyMatch(CellText::isValue);
    }

    /**
     * SQL for a column's tidy cell, which is NULL where it is one of these.
     *
     * @param mark the column's, if it is known; until then {@code -200,000} may be far from {@code -200}
     */
    String textSql(CellColumn column, Optional<DecimalMark> mark) {
        String cell = column.tidySql();
        if (texts.isEmpty() || (column.isPlain() && !hasValues())) {
            return cell;
        }
        StringBuilder isNull = new StringBuilder(
                texts.stream().map(text -> literal(text)).collect(joining(", ", cell + " IN (", ")")));
        List<String> numbers = texts.stream()
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .map(number -> spellings(number.group(1), Objects.requireNonNullElse(number.group(2), ""), mark))
                .toList();
        if (!numbers.isEmpty()) {
            isNull.append(" OR regexp_full_match(%s, %s)".formatted(cell, literal(String.join("|", numbers))));
        }
        return "CASE WHEN " + isNull + " THEN NULL ELSE " + cell + " END";
    }

    private static String spellings(String whole, String fraction, Optional<DecimalMark> mark) {
        if (!fraction.isEmpty()) {
            return whole + "[.,]" + fraction + "0*";
        }
        return whole + "(?:[.,](?:00?|0{4,})"
                + mark.map(known -> "|[" + known.symbol() + "]000").orElse("") + ")?";
    }
}

package io.starloom.extract.profiling.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kind of each of a table's columns. */
final class ColumnClassifier {
    private static final int SMALL_TABLE = 30;
    private static final int SHORTEST_CURVE = 10;
    private static final Pattern CODE = Pattern.compile("\\S*\\d\\S*");

    private final ProfiledTable table;
    private final FunctionalDependencies dependencies;
    private final Map<DatasetColumn, ColumnKind> kinds = new HashMap<>();
    private final List<DatasetColumn> guessed = new ArrayList<>();

    /** Takes the columns that are known to be keys. */
    ColumnClassifier(ProfiledTable table, FunctionalDependencies dependencies, Set<String> keyHeaders) {
        this.table = table;
        this.dependencies = dependencies;
        for (DatasetColumn column : table.columns()) {
            boolean key = keyHeaders.contains(column.header()) && !column.type().isTime() && column.values() > 0;
            kinds.put(column, key ? ColumnKind.IDENTIFIER : classify(column));
        }
        if (isReadings()) {
            guessed.forEach(column -> kinds.replace(column, ColumnKind.AMOUNT, ColumnKind.RATIO));
        } else if (isMostlyReadings()) {
            guessed.stream()
                    .filter(column -> !NumberClassifier.isPlural(column))
                    .forEach(column -> kinds.replace(column, ColumnKind.AMOUNT, ColumnKind.RATIO));
        }
        if (isOneItemARow()) {
            table.columns().stream()
                    .filter(column -> column.name().equals("price"))
                    .forEach(column -> kinds.replace(column, ColumnKind.RATIO, ColumnKind.AMOUNT));
        }
    }

    ColumnKind of(DatasetColumn column) {
        return requireNonNull(kinds.get(column));
    }

    /** Whether a number's kind rests on its values alone. */
    boolean isGuessed(DatasetColumn column) {
        return guessed.contains(column);
    }

    private ColumnKind classify(DatasetColumn column) {
        if (column.values() == 0) {
            return ColumnKind.EMPTY;
        }
        if (column.type().isTime()) {
            return NameHint.AUDIT.in(column) && (hasBetterTime() || !column.varies())
                    ? ColumnKind.AUDIT
                    : ColumnKind.TIME;
        }
        if (column.type().isNumber()) {
            return NumberClassifier.byName(column).orElseGet(() -> guess(column));
        }
        return column.isText() ? ofText(column) : ColumnKind.FLAG;
    }

    private boolean hasBetterTime() {
        return table.columns().stream().anyMatch(other -> other.type().isTime() && !NameHint.AUDIT.in(other));
    }

    private ColumnKind guess(DatasetColumn column) {
        guessed.add(column);
        if (isAxis(column)) {
            return ColumnKind.IDENTIFIER;
        }
        ColumnKind kind = NumberClassifier.byValues(column);
        return kind.isMeasure() && column.isInteger() && standsForText(column) ? ColumnKind.IDENTIFIER : kind;
    }

    /** A number that comes just before a text, and goes one to one with it, is that text's code. */
    private boolean standsForText(DatasetColumn number) {
        return table.columns().stream()
                .filter(other -> other.isText() && other.position() == number.position() + 1)
                .anyMatch(text -> text.distinct() == number.distinct() && dependencies.explains(List.of(number), text));
    }

    private static ColumnKind ofText(DatasetColumn column) {
        if (NameHint.SECRET.ends(column.header()) || column.name().contains("password")) {
            return ColumnKind.SECRET;
        }
        if (NameHint.AUDIT.ends(column.header()) && column.isUnique()) {
            return ColumnKind.AUDIT;
        }
        if (NameHint.PERSONAL.closes(column)) {
            return ColumnKind.TEXT;
        }
        if (Stream.of(NameHint.YEAR, NameHint.QUARTER, NameHint.MONTH, NameHint.OTHER_PERIOD, NameHint.MOMENT)
                .anyMatch(period -> period.isAllOf(column))) {
            return ColumnKind.PERIOD;
        }
        if (NumberClassifier.isNamedAsIdentifier(column)) {
            return ColumnKind.IDENTIFIER;
        }
        long repeats = column.values() - column.distinct();
        boolean coded = Stream.of(column.min(), column.max())
                .allMatch(value -> CODE.matcher(value.orElse("")).matches());
        if (coded && (column.isUnique() || NameHint.DOCUMENT.ends(column.header()))) {
            return ColumnKind.IDENTIFIER;
        }
        return repeats >= column.distinct() || (repeats > 0 && column.values() <= SMALL_TABLE)
                ? ColumnKind.CATEGORY
                : ColumnKind.TEXT;
    }

    /** Fractions with no telling names, and nothing to group them by, come from instruments. */
    private boolean isReadings() {
        return kinds.values().stream().noneMatch(kind -> kind == ColumnKind.CATEGORY || kind == ColumnKind.TEXT)
                && guessed.stream()
                                        .filter(column -> of(column) == ColumnKind.RATIO)
                                        .count()
                                * 4
                        >= guessed.size()
                && guessed.stream().anyMatch(column -> !column.isInteger());
    }

    /** Beside a temperature and a humidity, an unknown number is likelier another reading than something to add up. */
    private boolean isMostlyReadings() {
        List<DatasetColumn> measures = table.columns().stream()
                .filter(column -> of(column).isMeasure())
                .toList();
        long readings = measures.stream()
                .filter(column -> of(column) == ColumnKind.RATIO && !isGuessed(column))
                .filter(column -> !column.isPercentage() && !NameHint.PRICE.in(column))
                .count();
        return readings >= 2 && readings * 2 > measures.size();
    }

    /** Where an order's lines have no quantity, each is one item, and its price is what was paid. */
    private boolean isOneItemARow() {
        return table.columns().stream()
                        .noneMatch(column -> of(column) == ColumnKind.AMOUNT
                                && (NameHint.PIECES.in(column) || NameHint.TOTAL.in(column)))
                && table.columns().stream()
                        .anyMatch(column -> of(column) == ColumnKind.IDENTIFIER && NameHint.DOCUMENT.in(column));
    }

    /** A table of numbers alone that is sorted by its first, such as a wavelength, gives the others as functions of it. */
    private boolean isAxis(DatasetColumn column) {
        if (column.position() > 0
                || !column.isUnique()
                || table.rows() < SHORTEST_CURVE
                || table.columns().size() < 2
                || !table.columns().stream().allMatch(other -> other.type().isNumber())) {
            return false;
        }
        return table.duck().number("""
                SELECT count(DISTINCT rises)
                FROM (SELECT %1$s > lag(%1$s) OVER (ORDER BY rowid) AS rises FROM %2$s)
                """.formatted(column.sql(), table.relation())) == 1;
    }
}
